package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
 * A gate near the target and a way from there to the end point that the safety rules may allow, for when the cheapest is not.
 *
 * @param coasts the chaser at the start of each, just after a burn; the first is the gate
 * @param cost of the burns after the gate
 */
record LastLeg(Task task, List<State> coasts, double cost, double settling) implements Endgame {
    /** The legs tried last so many radians of the orbit, and begin so many times the zones' size from the end point. */
    private static final List<Double> ANGLES = List.of(0.3, 1.2, 2.8);

    private static final List<Double> REACHES = List.of(1.5, 5.0);

    /** The heights of the safety ellipses tried, in the same sizes. */
    private static final List<Double> ELLIPSES = List.of(2.0, 3.5, 7.0);

    /** From every side, the likely cheapest first. */
    static List<LastLeg> straight(Task task, SafetyRules rules, double settling) {
        RelativeState end = task.request().end();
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
                    double seconds = -Conic.timeThrough(task.end(), -angle);
                    RelativeState from = new RelativeState(
                            end.position().plus(side.times(reach * size(task, rules))), LocalVector.ZERO);
                    LocalVector stop = LinearTransfer.between(
                                    new ClohessyWiltshire(angle / seconds), from, end, seconds)
                            .arrival();
                    legs.add(
                            new LastLeg(task, List.of(back(task, stopping(task, stop), angle)), stop.norm(), settling));
                }
            }
        }
        return legs.stream()
                .filter(LastLeg::hasRoom)
                .sorted(Comparator.comparingDouble(LastLeg::cost))
                .toList();
    }

    /**
     * For passive safety: the drift is stopped on a safety ellipse, which passes round the target's track whatever part of that
     * burn is made. A burn across the track then flattens the ellipse, and a radial one ends it; neither can start a drift.
     */
    static List<LastLeg> bySafetyEllipse(Task task, SafetyRules rules, double settling) {
        List<LastLeg> legs = new ArrayList<>();
        for (double height : rules.passive().isPresent() ? ELLIPSES : List.<Double>of()) {
            double speed = height * size(task, rules) * task.end().angularRate();
            // The end point is the end of the ellipse that is nearer to the target.
            State flat = back(
                    task,
                    stopping(
                            task,
                            new LocalVector(task.request().end().position().along() > 0 ? speed : -speed, 0, 0)),
                    Math.PI / 2);
            for (int way : new int[] {-1, 1}) {
                State tilted = flat.withVelocity(
                        flat.velocity().add(way * speed, flat.frame().cross()));
                legs.add(new LastLeg(
                        task,
                        List.of(back(task, tilted, way * Math.PI / 4 + 3 * Math.PI / 4), flat),
                        2 * speed,
                        settling));
            }
        }
        return legs.stream().filter(LastLeg::hasRoom).toList();
    }

    private static double size(Task task, SafetyRules rules) {
        return Stream.concat(
                        rules.zones().stream().map(zone -> zone.semiAxes().along()),
                        rules.corridor().stream().map(Corridor::length))
                .reduce(Math.max(50, task.request().end().position().norm() / 2), Math::max);
    }

    /** The chaser at the end point, just before a last burn. */
    private static State stopping(Task task, LocalVector stop) {
        RelativeState end = task.request().end();
        return task.origin()
                .at(
                        task.request().arrival(),
                        new RelativeState(end.position(), end.velocity().minus(stop)));
    }

    private static State back(Task task, State later, double angle) {
        return task.before(later, Math.rint(later.time() + Conic.timeThrough(later, -angle)));
    }

    private boolean hasRoom() {
        return gate().time() > task.origin().time() + settling + task.spacing()
                && task.request().arrival() - last().time() > task.spacing();
    }

    @Override
    public State gate() {
        return coasts.get(0);
    }

    /** The start of the coast that ends at the end point. */
    State last() {
        return coasts.get(coasts.size() - 1);
    }

    @Override
    public Limits.Ending ending() {
        return Limits.Ending.FREE;
    }

    @Override
    public void layOut(PlanLayout layout, SketchFlight transfer) {
        layout.transfer(
                transfer, transfer.sketch().size() - 1, task.relative(gate()).position(), "Gate");
        layout.match(
                "Starts a way in that keeps the safety rules.",
                "Gate",
                gate().time(),
                task.relative(gate()).velocity());
        double burn = transfer.sketch().last().dv().norm();
        if (coasts.size() > 1) {
            layout.leg(gate().time(), burn, last(), cost, task.relative(last()).position(), "Flatten");
            layout.match(
                    "Leaves the safety ellipse for the target's plane.",
                    "Flatten",
                    last().time(),
                    task.relative(last()).velocity());
            burn = cost;
        }
        layout.leg(last().time(), burn, task.end(), cost, task.request().end().position(), "Arrive");
        layout.match(
                "", "Arrive", task.request().arrival(), task.request().end().velocity());
    }
}
