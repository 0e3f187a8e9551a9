package org.vbar.dispersion;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;

/**
 * Execution error in the four parts of C. R. Gates's model (JPL Technical Report 32-504): along the burn and across
 * it, in proportion to its size and fixed.
 *
 * @param pointing in radians, about each of the two axes across the burn
 * @param fixedAcross on each of those axes
 * @param trim the largest residual that is left on each of the chaser's axes; infinite if burns are not trimmed
 * @param smallest an order under this is not flown
 */
public record Gates(Spread magnitude, Spread pointing, Spread fixed, Spread fixedAcross, double trim, double smallest) {
    public static final Gates NONE =
            new Gates(Spread.NONE, Spread.NONE, Spread.NONE, Spread.NONE, Double.POSITIVE_INFINITY, 0);

    public boolean isNone() {
        return isExact() && smallest == 0;
    }

    public boolean trims() {
        return trim < Double.POSITIVE_INFINITY;
    }

    public boolean skips(LocalVector order) {
        return order.norm() < smallest || order.norm() == 0;
    }

    /** About the error of a burn of some size, in the direction where that is least. */
    public double leastSigma(double size) {
        double along = Math.hypot(magnitude.sigma() * size, fixed.sigma());
        double across = Math.hypot(pointing.sigma() * size, fixedAcross.sigma());
        return Math.min(Math.min(along, across), trim / 2);
    }

    private boolean isExact() {
        return magnitude.isNone() && pointing.isNone() && fixed.isNone() && fixedAcross.isNone();
    }

    /** What an order gives before any trim. */
    LocalVector execute(LocalVector order, RandomStream stream) {
        if (isExact()) {
            return order;
        }
        double scale = magnitude.factor(stream);
        Rotation turn = turn(stream);
        Vector3D along = vector(order).normalize();
        // Three axes less the part along the burn: two axes picked across it would jump as the burn turns.
        Vector3D aside = vector(fixedAcross, stream);
        return local(new Vector3D(
                scale, turn.applyTo(vector(order)), fixed.draw(stream) - aside.dotProduct(along), along, 1, aside));
    }

    /** The burn that brings each component of a residual within the limit. */
    LocalVector trimFor(LocalVector residual) {
        return new LocalVector(excess(residual.radial()), excess(residual.along()), excess(residual.cross())).times(-1);
    }

    /** Continuous thrust has the proportional errors, the same throughout its arc. */
    Thrust execute(Thrust order, RandomStream stream) {
        double scale = magnitude.factor(stream);
        Rotation turn = turn(stream);
        Steering steering = pointing.isNone()
                ? order.steering()
                : state -> {
                    LocalVector aimed = state.frame().toLocal(order.steering().direction(state));
                    return state.frame().toInertial(local(turn.applyTo(vector(aimed))));
                };
        return new Thrust(scale * order.force(), scale * order.massFlow(), steering, order.laidOutTo());
    }

    /** An error of attitude about all three axes; the part about the burn's own does nothing. */
    private Rotation turn(RandomStream stream) {
        Vector3D angles = vector(pointing, stream);
        return angles.getNorm() == 0
                ? Rotation.IDENTITY
                : new Rotation(angles, angles.getNorm(), RotationConvention.VECTOR_OPERATOR);
    }

    private double excess(double residual) {
        return residual - Math.max(-trim, Math.min(trim, residual));
    }

    private static Vector3D vector(Spread spread, RandomStream stream) {
        return new Vector3D(spread.draw(stream), spread.draw(stream), spread.draw(stream));
    }

    private static Vector3D vector(LocalVector v) {
        return new Vector3D(v.radial(), v.along(), v.cross());
    }

    private static LocalVector local(Vector3D v) {
        return new LocalVector(v.getX(), v.getY(), v.getZ());
    }
}
