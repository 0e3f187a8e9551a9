package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.RelativeState;
import org.vbar.safety.Corridor;
import org.vbar.safety.SafetyRules;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.SketchFlight;
import org.vbar.targeting.LinearTransfer;

/**
 * A gate near the target and a coast from there to the end point: a way in that the safety rules allow, for when the cheapest is
 * not.
 *
 * @param cost of the stop at the end
 */
record LastLeg(Task task, State gate, double cost, double settling) implements Endgame {
    /** The legs tried last so many radians of the orbit, and begin so many times the zones' size from the end point. */
    private static final List<Double> ANGLES = List.of(0.3, 1.2, 2.8);

    private static final List<Double> REACHES = List.of(1.5, 5.0);

    /** From every side, the likely cheapest first. */
    static List<LastLeg> all(Task task, SafetyRules rules, double settling) {
        RelativeState end = task.request().end();
        double size = Stream.concat(
                        rules.zones().stream().map(zone -> zone.semiAxes().along()),
                        rules.corridor().stream().map(Corridor::length))
                .reduce(Math.max(50, end.position().norm() / 2), Math::max);
        List<LocalVector> sides = new ArrayList<>();
        rules.corridor().ifPresent(cone -> sides.add(cone.axis()));
        sides.add(end.position());
        for (int way : new int[] {-1, 1}) {
            sides.addAll(List.of(
                    new LocalVector(way, 0, 0),
                    new LocalVector(0, way, 0),
                    new LocalVector(0, way, 0.5),
                    new LocalVector(-0.5, way, 0.5)));
        }
        List<LastLeg> legs = new ArrayList<>();
        for (LocalVector side : sides.stream()
                .filter(way -> way.norm() > 0)
                .map(way -> way.times(1 / way.norm()))
                .distinct()
                .toList()) {
            for (double reach : REACHES) {
                for (double angle : ANGLES) {
                    from(task, end.position().plus(side.times(reach * size)), angle, settling)
                            .ifPresent(legs::add);
                }
            }
        }
        legs.sort(Comparator.comparingDouble(LastLeg::cost));
        return legs;
    }

    private static Optional<LastLeg> from(Task task, LocalVector place, double angle, double settling) {
        State end = task.end();
        RelativeState wanted = task.request().end();
        double time = Math.rint(end.time() + Conic.timeThrough(end, -angle));
        if (time < task.origin().time() + settling + task.request().spacing()
                || end.time() - time < task.request().spacing()) {
            return Optional.empty();
        }
        double seconds = end.time() - time;
        LocalVector stop = LinearTransfer.between(
                        new ClohessyWiltshire(angle / seconds),
                        new RelativeState(place, LocalVector.ZERO),
                        wanted,
                        seconds)
                .arrival();
        State arriving = task.origin()
                .at(
                        end.time(),
                        new RelativeState(wanted.position(), wanted.velocity().minus(stop)));
        return Optional.of(new LastLeg(task, task.before(arriving, time), stop.norm(), settling));
    }

    @Override
    public Limits.Ending ending() {
        return Limits.Ending.FREE;
    }

    @Override
    public void layOut(PlanLayout layout, SketchFlight transfer) {
        RelativeState there = task.relative(gate);
        layout.transfer(transfer, transfer.sketch().size() - 1, there.position(), "Gate");
        layout.match("Starts a last leg that keeps the safety rules.", "Gate", gate.time(), there.velocity());
        layout.leg(gate.time(), transfer.sketch().last().dv().norm(), task.end(), cost);
        layout.match(
                "", "Arrive", task.request().arrival(), task.request().end().velocity());
    }
}
