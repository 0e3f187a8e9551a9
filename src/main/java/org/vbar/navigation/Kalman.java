package org.vbar.navigation;

import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.filtering.kalman.extended.ExtendedKalmanFilter;
import org.hipparchus.filtering.kalman.extended.NonLinearEvolution;
import org.hipparchus.filtering.kalman.extended.NonLinearProcess;
import org.hipparchus.linear.LUDecomposer;
import org.hipparchus.linear.MatrixDecomposer;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * One cycle of Hipparchus's extended Kalman filter, which predicts the covariance and updates it in Joseph's form. Its
 * filter keeps one set of states for life, and ours come and go, so each cycle has a filter of its own.
 */
record Kalman(RealVector predicted, RealMatrix transition, RealMatrix noise) implements NonLinearProcess<Innovation> {
    /** The noise has unit covariance, so no pivot comes near this. */
    private static final MatrixDecomposer SOLVER = new LUDecomposer(1e-30);

    ProcessEstimate update(ProcessEstimate before, Innovation innovation) {
        return new ExtendedKalmanFilter<>(SOLVER, this, before).estimationStep(innovation);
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

    @Override
    public NonLinearEvolution getEvolution(double previousTime, RealVector previousState, Innovation innovation) {
        return new NonLinearEvolution(innovation.time(), predicted, transition, noise, innovation.gradients());
    }

    @Override
    public RealVector getInnovation(Innovation innovation, NonLinearEvolution evolution, RealMatrix covariance) {
        return innovation.residuals();
    }
}
