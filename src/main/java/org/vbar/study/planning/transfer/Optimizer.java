package org.vbar.study.planning.transfer;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;

/**
 * The planner's core: the burns of least velocity change from one state to another. It searches on mean orbits, and settles
 * each answer on the full dynamics by adding what they miss by to the mean problem until the two agree.
 */
public final class Optimizer {
    /** More burns than this are a job for continuous thrust. */
    public static final int MOST_BURNS = 30;

    private static final int MOST_FLIGHTS = 14;

    /** The misses that may be left, as a part of the cost; guidance mends them. */
    private static final double SETTLED = 1e-6;

    private static final double NEAR_ENOUGH = 3e-3;

    private final GuidanceModel model;
    private final State start;
    private final State goal;
    private final Transfer bare;
    private @Nullable Transfer calibrated;

    public Optimizer(GuidanceModel model, State start, State goal, Limits limits) {
        this.model = model;
        this.start = start;
        this.goal = goal;
        MeanState.Field field = new MeanState.Field(
                start.body(), model.environment().j2(), model.propagator().pole(start.time()));
        this.bare = new Transfer(
                field.mean(start), field.mean(goal), start.mass(), limits, new ArrayRealVector(Transfer.MISSES), true);
    }

    private Transfer transfer() {
        if (calibrated == null) {
            calibrated = calibrate();
        }
        return calibrated;
    }

    /** With the offset of a chaser that never burns, which holds for any that stays near it. */
    private Transfer calibrate() {
        Sketch coast = Sketch.of(bare.endNear(bare.start().travelIn(bare.seconds())), List.of());
        try {
            boolean alike = Math.abs(bare.start().semiMajorAxis() / bare.goal().semiMajorAxis() - 1) < 0.1
                    && Vector3D.angle(
                                    bare.start()
                                            .through(coast.last().place())
                                            .frame()
                                            .cross(),
                                    goal.momentum())
                            < 0.2;
            return alike && coast.last().place() > 0 ? offsetBy(bare, fly(bare, coast)) : bare;
        } catch (NoSolutionException wouldNotLast) {
            return bare;
        }
    }

    /** The sketches that an engine of any strength could fly, the cheapest first; none if the limits leave no way. */
    public List<Sketch> search(boolean quick) {
        return new TransferSearch(transfer(), quick).forAnyEngine();
    }

    /** Those sketches as the real engine can fly them, the cheapest first. */
    public List<Sketch> suitToEngine(List<Sketch> sketches) {
        return Double.isInfinite(transfer().limits().engine().thrust())
                ? sketches
                : new TransferSearch(transfer(), false).forTheEngine(sketches);
    }

    /** Whether an estimate on circles shows that a search within a budget would be wasted. */
    public boolean isOutOfReach(double budget) {
        double lowest = start.body().radius()
                + bare.limits().floor().altitude()
                - start.body().safeAltitude();
        return Math.max(start.eccentricity(), goal.eccentricity()) < 0.05
                && bare.seconds() > 3 * goal.period()
                && Route.all(bare).stream()
                        .noneMatch(
                                route -> route.radius() > lowest && route.cost() < 1.5 * budget + 2e-3 * bare.speed());
    }

    /** The ways to phase on a circle above the floor, the cheapest first. */
    public List<Route> routes() {
        return Route.all(bare).stream()
                .filter(route -> route.radius()
                        > start.body().radius() + bare.limits().floor().altitude())
                .toList();
    }

    /** How many burns the engine needs for a sketch. */
    public int passesFor(Sketch sketch) {
        return IntStream.of(new Passes(transfer()).needed(sketch)).sum();
    }

    /** The lowest altitude of the orbits between a sketch's burns. */
    public double lowestPerigee(Sketch sketch) {
        return transfer().fly(sketch).before().stream()
                .skip(1)
                .mapToDouble(Transfer::perigee)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Makes a sketch reach the goal on the full dynamics.
     *
     * @param margin to keep above the floor
     * @throws NoSolutionException if it cannot be brought to
     */
    public SketchFlight settle(Sketch rough, double margin) {
        Sketch sketch = rough;
        SketchFlight best = null;
        double least = NEAR_ENOUGH;
        for (int round = 0; round < MOST_FLIGHTS; round++) {
            SketchFlight flown = fly(transfer(), sketch);
            Transfer corrected = offsetBy(transfer(), flown);
            sketch = withSags(flown, margin);
            Transfer.Outcome outcome = corrected.fly(sketch);
            double shortfall = new ArrayRealVector(outcome.misses()).getLInfNorm();
            for (int i = 1; i < sketch.size(); i++) {
                shortfall = Math.max(shortfall, outcome.breaches()[Transfer.BREACHES * i + Transfer.FLOOR_ROW] / 100);
            }
            shortfall /= Math.max(sketch.cost(), 0.1);
            if (shortfall < least && (round > 1 || shortfall < SETTLED)) {
                least = shortfall;
                best = flown;
            }
            if (least < SETTLED) {
                break;
            }
            sketch = round < 2
                    ? Refiner.refine(corrected, sketch, Refiner.Stage.FAIR).sketch()
                    : sketch;
            sketch = Refiner.refine(corrected, sketch, Refiner.Stage.MEND).sketch();
        }
        if (best == null) {
            throw new NoSolutionException(
                    "the burns that reach the end point on mean orbits could not be made to reach it on the full dynamics");
        }
        return best;
    }

    private SketchFlight fly(Transfer mean, Sketch sketch) {
        return SketchFlight.of(sketch, model, start, mean.limits().firing(), goal.position());
    }

    private Transfer offsetBy(Transfer mean, SketchFlight flown) {
        MeanState.Field field = mean.start().field();
        RealVector real = new ArrayRealVector(mean.misses(field.osculating(flown.arrival()), field.osculating(goal)));
        return mean.withOffset(mean.offset()
                .add(real)
                .subtract(new ArrayRealVector(mean.fly(flown.sketch()).misses())));
    }

    private Sketch withSags(SketchFlight flown, double margin) {
        Sketch sketch = flown.sketch();
        List<MeanState> mean = transfer().fly(sketch).before();
        for (int i = 0; i < sketch.size(); i++) {
            double sag = Transfer.perigee(mean.get(i)) - flown.perigees().get(i) + (i == 0 ? 0 : margin);
            sketch = sketch.with(
                    i, new Sketch.Kick(sketch.kick(i).place(), sketch.kick(i).dv(), sag));
        }
        return sketch;
    }

    /** No plan to the same goal costs less than this, given one that costs so much; absent if that cannot be shown. */
    public OptionalDouble lowerBound(double cost) {
        return new LowerBound(transfer(), model, start, goal).given(cost);
    }

    /** What it takes, about a point mass, to give one orbit the size and shape of another. */
    public static double betweenShapes(State from, State to) {
        return LowerBound.betweenShapes(from, to);
    }

    /** The primer vector along a settled sketch, by time. */
    public SortedMap<Double, LocalVector> primer(SketchFlight flown, int most) {
        Transfer corrected = offsetBy(transfer(), flown);
        Refined refined = Refiner.refine(corrected, flown.sketch(), Refiner.Stage.FINE);
        Sketch sketch = refined.sketch();
        Primer primer = new Primer(corrected, sketch, refined.multipliers());
        List<MeanState> mean = corrected.fly(flown.sketch()).before();
        double stride = Math.max(
                Math.min(Primer.STRIDE / 3, sketch.last().place() / 200),
                sketch.last().place() / most);
        SortedMap<Double, LocalVector> curve = new TreeMap<>();
        for (int i = 0; i < sketch.size(); i++) {
            // Each coast is stretched to end at its burn's real time.
            double from = i == 0 ? start.time() : flown.before().get(i - 1).time();
            double coast = flown.sketch().coastBefore(i);
            double meanFrom = mean.get(i).through(-coast).time();
            int steps = (int) Math.ceil(coast / stride);
            for (int step = 0; step <= steps && coast > 1e-6; step++) {
                double back = 1 - (double) step / steps;
                double part = (mean.get(i).through(-back * coast).time() - meanFrom)
                        / (mean.get(i).time() - meanFrom);
                curve.put(
                        from + part * (flown.before().get(i).time() - from),
                        primer.at(sketch.kick(i).place() - back * sketch.coastBefore(i)));
            }
        }
        return curve;
    }
}
