package org.vbar.dispersion;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** The distribution of an error in position and velocity, in that order. */
public final class StateError {
    public static final int SIZE = 6;
    public static final StateError NONE = independent(Collections.nCopies(SIZE, Spread.NONE), Basis.ROTATING);

    /** Correlations near one that were printed to a few digits may be impossible by this much. */
    private static final double ROUNDING = 1e-4;

    /** What the six numbers are. */
    public enum Basis {
        /** A curvilinear relative state from the vehicle: radial, along, cross and their rates. */
        ROTATING,
        /** Differences of inertial position and velocity, along the vehicle's radial, along and cross directions. */
        INERTIAL,
        EME2000
    }

    private final RealMatrix root;
    private final List<Spread> spreads;
    private final Basis basis;
    private final boolean none;

    private StateError(RealMatrix root, List<Spread> spreads, Basis basis) {
        this.root = root;
        this.spreads = List.copyOf(spreads);
        this.basis = basis;
        this.none = spreads.stream().allMatch(Spread::isNone);
    }

    public static StateError independent(List<Spread> spreads, Basis basis) {
        return new StateError(MatrixUtils.createRealIdentityMatrix(SIZE), spreads, basis);
    }

    /** Empty if no errors can have these correlations. A singular matrix is allowed. */
    public static Optional<StateError> correlated(List<Spread> spreads, RealMatrix correlation, Basis basis) {
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(
                correlation.add(correlation.transpose()).scalarMultiply(0.5));
        double[] roots = eigen.getEigenvalues();
        for (int i = 0; i < SIZE; i++) {
            if (roots[i] < -ROUNDING) {
                return Optional.empty();
            }
            roots[i] = Math.sqrt(Math.max(0, roots[i]));
        }
        RealMatrix root = eigen.getV()
                .multiply(MatrixUtils.createRealDiagonalMatrix(roots))
                .multiply(eigen.getVT());
        return Optional.of(new StateError(root, spreads, basis));
    }

    /** Normal. Empty if the matrix is no covariance. */
    public static Optional<StateError> of(RealMatrix covariance, Basis basis) {
        Spread[] spreads = new Spread[SIZE];
        RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(SIZE);
        for (int i = 0; i < SIZE; i++) {
            spreads[i] = Spread.normal(Math.sqrt(covariance.getEntry(i, i)));
            for (int j = 0; j <= i; j++) {
                double entry = covariance.getEntry(i, j);
                if (entry != 0) {
                    double ratio = entry / (spreads[i].sigma() * spreads[j].sigma());
                    if (!Double.isFinite(ratio)) {
                        return Optional.empty();
                    }
                    correlation.setEntry(i, j, ratio);
                    correlation.setEntry(j, i, ratio);
                }
            }
        }
        return correlated(List.of(spreads), correlation, basis);
    }

    public boolean isNone() {
        return none;
    }

    public Basis basis() {
        return basis;
    }

    /** In the {@link #basis}. */
    public RealMatrix covariance() {
        RealMatrix factor = MatrixUtils.createRealDiagonalMatrix(
                        spreads.stream().mapToDouble(Spread::sigma).toArray())
                .multiply(root);
        return factor.multiplyTransposed(factor);
    }

    /** The state with one draw of the error; the same state if there is none. */
    public State disturb(State state, RandomStream stream) {
        if (none) {
            return state;
        }
        double[] units = new double[SIZE];
        for (int i = 0; i < SIZE; i++) {
            units[i] = spreads.get(i).shape().draw(stream);
        }
        double[] error = root.operate(units);
        for (int i = 0; i < SIZE; i++) {
            error[i] *= spreads.get(i).sigma();
        }
        return displace(state, error);
    }

    /** The state with a given error, in the {@link #basis}. */
    public State displace(State state, double[] error) {
        LocalVector position = new LocalVector(error[0], error[1], error[2]);
        LocalVector velocity = new LocalVector(error[3], error[4], error[5]);
        if (basis == Basis.ROTATING) {
            return Axes.CURVILINEAR.chaser(state, new RelativeState(position, velocity), state.mass());
        }
        LocalFrame frame = basis == Basis.INERTIAL
                ? state.frame()
                : new LocalFrame(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K);
        return new State(
                state.time(),
                state.position().add(frame.toInertial(position)),
                state.velocity().add(frame.toInertial(velocity)),
                state.mass(),
                state.body());
    }
}
