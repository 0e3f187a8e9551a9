package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.util.MathUtils;
import org.vbar.orbit.Apsis;
import org.vbar.orbit.Lambert;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;
import org.vbar.orbit.NoSolutionException;

/** First sketches, each shaped like a kind of transfer. They need not reach the goal. */
record Seeds(Transfer transfer) {
    /** Burns of the linear answer that are nearer than this angle stand for one. */
    private static final double SAME_BURN = 0.3;

    private static final int DIRECTIONS = 6;
    private static final int LAMBERT_GRID = 14;

    /** Beyond so many revolutions there is time to phase, and two burns are seldom the best. */
    private static final int LAMBERT_REVOLUTIONS = 6;

    /** The optimum of the problem as linearized about a chaser that never burns, on the lap that ends near a place. */
    Sketch linear(double near) {
        Sketch coast = Sketch.of(transfer.endNear(near), List.of());
        double end = coast.last().place();
        LeastImpulses solver = new LeastImpulses(
                place -> Primer.effects(transfer, coast, place).getSubMatrix(0, Transfer.MISSES - 1, 0, 2),
                Primer.windows(coast, Primer.STRIDE));
        List<Sketch.Kick> kicks = new ArrayList<>();
        for (LeastImpulses.Impulse impulse : solver.solve(
                        new ArrayRealVector(transfer.fly(coast).misses()).mapMultiply(-1), 1e-3)
                .impulses()) {
            Sketch.Kick kick = new Sketch.Kick(impulse.place(), impulse.dv());
            if (!kicks.isEmpty() && kick.place() - kicks.get(kicks.size() - 1).place() < Math.min(SAME_BURN, end / 8)) {
                Sketch.Kick other = kicks.remove(kicks.size() - 1);
                double share = kick.dv().norm() / (kick.dv().norm() + other.dv().norm());
                kick = new Sketch.Kick(
                        other.place() + share * (kick.place() - other.place()),
                        kick.dv().plus(other.dv()));
            }
            kicks.add(kick);
        }
        Sketch sketch = Sketch.of(end, kicks);
        int last = kicks.size() - 1;
        return last >= 0 && sketch.coastBefore(last + 1) < Math.min(SAME_BURN, end / 8) / 3
                ? sketch.merged(last, last + 1)
                : sketch;
    }

    /** Hohmann's transfer to a route's phasing circle and another from it, along the line of nodes or of apsides. */
    List<Sketch> byCircle(Route route) {
        double radius = Math.max(
                route.radius(),
                transfer.body().radius() + transfer.limits().floor().altitude());
        MeanState start = transfer.start();
        double apogee = MathUtils.reduce(Math.PI - start.trueAnomaly(), Math.PI, 0);
        double latest = transfer.limits().floor().firstBurn();
        List<Sketch> sketches = new ArrayList<>();
        for (double first : new double[] {Math.min(latest, node(start)), Math.min(latest, apogee), 0}) {
            double spare = route.end() - first - 2 * Math.PI;
            if (spare > 0.5) {
                double last = route.end()
                        - (first == 0 ? 0.2 : Math.min(spare - 0.3, MathUtils.reduce(route.end() - first, Math.PI, 0)));
                Sketch sketch = farSideTo(Sketch.of(route.end(), List.of()), first, radius);
                sketch = farSideTo(sketch, first + Math.PI, radius);
                sketches.add(joining(sketch, last - Math.PI));
            }
        }
        return sketches;
    }

    /** Half an ellipse to the goal's orbit from each of some places, at the start of the flight or at its end. */
    List<Sketch> untimed(boolean late) {
        double wait = late
                ? Math.max(
                        0,
                        transfer.start()
                                        .travelIn(transfer.seconds()
                                                - transfer.goal().period())
                                - 3 * Math.PI)
                : 0;
        double node = node(transfer.start().through(wait));
        List<Sketch> sketches = new ArrayList<>();
        for (int i = 0; i < DIRECTIONS; i++) {
            double first = wait + MathUtils.reduce(node + 2 * Math.PI * i / DIRECTIONS, 2 * Math.PI, 0);
            Sketch sketch = joining(Sketch.of(first + 2 * Math.PI, List.of()), first);
            MeanState joined = after(sketch, first + Math.PI);
            if (joined.eccentricity() < 1) {
                double end = first
                        + Math.PI
                        + Math.max(
                                1.5 * Math.PI, joined.travelIn(transfer.goal().time() - joined.time()));
                sketches.add(sketch.with(sketch.size() - 1, sketch.last().at(end)));
            }
        }
        return sketches;
    }

    /** The best few transfers of two burns, with a wait before and after. */
    List<Sketch> twoBurns(int wanted) {
        MeanState start = transfer.start();
        MeanState goal = transfer.goal();
        if (transfer.seconds() > LAMBERT_REVOLUTIONS * Math.max(start.period(), goal.period())) {
            return List.of();
        }
        double waits = Math.min(start.travelIn(transfer.seconds()), 4 * Math.PI);
        double tails = Math.min(-goal.travelIn(-transfer.seconds()), 2 * Math.PI);
        List<Sketch> sketches = new ArrayList<>();
        for (int i = 0; i < LAMBERT_GRID; i++) {
            for (int j = 0; j < LAMBERT_GRID; j++) {
                sketches.addAll(lambert(waits * i / LAMBERT_GRID, tails * j / LAMBERT_GRID));
            }
        }
        IdentityHashMap<Sketch, Double> scores = new IdentityHashMap<>();
        sketches.forEach(sketch -> scores.put(
                sketch,
                sketch.cost()
                        + 2 * Math.max(0, transfer.fly(sketch).breaches()[Transfer.BREACHES + Transfer.FLOOR_ROW])));
        sketches.sort(Comparator.comparing(scores::get));
        List<Sketch> unlike = new ArrayList<>();
        for (Sketch sketch : sketches) {
            if (unlike.size() < wanted
                    && unlike.stream()
                            .allMatch(other -> Math.abs(other.kick(0).place()
                                                    - sketch.kick(0).place())
                                            + Math.abs(other.kick(1).place()
                                                    - sketch.kick(1).place())
                                    > 2.5)) {
                unlike.add(sketch);
            }
        }
        return unlike;
    }

    private List<Sketch> lambert(double wait, double tail) {
        MeanState from = transfer.start().through(wait);
        MeanState to = transfer.goal().through(-tail);
        double seconds = to.time() - from.time();
        double usual = seconds / transfer.body().period((from.semiMajorAxis() + to.semiMajorAxis()) / 2);
        List<Sketch> sketches = new ArrayList<>();
        for (int turns = Math.max(0, (int) usual - 1); turns <= usual + 1 && seconds > 0; turns++) {
            try {
                for (Lambert.Solution arc : Lambert.solve(
                        transfer.body(),
                        from.frame().radial().scalarMultiply(from.radius()),
                        to.frame().radial().scalarMultiply(to.radius()),
                        seconds,
                        turns,
                        from.frame().cross())) {
                    LocalVector leave = from.frame().toLocal(arc.departure().subtract(from.velocity()));
                    MeanState coast = from.kicked(leave);
                    if (coast.eccentricity() < 0.99) {
                        double angle = 2 * Math.PI * turns
                                + MathUtils.reduce(coast.angleTo(to.frame().radial()), 2 * Math.PI, 0);
                        LocalVector join = coast.through(angle)
                                .frame()
                                .toLocal(to.velocity().subtract(arc.arrival()));
                        Sketch sketch = Sketch.of(
                                wait + angle + tail,
                                List.of(new Sketch.Kick(wait, leave), new Sketch.Kick(wait + angle, join)));
                        sketches.add(tail == 0 ? sketch.merged(1, 2) : sketch);
                    }
                }
            } catch (NoSolutionException tooFewSeconds) {
                break;
            }
        }
        return sketches;
    }

    /** The angle to the next crossing of the goal's plane, as that plane is when the chaser is here. */
    private double node(MeanState chaser) {
        Vector3D line = chaser.frame()
                .cross()
                .crossProduct(goalAt(chaser.time()).frame().cross());
        return MathUtils.reduce(chaser.angleTo(line), Math.PI, 0);
    }

    private MeanState goalAt(double time) {
        return transfer.goal()
                .through(transfer.goal().travelIn(time - transfer.goal().time()));
    }

    /** With half an ellipse from a place to the goal's orbit, and there the burn that joins it. */
    private Sketch joining(Sketch sketch, double place) {
        MeanState from = after(sketch, place);
        MeanState goal = goalAt(Math.min(from.time(), transfer.goal().time()));
        MeanState there = goal.through(goal.angleTo(from.frame().radial().negate()));
        Sketch left = farSideTo(sketch, place, there.radius());
        MeanState arrival = after(left, place + Math.PI);
        double turn = Math.atan2(
                -there.frame().cross().dotProduct(arrival.frame().along()),
                there.frame().cross().dotProduct(arrival.frame().cross()));
        return left.plus(
                place + Math.PI,
                new LocalVector(
                        there.climb() - arrival.climb(),
                        there.speed() * Math.cos(turn) - arrival.speed(),
                        there.speed() * Math.sin(turn)));
    }

    /** With a burn at a place that leaves the chaser level, and at a radius half a turn on. */
    private Sketch farSideTo(Sketch sketch, double place, double radius) {
        MeanState state = after(sketch, place);
        return sketch.plus(
                place,
                new LocalVector(
                        -state.climb(),
                        Apsis.towards(transfer.body(), state.radius(), radius).speed() - state.speed(),
                        0));
    }

    /** The chaser at a place, after any burn there. */
    private MeanState after(Sketch sketch, double place) {
        return transfer.fly(sketch.plus(place, LocalVector.ZERO)).before().get(sketch.indexFor(place));
    }
}
