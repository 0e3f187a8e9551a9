package org.vbar.relative;

import java.util.function.DoubleFunction;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** A model whose coordinates are the relative position and velocity themselves. */
final class CoordinateModel extends LinearModel implements Motion {
    private final DoubleFunction<RealMatrix> transition;

    CoordinateModel(State target, Axes axes, DoubleFunction<RealMatrix> transition) {
        super(target, axes);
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

    @Override
    public double[] variation(double[] start, double seconds, LocalVector acceleration) {
        double[] push = Six.of(new RelativeState(LocalVector.ZERO, acceleration));
        // A transition matrix has determinant one, so no pivot is too small.
        return new LUDecomposition(transition(seconds), 0)
                .getSolver()
                .solve(MatrixUtils.createRealVector(push))
                .toArray();
    }
}
