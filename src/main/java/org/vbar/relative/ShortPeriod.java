package org.vbar.relative;

import org.hipparchus.analysis.differentiation.Gradient;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * The map between mean and osculating states, to first order in J2: the gradient of Brouwer's (1959) short-period
 * generating function. Taken in Cartesian coordinates it divides by neither eccentricity nor inclination. The
 * long-period terms, which blow up at the critical inclination, stay in the mean elements, which they move only at
 * the order of J2 squared.
 */
record ShortPeriod(CentralBody body, double j2) {
    private static final int MOST_PASSES = 30;

    State osculating(State mean) {
        if (j2 == 0) {
            return mean;
        }
        double[] w = generator(mean);
        Vector3D position = mean.position().add(new Vector3D(w[3], w[4], w[5]));
        Vector3D velocity = mean.velocity().subtract(new Vector3D(w[0], w[1], w[2]));
        // First order leaves metres in the semi-major axis, which would drift; the speed that keeps the energy does
        // not.
        double speed = Math.sqrt(2 * (meanEnergy(mean) - potential(position)));
        return new State(mean.time(), position, velocity.scalarMultiply(speed / velocity.getNorm()), mean.mass(), body);
    }

    /** The exact inverse of {@link #osculating}, so that a prediction starts at the chaser. */
    State mean(State osculating) {
        State mean = osculating;
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            State image = osculating(mean);
            Vector3D dr = osculating.position().subtract(image.position());
            Vector3D dv = osculating.velocity().subtract(image.velocity());
            mean = new State(
                    mean.time(), mean.position().add(dr), mean.velocity().add(dv), mean.mass(), body);
            if (dr.getNorm() / mean.radius() + dv.getNorm() / mean.speed() < 1e-13) {
                return mean;
            }
        }
        throw new NoSolutionException("the j2 model does not apply: it needs both vehicles on ellipses.");
    }

    private double potential(Vector3D position) {
        double r = position.getNorm();
        double north = position.getZ() / r;
        return -body.mu() / r * (1 + j2 * body.radius() * body.radius() / (2 * r * r) * (1 - 3 * north * north));
    }

    /** The Hamiltonian averaged over one revolution. */
    private double meanEnergy(State mean) {
        Vector3D momentum = mean.momentum();
        double h = momentum.getNorm();
        double cos = momentum.getZ() / h;
        double a = mean.semiMajorAxis();
        double minorAxis = h * Math.sqrt(a / body.mu());
        double cubed = minorAxis * minorAxis * minorAxis;
        return -body.mu() * (0.5 / a + j2 * body.radius() * body.radius() * (3 * cos * cos - 1) / (4 * cubed));
    }

    private double[] generator(State state) {
        FieldVector3D<Gradient> position = variables(state.position(), 0);
        FieldVector3D<Gradient> velocity = variables(state.velocity(), 3);
        FieldVector3D<Gradient> momentum = position.crossProduct(velocity);
        Gradient r = position.getNorm();
        Gradient h = momentum.getNorm();
        Gradient p = h.square().divide(body.mu());
        Gradient radialRate = position.dotProduct(velocity).divide(r);
        // e cos f and e sin f; sin i sin u and sin i cos u.
        Gradient eCos = p.divide(r).subtract(1);
        Gradient eSin = radialRate.multiply(h).divide(body.mu());
        Gradient north = position.getZ().divide(r);
        Gradient northward =
                velocity.getZ().subtract(radialRate.multiply(north)).multiply(r).divide(h);
        Gradient eta = eCos.square().add(eSin.square()).negate().add(1).sqrt();
        // The equation of the centre, as (f - E) + e sin E.
        Gradient centre = eSin.divide(eta.add(eCos).add(1))
                .atan()
                .multiply(2)
                .add(eta.multiply(eSin).divide(eCos.add(1)));
        Gradient zonal = north.square().add(northward.square()).multiply(-3).add(2);
        Gradient twiceAnOrbit = north.multiply(northward)
                .multiply(eCos.multiply(4).add(3))
                .subtract(northward.square().subtract(north.square()).multiply(eSin));
        return zonal.multiply(centre.add(eSin))
                .add(twiceAnOrbit)
                .multiply(h.divide(p.square()))
                .multiply(-j2 * body.radius() * body.radius() / 4)
                .getGradient();
    }

    private static FieldVector3D<Gradient> variables(Vector3D v, int first) {
        return new FieldVector3D<>(
                Gradient.variable(6, first, v.getX()),
                Gradient.variable(6, first + 1, v.getY()),
                Gradient.variable(6, first + 2, v.getZ()));
    }
}
