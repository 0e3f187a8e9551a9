package org.vbar.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.LUDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/** Expected values are from the extended Kalman filter of Hipparchus, on whole matrices. */
class KalmanTest {

    private static final int SIZE = 14;

    @Test
    void oneNumberAtATimeGivesWhatWholeMatricesGive() {
        Random random = new Random(3);
        for (int trial = 0; trial < 20; trial++) {
            RealMatrix root = matrix(random, SIZE, SIZE);
            RealMatrix covariance = root.multiplyTransposed(root);
            RealVector states = matrix(random, 1, SIZE).getRowVector(0);
            RealMatrix gradients = matrix(random, 1 + trial % 8, SIZE).scalarMultiply(30);
            RealVector residuals =
                    matrix(random, 1, gradients.getRowDimension()).getRowVector(0);
            Transition transition = new Transition(SIZE);
            for (int step = 0; step < 3; step++) {
                transition.coast(
                        new State(0, new Vector3D(4e6, 5e6, 1e6 * step), Vector3D.PLUS_K, 1000, CentralBody.EARTH), 20);
                transition.push(6 + trial % 3, new Vector3D(1e-3, -2e-3, 3e-3), 20);
            }
            transition.fade(10, 0.9);
            transition.fade(13, 0.5);
            ProcessNoise noise = ProcessNoise.white(1e-4, 60);

            Kalman own = new Kalman(states.toArray(), covariance)
                    .updated(transition, noise, new Innovation(residuals.toArray(), gradients.getData()));

            NonLinearEvolution evolution = new NonLinearEvolution(
                    0, transition.matrix().operate(states), transition.matrix(), noise.matrix(SIZE), gradients);
            ProcessEstimate whole = new ExtendedKalmanFilter<>(
                            new LUDecomposer(1e-30), new Given(evolution), new ProcessEstimate(0, states, covariance))
                    .estimationStep(new Numbers(residuals));
            RealMatrix before = transition
                    .matrix()
                    .multiply(covariance)
                    .multiplyTransposed(transition.matrix())
                    .add(noise.matrix(SIZE));
            assertThat(own.states()).containsExactly(whole.getState().toArray(), within(1e-8));
            assertThat(own.covariance().subtract(whole.getCovariance()).getFrobeniusNorm())
                    .isLessThan(1e-9 * whole.getCovariance().getFrobeniusNorm());
            assertThat(own.misfit())
                    .isCloseTo(
                            residuals.dotProduct(MatrixUtils.inverse(whole.getInnovationCovariance())
                                    .operate(residuals)),
                            withinPercentage(1e-6));
            assertThat(Kalman.weigh(before, gradients)
                            .gain()
                            .subtract(whole.getKalmanGain())
                            .getFrobeniusNorm())
                    .isLessThan(1e-6 * whole.getKalmanGain().getFrobeniusNorm());
        }
    }

    /** The short form, (I - kh) P, rounds this variance to zero. */
    @Test
    void fineReadingOfACoarseEstimateLeavesItsOwnVariance() {
        RealMatrix after = Kalman.weigh(
                        MatrixUtils.createRealDiagonalMatrix(new double[] {1e12, 1, 1, 1, 1, 1}),
                        MatrixUtils.createRowRealMatrix(new double[] {1e3, 0, 0, 0, 0, 0}))
                .covariance();
        assertThat(after.getEntry(0, 0)).isCloseTo(1e-6, withinPercentage(1e-6));
    }

    private static RealMatrix matrix(Random random, int rows, int columns) {
        return MatrixUtils.createRealMatrix(rows, columns).map(zero -> random.nextGaussian());
    }

    private record Given(NonLinearEvolution evolution) implements NonLinearProcess<Numbers> {
        @Override
        public NonLinearEvolution getEvolution(double time, RealVector state, Numbers numbers) {
            return evolution;
        }

        @Override
        public RealVector getInnovation(Numbers numbers, NonLinearEvolution unused, RealMatrix covariance) {
            return numbers.residuals;
        }
    }

    private record Numbers(RealVector residuals) implements Measurement {
        @Override
        public double getTime() {
            return 0;
        }

        @Override
        public RealVector getValue() {
            return residuals;
        }

        @Override
        public RealMatrix getCovariance() {
            return MatrixUtils.createRealIdentityMatrix(residuals.getDimension());
        }
    }
}
