package org.vbar.propagation.fast;

import static org.vbar.propagation.fast.GaussRule.POINTS;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.State;
import org.vbar.propagation.stepping.Piece;

/** One collocation step. It keeps the rates at its nodes, and makes polynomials of them only if it is read. */
final class CollocationPiece implements Piece {
    private final State first;
    private final State last;

    /** The accelerations in x, y and z at the nodes, and then the mass flows under thrust. */
    private final double[] rates;

    private @Nullable PositionPolynomial path;

    CollocationPiece(State first, State last, double[] rates) {
        this.first = first;
        this.last = last;
        this.rates = rates;
    }

    State first() {
        return first;
    }

    @Override
    public State last() {
        return last;
    }

    @Override
    public State at(double time) {
        if (path == null) {
            path = path();
        }
        double mass = first.mass();
        for (int j = 0; j < rates.length - 3 * POINTS; j++) {
            double u = (time - path.origin()) / path.unit();
            mass -= path.unit() * rates[3 * POINTS + j] * Polynomials.value(GaussRule.ONCE[j], u);
        }
        return path.at(time, mass, first.body());
    }

    private PositionPolynomial path() {
        double half = 0.5 * (last.time() - first.time());
        double[] coefficients = new double[3 * (POINTS + 2)];
        for (int k = 0; k < POINTS + 2; k++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int j = 0; j < POINTS; j++) {
                double weight = GaussRule.TWICE[j][k];
                x += weight * rates[j];
                y += weight * rates[POINTS + j];
                z += weight * rates[2 * POINTS + j];
            }
            coefficients[3 * k] = half * half * x;
            coefficients[3 * k + 1] = half * half * y;
            coefficients[3 * k + 2] = half * half * z;
        }
        double[] position = first.position().toArray();
        double[] velocity = first.velocity().toArray();
        for (int axis = 0; axis < 3; axis++) {
            coefficients[axis] += position[axis] + half * velocity[axis];
            coefficients[3 + axis] += half * velocity[axis];
        }
        return new PositionPolynomial(first.time() + half, half, coefficients);
    }
}
