package org.vbar.relative;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * The two ways to measure the chaser from the target. Both turn with the target's osculating plane; the slow roll of
 * that plane under perturbations is left out of the velocities, so that they follow from the two states alone.
 */
public enum Axes {
    /** The difference of radii, and the target's radius times the in-plane and out-of-plane angles. */
    CURVILINEAR {
        @Override
        public RelativeState relative(State target, State chaser) {
            LocalFrame frame = target.frame();
            LocalVector p = frame.toLocal(chaser.position());
            LocalVector v = frame.toLocal(chaser.velocity());
            double radius = chaser.radius();
            double inPlane = Math.sqrt(p.radial() * p.radial() + p.along() * p.along());
            double ahead = FastMath.atan2(p.along(), p.radial());
            double aside = FastMath.atan2(p.cross(), inPlane);
            double aheadRate = (p.radial() * v.along() - p.along() * v.radial()) / (inPlane * inPlane);
            double asideRate = (v.cross() - p.cross() * chaser.radialRate() / radius) / inPlane;
            double r = target.radius();
            double rRate = target.radialRate();
            return new RelativeState(
                    new LocalVector(radius - r, r * ahead, r * aside),
                    new LocalVector(
                            chaser.radialRate() - rRate,
                            rRate * ahead + r * (aheadRate - target.angularRate()),
                            rRate * aside + r * asideRate));
        }

        @Override
        public State chaser(State target, RelativeState relative, double mass) {
            LocalFrame frame = target.frame();
            LocalVector p = relative.position();
            LocalVector v = relative.velocity();
            double r = target.radius();
            double rRate = target.radialRate();
            double radius = r + p.radial();
            double ahead = p.along() / r;
            double aside = p.cross() / r;
            double aheadRate = (v.along() - rRate * ahead) / r + target.angularRate();
            double asideRate = (v.cross() - rRate * aside) / r;
            Vector3D inPlane = new Vector3D(FastMath.cos(ahead), frame.radial(), FastMath.sin(ahead), frame.along());
            Vector3D forward = frame.cross().crossProduct(inPlane);
            Vector3D up = new Vector3D(FastMath.cos(aside), inPlane, FastMath.sin(aside), frame.cross());
            Vector3D velocity = new Vector3D(
                    rRate + v.radial(),
                    up,
                    radius * FastMath.cos(aside) * aheadRate,
                    forward,
                    radius * asideRate,
                    up.crossProduct(forward));
            return new State(target.time(), up.scalarMultiply(radius), velocity, mass, target.body());
        }
    },

    /** Rotating Cartesian axes at the target. */
    STRAIGHT {
        @Override
        public RelativeState relative(State target, State chaser) {
            LocalFrame frame = target.frame();
            LocalVector position = frame.toLocal(chaser.position().subtract(target.position()));
            LocalVector velocity = frame.toLocal(chaser.velocity().subtract(target.velocity()));
            return new RelativeState(position, velocity.minus(carried(target, position)));
        }

        @Override
        public State chaser(State target, RelativeState relative, double mass) {
            LocalFrame frame = target.frame();
            LocalVector velocity = relative.velocity().plus(carried(target, relative.position()));
            return new State(
                    target.time(),
                    target.position().add(frame.toInertial(relative.position())),
                    target.velocity().add(frame.toInertial(velocity)),
                    mass,
                    target.body());
        }

        /** The velocity of a point that is fixed in the turning axes. */
        private LocalVector carried(State target, LocalVector position) {
            return new LocalVector(-position.along(), position.radial(), 0).times(target.angularRate());
        }
    };

    public abstract RelativeState relative(State target, State chaser);

    /** The inverse of {@link #relative}. */
    public abstract State chaser(State target, RelativeState relative, double mass);
}
