package org.vbar.study.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.State;
import org.vbar.propagation.Disturbance;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Incidents;
import org.vbar.simulation.PropagatorKind;

/** The linear models on one flight: how wrong on each leg and why, and what each would have cost on each intercept. */
public record FlightReview(FlightRecord flight, Tolerance tolerance, List<Leg> legs, List<InterceptCost> intercepts) {
    /**
     * One leg.
     *
     * @param separation the larger of the ranges at its two ends
     */
    public record Leg(FlightRecord.Leg flown, double separation, ErrorCurve curve, Judgement judgement) {
        public String name() {
            return flown.from().equals(flown.to()) ? flown.from() : flown.from() + " to " + flown.to();
        }
    }

    /** The engine flies the simpler truths; {@code done} is called after each leg. */
    public static FlightReview of(FlightRecord flight, PropagatorKind propagator, Tolerance tolerance, Runnable done) {
        Scenario scenario = flight.scenario();
        FlightLog log = flight.log();
        Ladder ladder = new Ladder(forces -> propagator.create(scenario.almanac(), forces, scenario.epoch()));
        ErrorCause top = scenario.target().state().followsEphemeris() ? ErrorCause.OTHER : Ladder.topOf(log.model());
        List<Leg> legs = new ArrayList<>();
        for (FlightRecord.Leg leg : flight.legs()) {
            Trajectory chaser = time ->
                    time < leg.end() ? log.chaser().at(time) : log.chaser().before(time);
            Passage passage = new Passage(log.model(), log.target(), chaser, leg.start(), leg.end(), leg.manoeuvres());
            double separation = Math.max(range(passage, leg.start()), range(passage, leg.end()));
            ErrorCurve curve = ErrorCurve.of(passage);
            Judgement judgement = new Judgement(
                    tolerance.at(separation),
                    ladder.verdicts(passage, curve, isDisturbed(log.incidents(), leg) ? ErrorCause.OTHER : top));
            legs.add(new Leg(leg, separation, curve, judgement));
            done.run();
        }
        return new FlightReview(flight, tolerance, legs, InterceptCost.of(log));
    }

    public List<Judgement> judgements() {
        return legs.stream().map(Leg::judgement).toList();
    }

    /** No simpler truth has the scenario's events, so what they do must not be laid to the last force of nature. */
    private static boolean isDisturbed(Incidents incidents, FlightRecord.Leg leg) {
        return Stream.concat(incidents.onChaser().stream(), incidents.onTarget().stream())
                .anyMatch(one -> one.start() <= leg.end()
                        && (one.end() >= leg.start() || one instanceof Disturbance.DragChange));
    }

    private static double range(Passage passage, double time) {
        State target = passage.target().at(time);
        return passage.chaser().at(time).position().distance(target.position());
    }
}
