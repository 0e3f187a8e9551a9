package org.vbar.navigation;

import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposer;
import org.hipparchus.linear.MatrixDecomposer;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * One cycle of Hipparchus's extended Kalman filter, which predicts the covariance and updates it in Joseph's form. Its
 * filter keeps one set of states for life, and ours come and go, so each cycle has a filter of its own.
 */
public final class Kalman {
    /** The noise has unit covariance, so no pivot comes near this. */
    private static final MatrixDecomposer SOLVER = new LUDecomposer(1e-30);

    private final RealVector predicted;
    private final RealMatrix transition;
    private final RealMatrix noise;

    Kalman(RealVector predicted, RealMatrix transition, RealMatrix noise) {
        this.predicted = predicted;
        this.transition = transition;
        this.noise = noise;
    }

    /** The gain and the new covariance for a measurement with noise of unit covariance, whatever it reads. */
    public static ProcessEstimate weigh(RealMatrix covariance, RealMatrix gradients) {
        int size = covariance.getRowDimension();
        RealVector none = new ArrayRealVector(size);
        return new Kalman(none, MatrixUtils.createRealIdentityMatrix(size), MatrixUtils.createRealMatrix(size, size))
                .update(
                        new ProcessEstimate(0, none, covariance),
                        new Innovation(0, new ArrayRealVector(gradients.getRowDimension()), gradients));
    }

    Kalman withMore(RealMatrix moreNoise) {
        return new Kalman(predicted, transition, noise.add(moreNoise));
    }

    RealVector predicted() {
        return predicted;
    }

    ProcessEstimate update(ProcessEstimate before, Innovation innovation) {
        return new ExtendedKalmanFilter<>(SOLVER, new Cycle(), before).estimationStep(innovation);
    }

    /** With nothing to measure. */
    ProcessEstimate predict(ProcessEstimate before, double time) {
        return new ProcessEstimate(
                time,
                predicted,
                transition
                        .multiply(before.getCovariance())
                        .multiplyTransposed(transition)
                        .add(noise));
    }

    private final class Cycle implements NonLinearProcess<Innovation> {
        @Override
        public NonLinearEvolution getEvolution(double previousTime, RealVector previousState, Innovation innovation) {
            return new NonLinearEvolution(innovation.time(), predicted, transition, noise, innovation.gradients());
        }

        @Override
        public RealVector getInnovation(Innovation innovation, NonLinearEvolution evolution, RealMatrix covariance) {
            return innovation.residuals();
        }
    }
}
