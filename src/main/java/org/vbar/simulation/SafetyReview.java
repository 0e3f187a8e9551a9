package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vbar.orbit.State;
import org.vbar.plan.Cause;
import org.vbar.propagation.Disturbance;
import org.vbar.propagation.DisturbedPropagator;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.safety.Assessment;
import org.vbar.safety.Drifter;
import org.vbar.safety.JudgedFlight;
import org.vbar.safety.Passive;
import org.vbar.safety.Rule;
import org.vbar.safety.RuleVerdict;
import org.vbar.safety.SafetyRules;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.StepPlaces;
import org.vbar.vehicle.Manoeuvre;

/** Holds a finished flight to the safety rules. It is judged whole, so that the results show how bad a breach became. */
record SafetyReview(Mission mission, FlightLog log) {
    /** The assessment, and the flight's events and failure in the light of it. */
    record Outcome(Assessment assessment, List<LogEntry> events, Optional<Failure> failure) {}

    /** A breach in flight comes before whatever else ended the mission, and so is its failure. An abort stays an abort. */
    Outcome apply(SafetyRules rules) {
        Assessment assessment = Assessment.of(rules.renumbered(this::flownAs), flown(), drifter(rules));
        RuleVerdict verdict = assessment.violation().orElse(null);
        boolean passive = verdict != null && verdict.rule() == Rule.PASSIVE;
        if (verdict == null
                || log.failure()
                        .filter(failure -> passive || failure.cause() == Cause.ABORTED)
                        .isPresent()) {
            return new Outcome(assessment, log.events(), log.failure());
        }
        Failure failure = new Failure(
                assessment.nameOf(verdict.step()), passive ? Cause.PASSIVE_SAFETY : Cause.SAFETY, verdict.text());
        List<LogEntry> events = new ArrayList<>(log.events());
        if (events.stream().noneMatch(entry -> entry.kind() == LogEntry.Kind.BREACH)) {
            // No drift was flown, so its verdict comes when the flight is over.
            events.add(new LogEntry(
                    log.end(),
                    events.get(events.size() - 1).phase(),
                    LogEntry.Kind.FAILURE,
                    failure.step(),
                    verdict::text));
        }
        return new Outcome(assessment, List.copyOf(events), Optional.of(failure));
    }

    /** Where a step first comes among those flown. One that was passed over counts as the next of its plan that was not. */
    private int flownAs(int place) {
        StepPlaces places = mission.scenario().places();
        return place < 0
                ? place
                : IntStream.range(0, log.steps().size())
                        .filter(index -> {
                            int own = places.of(log.steps().get(index).step().name());
                            return own == place || (own > place && places.isPlanned(own));
                        })
                        .findFirst()
                        .orElse(SafetyRules.NEVER);
    }

    private JudgedFlight flown() {
        List<JudgedFlight.Step> steps = new ArrayList<>();
        List<JudgedFlight.Burn> burns = new ArrayList<>();
        for (FlownStep step : log.steps()) {
            int ordinal = 0;
            for (Delivery delivery : step.deliveries()) {
                Manoeuvre manoeuvre = delivery.manoeuvre();
                burns.add(new JudgedFlight.Burn(
                        steps.size(), ordinal++, manoeuvre.start(), manoeuvre.end(), cutOff(delivery)));
            }
            steps.add(new JudgedFlight.Step(step.step().name(), step.begin(), step.end()));
        }
        // After contact the points fly on through each other, which is no part of the mission.
        double end = log.steps().stream()
                .filter(step -> step.step().action().makesContact())
                .mapToDouble(FlownStep::end)
                .reduce(log.end(), Math::min);
        List<Double> joints =
                Incidents.joints(Stream.concat(log.incidents().onChaser().stream(), log.incidents().onTarget().stream())
                        .toList());
        return new JudgedFlight(
                log.start(),
                end,
                log.chaser()::from,
                log.target(),
                steps,
                burns,
                joints,
                log.incidents().abort());
    }

    private DoubleFunction<State> cutOff(Delivery delivery) {
        State after = delivery.after();
        if (delivery.manoeuvre() instanceof Manoeuvre.Impulse impulse) {
            return part -> after.withVelocity(after.velocity().subtract(1 - part, impulse.dv()))
                    .withMass(after.mass() + (1 - part) * impulse.propellant());
        }
        double start = delivery.manoeuvre().start();
        return part -> part == 1 ? after : log.chaser().at(start + part * (after.time() - start));
    }

    /** A day's drift for each of hundreds of pulses would take Orekit minutes, so drifts fly on the fast engine. */
    private Drifter drifter(SafetyRules rules) {
        Scenario scenario = mission.scenario();
        boolean onFast = mission.kind() == PropagatorKind.FAST;
        Propagator fast = onFast || rules.passive().isEmpty()
                ? mission.propagator()
                : PropagatorKind.FAST.create(scenario.almanac(), scenario.environment(), scenario.epoch());
        boolean shared = onFast || scenario.target().state().followsEphemeris();
        double duration = rules.passive().map(Passive::duration).orElse(0.0);
        // A change of drag outlasts a failed burn. The other events belong to the flight that was flown.
        List<Disturbance> lasting = log.incidents().onChaser().stream()
                .filter(Disturbance.DragChange.class::isInstance)
                .toList();
        Propagator ofTarget = DisturbedPropagator.of(fast, log.incidents().onTarget());
        double steady = log.incidents().onTarget().stream()
                .mapToDouble(Disturbance::end)
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
        return new Drifter(
                DisturbedPropagator.of(fast, lasting),
                DisturbedPropagator.of(mission.onBoard(), lasting),
                log.world().chaserSurfaces(),
                time -> shared && lasts(log.target(), time + duration)
                        ? log.target()
                        : ofTarget.coast(log.target().at(time), log.world().targetSurfaces()),
                steady);
    }

    private static boolean lasts(Trajectory vehicle, double until) {
        try {
            vehicle.at(until);
            return true;
        } catch (TrajectoryEndException end) {
            return false;
        }
    }
}
