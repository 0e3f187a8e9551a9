package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.orbit.State;
import org.vbar.plan.Cause;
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
import org.vbar.vehicle.Manoeuvre;

/** Holds a finished flight to the safety rules. It is judged whole, so that the results show how bad a breach became. */
record SafetyReview(Mission mission, FlightLog log) {
    /** The assessment, and the flight's events and failure in the light of it. */
    record Outcome(Assessment assessment, List<LogEntry> events, Optional<Failure> failure) {}

    /** A breach in flight comes before whatever else ended the mission, and so is its failure. */
    Outcome apply(SafetyRules rules) {
        Assessment assessment = Assessment.of(rules, flown(), drifter(rules));
        List<LogEntry> events = new ArrayList<>(log.events());
        Optional<Failure> failure = log.failure();
        RuleVerdict verdict = assessment.violation().orElse(null);
        if (verdict != null && (verdict.rule() != Rule.PASSIVE || failure.isEmpty())) {
            boolean passive = verdict.rule() == Rule.PASSIVE;
            failure = Optional.of(new Failure(
                    mission.scenario().plan().nameOf(verdict.step()),
                    passive ? Cause.PASSIVE_SAFETY : Cause.SAFETY,
                    verdict.text()));
            double time = passive ? log.end() : verdict.pass().orElseThrow().time();
            int place =
                    (int) events.stream().filter(event -> event.time() <= time).count();
            events.add(place, new LogEntry(time, LogEntry.Kind.FAILURE, verdict.step(), verdict::text));
        }
        return new Outcome(assessment, List.copyOf(events), failure);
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
            steps.add(new JudgedFlight.Step(step.step().name(), step.begin()));
        }
        // After contact the points fly on through each other, which is no part of the mission.
        double end = log.steps().stream()
                .filter(step -> step.step().action().makesContact())
                .mapToDouble(FlownStep::end)
                .reduce(log.end(), Math::min);
        return new JudgedFlight(log.start(), end, log.chaser()::from, log.target(), steps, burns);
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
        return new Drifter(
                fast,
                log.world().chaserSurfaces(),
                time -> shared && lasts(log.target(), time + duration)
                        ? log.target()
                        : fast.coast(log.target().at(time), log.world().targetSurfaces()));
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
