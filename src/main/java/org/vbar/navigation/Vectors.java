package org.vbar.navigation;

import java.util.function.UnaryOperator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.RelativeState;

/** States as the six numbers that matrices act on: position, then velocity. */
public final class Vectors {
    public static final int SIZE = 6;

    private Vectors() {}

    public static double[] of(RelativeState state) {
        return join(of(state.position()), of(state.velocity()));
    }

    public static Vector3D of(LocalVector v) {
        return new Vector3D(v.radial(), v.along(), v.cross());
    }

    public static LocalVector local(Vector3D v) {
        return new LocalVector(v.getX(), v.getY(), v.getZ());
    }

    /** In EME2000. */
    public static double[] difference(State state, State from) {
        return join(state.position().subtract(from.position()), state.velocity().subtract(from.velocity()));
    }

    /** By the first six numbers, in EME2000. */
    public static State displace(State state, double[] change) {
        return new State(
                state.time(),
                state.position().add(new Vector3D(change[0], change[1], change[2])),
                state.velocity().add(new Vector3D(change[3], change[4], change[5])),
                state.mass(),
                state.body());
    }

    /** The derivatives of a smooth function of a change of state, by central differences. */
    public static RealMatrix slopes(UnaryOperator<double[]> function) {
        RealMatrix slopes = MatrixUtils.createRealMatrix(SIZE, SIZE);
        for (int column = 0; column < SIZE; column++) {
            double step = column < 3 ? 10 : 0.01;
            double[] change = new double[SIZE];
            change[column] = step;
            double[] more = function.apply(change);
            change[column] = -step;
            double[] less = function.apply(change);
            for (int row = 0; row < SIZE; row++) {
                slopes.setEntry(row, column, (more[row] - less[row]) / (2 * step));
            }
        }
        return slopes;
    }

    static double[] join(Vector3D first, Vector3D second) {
        return new double[] {first.getX(), first.getY(), first.getZ(), second.getX(), second.getY(), second.getZ()};
    }
}
