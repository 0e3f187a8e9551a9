package org.vbar.targeting;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.NoSolutionException;

/**
 * Varies burn components until aims hold: a damped Newton method whose sensitivities come from finite differences and
 * are then kept up by Broyden's update, so that most iterations cost one rehearsal. Progress is judged by the length
 * of the next Newton step (Deuflhard's natural monotonicity test), which does not depend on the aims' units.
 */
public final class Corrector {
    /** Misses and their tolerances, scaled to the velocity change that would roughly mend them. */
    public record Misses(RealVector values, RealVector tolerances) {
        /** The largest miss, in tolerances. */
        double excess() {
            return values.ebeDivide(tolerances).getLInfNorm();
        }

        int worst() {
            return values.ebeDivide(tolerances).map(Math::abs).getMaxIndex();
        }
    }

    /** The sensitivities are absent if the first guess met the aims and none were given. */
    public record Solution(RealVector components, @Nullable RealMatrix sensitivities) {}

    /** The aims cannot be met. */
    public static final class Failure extends NoSolutionException {
        private static final long serialVersionUID = 1L;

        final int aim;
        final double miss;
        final boolean noEffect;

        /** The components that came nearest, and the misses that they leave. */
        final transient RealVector nearest;

        final transient RealVector left;

        Failure(RealVector nearest, Misses misses, boolean noEffect, String obstacle) {
            super(obstacle);
            this.nearest = nearest;
            this.left = misses.values();
            this.aim = misses.worst();
            this.miss = misses.values().getEntry(aim);
            this.noEffect = noEffect;
        }
    }

    private record Trial(RealVector components, Misses misses) {}

    private static final int MAX_ITERATIONS = 40;
    private static final int MAX_HALVINGS = 8;
    private static final double DIFFERENCE = 2e-3;
    private static final double LONGEST_STEP = 500;

    /** A direction this many times less effective than a well-placed burn counts as having no effect... */
    static final double WEAK = 1e-3;

    /** ...unless a burn of this size along it would do. */
    private static final double AFFORDABLE = 5;

    /** Nearer than this to having no effect, sensitivities change too fast to be trusted from another flight. */
    private static final double SOUND = 0.05;

    /** Where the integrator's noise stops progress, a miss of this many tolerances is accepted. */
    private static final double NOISE = 20;

    /** The part of a first step on the nominal sensitivities that is taken to be wrong; 0.1 to 2 % is usual. */
    private static final double FIRST_CONTRACTION = 0.02;

    private final Function<RealVector, Misses> rehearse;

    private final double longestStep;

    /** For rehearsals, in which too long a step may lose the chaser. */
    Corrector(Function<RealVector, Misses> rehearse) {
        this(rehearse, LONGEST_STEP);
    }

    private Corrector(Function<RealVector, Misses> rehearse, double longestStep) {
        this.rehearse = rehearse;
        this.longestStep = longestStep;
    }

    /** For a closed form, which takes a step of any length. */
    public static Corrector ofModel(Function<RealVector, Misses> model) {
        return new Corrector(model, Double.POSITIVE_INFINITY);
    }

    /**
     * Starts from the sensitivities of a like problem, where there are any.
     *
     * @param precision a step that is expected to leave less than this, in m/s, is taken without a rehearsal
     */
    public Solution solve(RealVector guess, @Nullable RealMatrix known, double precision) {
        Trial trial = trial(guess);
        RealMatrix sensitivities = known;
        double lastStep = 0;
        for (int iteration = 0; trial.misses.excess() > 1; iteration++) {
            if (iteration == MAX_ITERATIONS) {
                throw new Failure(trial.components, trial.misses, false, "");
            }
            Trial next = null;
            if (sensitivities != null) {
                Inverse inverse = new Inverse(sensitivities, trial.misses);
                RealVector step = inverse.step(trial.misses);
                double size = step.getNorm();
                double contraction = lastStep == 0 ? FIRST_CONTRACTION : size / lastStep;
                if (contraction * size < precision && inverse.isSound()) {
                    return new Solution(trial.components.add(step), sensitivities);
                }
                next = quickStep(trial, inverse, step);
            }
            if (sensitivities == null || next == null) {
                sensitivities = differences(trial);
                try {
                    next = carefulStep(trial, sensitivities);
                } catch (Failure failure) {
                    if (trial.misses.excess() > NOISE) {
                        throw failure;
                    }
                    break;
                }
            }
            lastStep = next.components.getDistance(trial.components);
            sensitivities = broyden(sensitivities, trial, next);
            trial = next;
        }
        return new Solution(trial.components, sensitivities);
    }

    /** The part of some components that lies in directions which move the misses by less than a share of themselves. */
    static double weakPart(RealMatrix sensitivities, RealVector components, double share) {
        SingularValueDecomposition parts = new SingularValueDecomposition(sensitivities);
        RealVector amounts = parts.getVT().operate(components);
        double[] effects = parts.getSingularValues();
        return Math.sqrt(IntStream.range(0, effects.length)
                .filter(i -> effects[i] < share)
                .mapToDouble(i -> amounts.getEntry(i) * amounts.getEntry(i))
                .sum());
    }

    /** The sensitivities at a solution, measured afresh. */
    RealMatrix sensitivitiesAt(RealVector components) {
        return differences(trial(components));
    }

    private Trial trial(RealVector components) {
        Misses misses = rehearse.apply(components);
        if (misses.values().isNaN() || misses.values().isInfinite()) {
            throw new NoSolutionException("no solution: the chaser would escape from orbit");
        }
        return new Trial(components, misses);
    }

    /** A full step on old sensitivities; absent if it does not at least halve what is left to do. */
    private @Nullable Trial quickStep(Trial trial, Inverse inverse, RealVector step) {
        if (step.getNorm() == 0 || step.getNorm() > longestStep) {
            return null;
        }
        try {
            Trial next = trial(trial.components.add(step));
            return next.misses.excess() <= 1 || inverse.step(next.misses).getNorm() < step.getNorm() / 2 ? next : null;
        } catch (NoSolutionException e) {
            return null;
        }
    }

    /** A step on fresh sensitivities, shortened until it helps. */
    private Trial carefulStep(Trial trial, RealMatrix sensitivities) {
        Inverse inverse = new Inverse(sensitivities, trial.misses);
        RealVector step = inverse.step(trial.misses);
        Misses mendable = new Misses(sensitivities.operate(step), trial.misses.tolerances());
        Misses beyondReach = new Misses(trial.misses.values().add(mendable.values()), trial.misses.tolerances());
        if (beyondReach.excess() > 1 && mendable.excess() < Math.max(1, beyondReach.excess() / 100)) {
            throw new Failure(trial.components.add(step), beyondReach, true, "");
        }
        String obstacle = "";
        double fraction = Math.min(1, longestStep / step.getNorm());
        int halvings = trial.misses.excess() > NOISE ? MAX_HALVINGS : 0;
        for (int halving = 0; halving <= halvings; halving++, fraction /= 2) {
            try {
                Trial next = trial(trial.components.add(step.mapMultiply(fraction)));
                if (inverse.step(next.misses).getNorm() < (1 - fraction / 4) * step.getNorm()) {
                    return next;
                }
            } catch (NoSolutionException e) {
                obstacle = String.valueOf(e.getMessage());
            }
        }
        boolean noEffect = obstacle.isEmpty() && beyondReach.excess() > 1;
        throw new Failure(trial.components, noEffect ? beyondReach : trial.misses, noEffect, obstacle);
    }

    private RealMatrix differences(Trial trial) {
        int count = trial.components.getDimension();
        RealMatrix sensitivities =
                MatrixUtils.createRealMatrix(trial.misses.values().getDimension(), count);
        for (int column = 0; column < count; column++) {
            RealVector nudged = trial.components.copy();
            nudged.addToEntry(column, DIFFERENCE);
            try {
                RealVector change = trial(nudged).misses.values().subtract(trial.misses.values());
                sensitivities.setColumnVector(column, change.mapDivide(DIFFERENCE));
            } catch (NoSolutionException e) {
                // The steps so far have led to the edge of what can be flown.
                throw new Failure(trial.components, trial.misses, false, String.valueOf(e.getMessage()));
            }
        }
        return sensitivities;
    }

    private static RealMatrix broyden(RealMatrix sensitivities, Trial from, Trial to) {
        RealVector step = to.components.subtract(from.components);
        if (step.getNorm() < DIFFERENCE) {
            // So short a step measures noise more than slope.
            return sensitivities;
        }
        RealVector surprise = to.misses.values().subtract(from.misses.values()).subtract(sensitivities.operate(step));
        return sensitivities.add(surprise.outerProduct(step.mapDivide(step.dotProduct(step))));
    }

    /** A pseudo-inverse without the directions in which a burn has no effect, as cross-track over half an orbit. */
    private static final class Inverse {
        private final SingularValueDecomposition parts;
        private final boolean[] used;

        Inverse(RealMatrix sensitivities, Misses misses) {
            parts = new SingularValueDecomposition(sensitivities);
            double[] effects = parts.getSingularValues();
            RealVector demands = parts.getUT().operate(misses.values());
            double negligible = misses.tolerances().getMinValue() / 2;
            used = new boolean[effects.length];
            for (int i = 0; i < effects.length; i++) {
                double demand = Math.abs(demands.getEntry(i));
                used[i] = effects[i] > WEAK || (demand > negligible && demand < AFFORDABLE * effects[i]);
            }
        }

        /** Whether the burn has a good hold in every direction. */
        boolean isSound() {
            double[] effects = parts.getSingularValues();
            return effects[effects.length - 1] > SOUND;
        }

        RealVector step(Misses misses) {
            double[] effects = parts.getSingularValues();
            RealVector demands = parts.getUT().operate(misses.values());
            RealVector amounts = new ArrayRealVector(effects.length);
            for (int i = 0; i < effects.length; i++) {
                amounts.setEntry(i, used[i] ? -demands.getEntry(i) / effects[i] : 0);
            }
            return parts.getV().operate(amounts);
        }
    }
}
