package org.vbar.propagation.fast;

import static org.vbar.propagation.fast.JacksonRule.BEFORE;
import static org.vbar.propagation.fast.JacksonRule.DENSE;
import static org.vbar.propagation.fast.JacksonRule.WINDOW;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.stepping.Piece;

/** A run of Gauss-Jackson steps, with the nodes on both sides that interpolation needs. */
final class JacksonPiece implements Piece {
    static final int STEPS = 24;
    static final int NODES = STEPS + WINDOW;

    /** A node is its acceleration and then its second sum. */
    static final int NODE = 6;

    private static final int OFTEN = 10 * STEPS;

    final double start;
    final double step;
    final double[] nodes;
    private final State last;
    private @Nullable PositionPolynomial path;
    private int pathIndex;
    private int pathsMade;

    /** The polynomial of every step, once the piece has proved to be one that all of a study's samples read. */
    private @Nullable PositionPolynomial @Nullable [] kept;

    /** Node {@link JacksonRule#BEFORE} is at the starting time. */
    JacksonPiece(double start, double step, double[] nodes, double mass, CentralBody body) {
        this.start = start;
        this.step = step;
        this.nodes = nodes;
        double[] c = coefficients(STEPS, 2);
        this.last = new State(
                start + STEPS * step,
                new Vector3D(c[0], c[1], c[2]),
                new Vector3D(c[3] / step, c[4] / step, c[5] / step),
                mass,
                body);
    }

    @Override
    public State last() {
        return last;
    }

    @Override
    public boolean staysAloft() {
        return true;
    }

    @Override
    public State at(double time) {
        int index = (int) ((time - start) / step);
        if (path == null || index != pathIndex) {
            path = pathOf(index);
            pathIndex = index;
        }
        return path.at(time, last.mass(), last.body());
    }

    private PositionPolynomial pathOf(int index) {
        if (kept == null && ++pathsMade > OFTEN) {
            kept = new PositionPolynomial[STEPS + 1];
        }
        PositionPolynomial known = kept == null ? null : kept[index];
        if (known == null) {
            known = new PositionPolynomial(start + index * step, step, coefficients(index, JacksonRule.POWERS));
            if (kept != null) {
                kept[index] = known;
            }
        }
        return known;
    }

    private double[] coefficients(int index, int powers) {
        double[] coefficients = new double[3 * powers];
        int sum = NODE * (index + BEFORE) + 3;
        for (int axis = 0; axis < 3; axis++) {
            coefficients[axis] = nodes[sum + axis];
            coefficients[3 + axis] = nodes[sum + NODE + axis] - nodes[sum + axis];
        }
        for (int k = 0; k < powers; k++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int j = 0; j < WINDOW; j++) {
                double weight = DENSE[k][j];
                int node = NODE * (index + j);
                x += weight * nodes[node];
                y += weight * nodes[node + 1];
                z += weight * nodes[node + 2];
            }
            coefficients[3 * k] = step * step * (coefficients[3 * k] + x);
            coefficients[3 * k + 1] = step * step * (coefficients[3 * k + 1] + y);
            coefficients[3 * k + 2] = step * step * (coefficients[3 * k + 2] + z);
        }
        return coefficients;
    }
}
