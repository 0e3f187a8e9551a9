package org.vbar.propagation.orekit;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.sampling.ODEStateInterpolator;
import org.hipparchus.util.FastMath;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.stepping.Piece;

/** Dormand and Prince's seventh-degree interpolant in Newton's form, a fifth of the size of Hipparchus's own. */
final class DensePiece implements Piece {
    private static final int POINTS = 8;
    private static final int DIMENSION = 7;
    private static final double[] NODES = new double[POINTS];

    static {
        for (int i = 0; i < POINTS; i++) {
            NODES[i] = 0.5 - 0.5 * FastMath.cos(Math.PI * i / (POINTS - 1));
        }
    }

    private final double start;
    private final State last;
    private final double[] differences = new double[DIMENSION * POINTS];

    /** The step, whose own clock has another origin, lies between two mission times. */
    DensePiece(ODEStateInterpolator step, double start, double end, CentralBody body) {
        double from = step.getPreviousState().getTime();
        double span = step.getCurrentState().getTime() - from;
        double[] first = step.getPreviousState().getPrimaryState();
        for (int i = 0; i < POINTS; i++) {
            double[] y = step.getInterpolatedState(from + NODES[i] * span).getPrimaryState();
            for (int k = 0; k < DIMENSION; k++) {
                differences[k * POINTS + i] = i == 0 ? first[k] : y[k];
            }
        }
        for (int k = 0; k < differences.length; k += POINTS) {
            for (int order = 1; order < POINTS; order++) {
                for (int i = POINTS - 1; i >= order; i--) {
                    differences[k + i] = (differences[k + i] - differences[k + i - 1]) / (NODES[i] - NODES[i - order]);
                }
            }
        }
        double[] y = step.getCurrentState().getPrimaryState();
        this.start = start;
        this.last = new State(end, new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]), y[6], body);
    }

    @Override
    public State last() {
        return last;
    }

    @Override
    public State at(double time) {
        double u = (time - start) / (last.time() - start);
        return new State(
                time,
                new Vector3D(value(0, u), value(1, u), value(2, u)),
                new Vector3D(value(3, u), value(4, u), value(5, u)),
                value(6, u),
                last.body());
    }

    private double value(int component, double u) {
        double sum = 0;
        for (int i = POINTS - 1; i >= 0; i--) {
            sum = sum * (u - NODES[i]) + differences[component * POINTS + i];
        }
        return sum;
    }
}
