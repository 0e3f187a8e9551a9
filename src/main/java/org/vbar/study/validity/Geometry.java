package org.vbar.study.validity;

import java.util.Locale;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** Where a study puts the chaser, given its separation. */
public enum Geometry {
    /** Equally far below, behind and aside, with the target's period: it stirs all three axes and stays near. */
    FLYAROUND("below, behind and aside, with the target's period"),
    /** On the target's own orbit. */
    TRAILING("behind, on the target's orbit"),
    /** Below, with the same line of apsides and the same product of axis and eccentricity, so it drifts ahead. */
    COELLIPTIC("below, on a coelliptic orbit");

    private final String description;

    Geometry(String description) {
        this.description = description;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    State chaser(State target, double separation) {
        return switch (this) {
            case FLYAROUND -> flyaround(target, separation);
            case TRAILING -> {
                State earlier = Kepler.propagate(target, -separation / target.speed());
                yield new State(target.time(), earlier.position(), earlier.velocity(), target.mass(), target.body());
            }
            case COELLIPTIC -> coelliptic(target, separation);
        };
    }

    private static State flyaround(State target, double separation) {
        LocalVector position = new LocalVector(-1, -1, 1).times(separation / Math.sqrt(3));
        State atRest = Axes.CURVILINEAR.chaser(target, new RelativeState(position, LocalVector.ZERO), target.mass());
        double speed = Math.sqrt(target.body().mu() * (2 / atRest.radius() - 1 / target.semiMajorAxis()));
        return atRest.withVelocity(atRest.velocity().scalarMultiply(speed / atRest.speed()));
    }

    private static State coelliptic(State target, double separation) {
        double a = target.semiMajorAxis() - separation;
        LocalVector e = target.frame().toLocal(target.eccentricityVector()).times(target.semiMajorAxis() / a);
        double p = a * (1 - e.dot(e));
        if (a <= 0 || p <= 0) {
            throw new NoSolutionException("no coelliptic orbit lies that far below the target");
        }
        double speed = Math.sqrt(target.body().mu() / p);
        Vector3D velocity = target.frame().toInertial(new LocalVector(-e.along(), 1 + e.radial(), 0).times(speed));
        return new State(
                target.time(),
                target.frame().radial().scalarMultiply(p / (1 + e.radial())),
                velocity,
                target.mass(),
                target.body());
    }
}
