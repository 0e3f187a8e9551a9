package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.orekit.utils.Constants;
import org.vbar.environment.Environment;
import org.vbar.orbit.Apsis;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Conic;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;

/** What no plan can cost less than, whatever its engine, its floor and its number of burns. */
record LowerBound(Transfer transfer, GuidanceModel model, State start, State goal) {
    /** Beyond this part of the orbit's speed, the linear problem says too little about the real one. */
    private static final double NEAR = 0.04;

    private static final int MOST_LAPS = 6;
    private static final double MOST_REVOLUTIONS = 500;

    /** The part of a burn's effect that mean orbits may leave out, for each unit of J2. */
    private static final double SHORT_PERIOD = 15;

    /** What forces other than the body's gravity may do over the flight, as a part of the orbit's speed, and be ignored. */
    private static final double SLIGHT = 4e-5;

    /** Two propagators agree on a cost to about this part of it. */
    private static final double ROUNDING = 1e-5;

    OptionalDouble given(double cost) {
        Environment forces = model.environment();
        boolean twoBody = forces.degree() < 2 && otherForces() == 0;
        double far = twoBody ? betweenShapes(start, goal) : 0;
        double near = otherForces() < SLIGHT * transfer.speed()
                ? nearby(cost) * (1 - SHORT_PERIOD * forces.j2()) * (otherForces() > 0 ? 0.98 : 1)
                : 0;
        return twoBody || near > 0
                ? OptionalDouble.of((1 - ROUNDING) * Math.min(cost, Math.max(far, near)))
                : OptionalDouble.empty();
    }

    /** The velocity that drag at perigee, and the pull of other bodies, could add up to. */
    private double otherForces() {
        Environment forces = model.environment();
        double acceleration = 0;
        for (State state : List.of(start, goal)) {
            State perigee = Kepler.propagate(state, Conic.timeThrough(state, -Conic.trueAnomaly(state)));
            acceleration = Math.max(
                    acceleration,
                    model.propagator().drag(perigee, model.chaser()).getNorm());
        }
        // A tide is the square of the other body's rate about this one, times its share of the mass, times the radius.
        double month = Math.pow(CentralBody.MOON.rotation(), 2)
                * forces.body().companion().mu()
                / (forces.body().mu() + forces.body().companion().mu());
        double year = Math.pow(2 * Math.PI / Constants.JULIAN_YEAR, 2);
        acceleration += 2 * goal.radius() * ((forces.companion() ? month : 0) + (forces.sun() ? year : 0));
        acceleration += forces.solarPressure() ? 4.6e-6 * model.chaser().radiationArea() / start.mass() : 0;
        return acceleration * transfer.seconds();
    }

    /**
     * The best transfer between the two ellipses if they could be turned at will, which is from apsis to apsis or by way of
     * infinity (Marchal, 1965).
     */
    static double betweenShapes(State start, State goal) {
        CentralBody body = start.body();
        Apsis from = Apsis.towards(body, Conic.perigeeRadius(start), Conic.apogeeRadius(start));
        Apsis to = Apsis.towards(body, Conic.perigeeRadius(goal), Conic.apogeeRadius(goal));
        double least = Math.sqrt(2) * (body.circularSpeed(from.radius()) + body.circularSpeed(to.radius()))
                - from.speed()
                - to.speed();
        for (Apsis leave : List.of(from, from.opposite())) {
            for (Apsis join : List.of(to, to.opposite())) {
                least = Math.min(
                        least,
                        Math.abs(leave.moveOpposite(join.radius())) + Math.abs(join.moveOpposite(leave.radius())));
            }
        }
        return least;
    }

    /** The least of the bounds of all the laps that a plan of this cost could end on; zero if it is too far for that. */
    private double nearby(double cost) {
        MeanState from = transfer.start();
        double natural = from.travelIn(transfer.seconds());
        double fastest = from.semiLatusRectum()
                / from.perigee()
                * Math.sqrt(transfer.body().mu() / from.semiLatusRectum());
        // A burn changes the period by at most 3 a v dv / mu of itself.
        double reach = 4
                        * natural
                        * from.semiMajorAxis()
                        * fastest
                        * cost
                        / transfer.body().mu()
                + Math.PI;
        if (cost > NEAR * transfer.speed()
                || reach > 2 * Math.PI * MOST_LAPS
                || natural > 2 * Math.PI * MOST_REVOLUTIONS) {
            return 0;
        }
        double nearest = transfer.endNear(natural);
        double least = cost;
        for (int lap = -MOST_LAPS; lap <= MOST_LAPS; lap++) {
            double end = nearest + 2 * Math.PI * lap;
            if (end > 0 && (lap == 0 || Math.abs(end - natural) < reach)) {
                least = Math.min(least, onLap(transfer.endNear(end), cost));
            }
        }
        return nearest > 0 ? least : 0;
    }

    /**
     * The linear problem's bound, less what the real one could gain on it. A burn leaves the chaser on another orbit, where the
     * primer's peaks may be higher; but unless it lies along the primer, it wastes more than that wins. Burns of the whole cost
     * are tried before each peak, to find the most that can be won.
     */
    private double onLap(double end, double cost) {
        Sketch coast = Sketch.of(end, List.of());
        LeastImpulses.Optimum linear = new LeastImpulses(
                        place -> Primer.effects(transfer, coast, place).getSubMatrix(0, Transfer.MISSES - 1, 0, 2),
                        List.of(new LeastImpulses.Window(0, end, Primer.STRIDE / 2)))
                .solve(new ArrayRealVector(transfer.fly(coast).misses()).mapMultiply(-1), 1e-5);
        double[] multipliers =
                Arrays.copyOf(linear.multipliers().mapMultiply(-1).toArray(), Transfer.MISSES + 2 * Transfer.BREACHES);
        Primer primer = new Primer(transfer, coast, multipliers);
        List<Double> peaks = new ArrayList<>(
                linear.impulses().stream().map(LeastImpulses.Impulse::place).toList());
        peaks.addAll(List.of(0.0, end));
        peaks.addAll(primer.peaksAbove(0.8).stream().limit(8).toList());
        double won = 0;
        double largest = 0;
        for (double peak : peaks) {
            double before = primer.at(peak).norm();
            double[] earlier = DoubleStream.concat(
                            peaks.stream().mapToDouble(place -> place),
                            IntStream.range(1, 8).mapToDouble(back -> peak - Math.PI * back / 4))
                    .filter(place -> place >= 0 && place <= peak)
                    .toArray();
            for (double place : earlier) {
                LocalVector best = primer.at(place);
                for (LocalVector way : List.of(
                        best.times(1 / (best.norm() + 1e-12)),
                        new LocalVector(1, 0, 0),
                        new LocalVector(0, 1, 0),
                        new LocalVector(0, 0, 1))) {
                    double rise = new Primer(transfer, coast.plus(place, way.times(cost)), multipliers)
                                    .at(peak)
                                    .norm()
                            - before;
                    double net = rise - (1 - best.dot(way)) - (1 - before);
                    // The rise grows with what has been spent so far, so on average a plan enjoys half of it.
                    won = Math.max(won, net > 0 ? net * net / rise / 2 : 0);
                    largest = Math.max(largest, Math.abs(rise));
                }
            }
        }
        // The square allows for burns a little off the primer, and for peaks that have moved.
        return Double.isNaN(largest) ? 0 : linear.bound() / (1 + won + largest * largest);
    }
}
