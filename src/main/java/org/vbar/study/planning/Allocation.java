package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.linear.LinearConstraint;
import org.hipparchus.optim.linear.LinearConstraintSet;
import org.hipparchus.optim.linear.LinearObjectiveFunction;
import org.hipparchus.optim.linear.NonNegativeConstraint;
import org.hipparchus.optim.linear.Relationship;
import org.hipparchus.optim.linear.SimplexSolver;
import org.vbar.orbit.NoSolutionException;
import org.vbar.study.planning.Sketch.Kick;
import org.vbar.study.planning.Sketch.Role;

/**
 * Chooses where to burn along the velocity, and how much: a linear programme, about one flown sketch, for the least
 * total that meets the gate's time, height and velocity with every perigee above the floor. Burns may go in the first
 * revolution and in the last two before the height adjustment; none in between could do better.
 */
final class Allocation {
    private static final double SLOT = Math.PI / 12;
    private static final double EARLY = 2.2 * Math.PI;
    private static final double LATE = 4 * Math.PI;
    private static final int MAX_CUTS = 60;

    /** Burns smaller than this are left to the targeted ones. */
    private static final double SMALLEST = 0.2;

    private final PhasingProblem problem;
    private final SketchFlight flown;
    private final Effects effects;
    private final double margin;
    private final List<Double> slots = new ArrayList<>();
    private final List<LinearConstraint> constraints = new ArrayList<>();

    private Allocation(PhasingProblem problem, SketchFlight flown, double margin) {
        this.problem = problem;
        this.flown = flown;
        this.effects = new Effects(problem, flown.gate());
        this.margin = margin;
        double height = flown.gate() - Math.PI;
        for (double place = problem.first(); place < Math.min(problem.first() + EARLY, height - SLOT); place += SLOT) {
            slots.add(place);
        }
        double lastEarly = slots.isEmpty() ? Double.NEGATIVE_INFINITY : slots.get(slots.size() - 1);
        for (long back = Math.round(LATE / SLOT); back >= 0; back--) {
            if (height - back * SLOT > lastEarly + SLOT / 2) {
                slots.add(height - back * SLOT);
            }
        }
        slots.add(flown.gate());
    }

    /**
     * A better sketch than the one flown.
     *
     * @param margin how far above the floor to keep
     * @throws NoSolutionException if the floor allows none
     */
    static Sketch improve(PhasingProblem problem, SketchFlight flown, double margin) {
        return new Allocation(problem, flown, margin).solve();
    }

    private Sketch solve() {
        require(effects::delay, flown.late() * effects.delayScale(), Relationship.EQ, Double.POSITIVE_INFINITY);
        require(
                place -> effects.height(place, flown.gate()),
                flown.high() * effects.rate(),
                Relationship.EQ,
                Double.POSITIVE_INFINITY);
        require(effects::radialRate, flown.fast().radial(), Relationship.EQ, Double.POSITIVE_INFINITY);
        require(effects::alongRate, flown.fast().along(), Relationship.EQ, Double.POSITIVE_INFINITY);
        for (int cut = 0; cut < MAX_CUTS; cut++) {
            double[] burns = optimum();
            if (!cutOffLowest(burns)) {
                return sketch(burns);
            }
        }
        throw new NoSolutionException("the perigee floor leaves no room");
    }

    /** Requires of a quantity, which the flown sketch has at some value, that it become zero, or no less. */
    private void require(DoubleUnaryOperator effect, double value, Relationship relationship, double upTo) {
        double[] row = new double[2 * slots.size()];
        for (int i = 0; i < slots.size() && slots.get(i) <= upTo; i++) {
            row[2 * i] = effect.applyAsDouble(slots.get(i));
            row[2 * i + 1] = -row[2 * i];
        }
        constraints.add(new LinearConstraint(row, relationship, flownEffect(effect, upTo) - value));
    }

    private double flownEffect(DoubleUnaryOperator effect, double upTo) {
        return flown.sketch().kicks().stream()
                .filter(kick -> kick.place() <= upTo)
                .mapToDouble(kick -> kick.dv().along() * effect.applyAsDouble(kick.place()))
                .sum();
    }

    private double[] optimum() {
        double[] weights = new double[2 * slots.size()];
        for (int i = 0; i < weights.length; i++) {
            // Many allocations cost the same. Of those, take one that has its large burns over well before the gate.
            double left = flown.gate() - slots.get(i / 2);
            weights[i] = 1 + 0.02 * Math.exp(-left / (2 * Math.PI)) + 1e-5 * i / weights.length;
        }
        try {
            double[] parts = new SimplexSolver()
                    .optimize(
                            new MaxIter(5000),
                            new LinearObjectiveFunction(weights, 0),
                            new LinearConstraintSet(constraints),
                            new NonNegativeConstraint(true))
                    .getPoint();
            double[] burns = new double[slots.size()];
            for (int i = 0; i < burns.length; i++) {
                burns[i] = parts[2 * i] - parts[2 * i + 1];
            }
            return burns;
        } catch (MathIllegalStateException e) {
            throw new NoSolutionException("the perigee floor leaves no room");
        }
    }

    /** Adds a constraint at the point that is deepest below the floor. Returns whether there was one. */
    private boolean cutOffLowest(double[] burns) {
        double deepest = -100;
        double[] where = null;
        for (int i = 0; i < slots.size() - 1; i++) {
            // The orbit after each burn; the first one, burn or no burn; and the phasing orbit when drag has worn it.
            boolean afterGap = i > 0 && slots.get(i) - slots.get(i - 1) > 2 * SLOT;
            if (i > 0 && !afterGap && Math.abs(burns[i]) < SMALLEST / 100) {
                continue;
            }
            double after = slots.get(i);
            for (double place = after; place < after + 2 * Math.PI; place += SLOT) {
                double at = place;
                double clearance =
                        clearance(after, place) - flownEffect(from -> effects.height(from, at), after) / effects.rate();
                for (int j = 0; j <= i; j++) {
                    clearance += burns[j] * effects.height(slots.get(j), place) / effects.rate();
                }
                if (clearance < deepest) {
                    deepest = clearance;
                    where = new double[] {after, place};
                }
            }
        }
        if (where != null) {
            double place = where[1];
            require(
                    from -> effects.height(from, place),
                    clearance(where[0], place) * effects.rate(),
                    Relationship.GEQ,
                    where[0]);
        }
        return where != null;
    }

    private double clearance(double after, double place) {
        double floor = problem.floorAfter(after);
        return flown.altitude(after, place) - floor - (floor < problem.request().floor() ? 0 : margin);
    }

    /** Neighbours of one sign stand for one burn between them. */
    private Sketch sketch(double[] burns) {
        int last = slots.size() - 2;
        Kick height = Kick.along(Role.HEIGHT, slots.get(last), burns[last]);
        List<Kick> kicks = new ArrayList<>();
        for (int i = 0; i < last; i++) {
            Kick kick = Kick.along(Role.GIVEN, slots.get(i), burns[i]);
            Kick previous = kicks.isEmpty() ? null : kicks.get(kicks.size() - 1);
            if (Math.abs(burns[i]) < SMALLEST) {
                continue;
            }
            if (areNeighbours(kick, height)) {
                height = height.plus(kick.dv());
            } else if (previous != null && areNeighbours(previous, kick)) {
                double sum = previous.dv().along() + burns[i];
                double place = previous.place() + (kick.place() - previous.place()) * burns[i] / sum;
                kicks.set(kicks.size() - 1, Kick.along(Role.GIVEN, place, sum));
            } else {
                kicks.add(kick);
            }
        }
        // The first burn serves the phase, if it comes early enough to have a hold on it.
        double early = problem.first() + Math.min(EARLY, (height.place() - problem.first()) / 2);
        if (!kicks.isEmpty() && kicks.get(0).place() < Math.max(early, problem.first() + SLOT)) {
            kicks.set(0, new Kick(Role.PHASE, kicks.get(0).place(), kicks.get(0).dv()));
        } else {
            kicks.add(Kick.along(Role.PHASE, problem.first(), 0));
        }
        kicks.add(height);
        kicks.add(flown.sketch().only(Role.PLANE));
        return new Sketch(kicks, flown.gate());
    }

    private static boolean areNeighbours(Kick earlier, Kick later) {
        return later.place() - earlier.place() < 1.5 * SLOT
                && earlier.dv().along() * later.dv().along() > 0;
    }
}
