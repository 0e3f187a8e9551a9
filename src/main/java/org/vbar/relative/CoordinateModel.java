package org.vbar.relative;

import java.util.function.DoubleFunction;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** A model whose coordinates are the relative position and velocity themselves. */
final class CoordinateModel extends LinearModel implements Motion {
    private final DoubleFunction<RealMatrix> transition;
    private final double turning;

    /** {@code turning} is the rate at which the model takes the axes to turn at the start. */
    CoordinateModel(State target, Axes axes, double turning, DoubleFunction<RealMatrix> transition) {
        super(target, axes);
        this.turning = turning;
        this.transition = transition;
    }

    @Override
    public RealMatrix transition(double seconds) {
        return transition.apply(seconds);
    }

    @Override
    double[] coordinates(State chaser) {
        return Six.of(axes().relative(target(), chaser));
    }

    @Override
    Motion motion(State chaser) {
        return this;
    }

    @Override
    public RelativeState relative(double[] start, double seconds) {
        return Six.state(transition(seconds).operate(start));
    }

    @Override
    public double[] kicked(double[] start, double seconds, LocalVector dv) {
        return Six.plus(start, 1, variation(start, seconds, dv));
    }

    /** The motion is Hamiltonian, so the inverse of the transition matrix is a transpose, given the axes' turning. */
    @Override
    public double[] variation(double[] start, double seconds, LocalVector acceleration) {
        double[] w = transition(seconds).preMultiply(Six.of(new RelativeState(acceleration, LocalVector.ZERO)));
        return new double[] {-w[3], -w[4], -w[5], w[0] - 2 * turning * w[4], w[1] + 2 * turning * w[3], w[2]};
    }
}
