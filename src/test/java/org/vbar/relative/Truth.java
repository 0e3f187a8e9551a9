package org.vbar.relative;

import java.util.function.BiFunction;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.RotationOrder;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/** Newton's equations integrated by Hipparchus: shares no formula with the models. */
final class Truth {
    private Truth() {}

    /** Angles in degrees; the node and the perigee are at arbitrary places. */
    static State orbit(double perigeeRadius, double e, double inclination, double trueAnomaly) {
        double p = perigeeRadius * (1 + e);
        double f = Math.toRadians(trueAnomaly);
        Rotation plane = new Rotation(
                RotationOrder.ZXZ, RotationConvention.VECTOR_OPERATOR, 0.7, Math.toRadians(inclination), 0.4);
        Vector3D position = new Vector3D(Math.cos(f), Math.sin(f), 0).scalarMultiply(p / (1 + e * Math.cos(f)));
        Vector3D velocity =
                new Vector3D(-Math.sin(f), e + Math.cos(f), 0).scalarMultiply(Math.sqrt(CentralBody.EARTH.mu() / p));
        return new State(0, plane.applyTo(position), plane.applyTo(velocity), 1000, CentralBody.EARTH);
    }

    static RelativeState relative(double x, double y, double z, double vx, double vy, double vz) {
        return new RelativeState(new LocalVector(x, y, z), new LocalVector(vx, vy, vz));
    }

    static State burn(State state, LocalVector dv) {
        return state.withVelocity(state.velocity().add(state.frame().toInertial(dv)));
    }

    static State fly(State from, double j2, double seconds) {
        return fly(from, j2, Reference.Drag.NONE, seconds);
    }

    static State fly(State from, double j2, Reference.Drag push, double seconds) {
        Vector3D r0 = from.position();
        Vector3D v0 = from.velocity();
        double[] start = {r0.getX(), r0.getY(), r0.getZ(), v0.getX(), v0.getY(), v0.getZ()};
        double[] end = integrate(start, seconds, (t, y) -> {
            State state = state(from.time() + t, y);
            double r = state.radius();
            double k = 1.5 * j2 * Math.pow(CentralBody.EARTH.radius() / r, 2);
            double g = -CentralBody.EARTH.mu() / (r * r * r);
            Vector3D a = new Vector3D(
                            g * (1 + k * (1 - 5 * y[2] * y[2] / (r * r))),
                            state.position(),
                            2 * g * k * y[2],
                            Vector3D.PLUS_K)
                    .add(push.acceleration(state));
            return new double[] {y[3], y[4], y[5], a.getX(), a.getY(), a.getZ()};
        });
        return state(from.time() + seconds, end);
    }

    static double[] integrate(double[] start, double seconds, BiFunction<Double, double[], double[]> rates) {
        OrdinaryDifferentialEquation equations = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return start.length;
            }

            @Override
            public double[] computeDerivatives(double t, double[] y) {
                return rates.apply(t, y);
            }
        };
        return new DormandPrince853Integrator(1e-6, 600, 1e-11, 1e-13)
                .integrate(equations, new ODEState(0, start), seconds)
                .getPrimaryState();
    }

    private static State state(double time, double[] y) {
        return new State(time, new Vector3D(y[0], y[1], y[2]), new Vector3D(y[3], y[4], y[5]), 1000, CentralBody.EARTH);
    }
}
