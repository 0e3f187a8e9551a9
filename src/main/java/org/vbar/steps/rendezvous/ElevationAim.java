package org.vbar.steps.rendezvous;

import java.util.Optional;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.relative.Axes;
import org.vbar.relative.Sighting;
import org.vbar.units.Words;

/**
 * The target's elevation, seen from a chaser that is closing on it: from below and behind, or from above and ahead. It
 * is met as the downrange distance that gives the angle at the chaser's height, since that is all but linear in a burn
 * and the angle is not.
 */
public record ElevationAim() implements AimQuantity {
    /** The angle is taken to hold within this: a metre in 600 m. */
    private static final double HELD = Math.toRadians(0.1);

    public static Aim of(double elevation, Moment moment) {
        return new Aim(new ElevationAim(), moment, elevation);
    }

    @Override
    public String label() {
        return "elevation";
    }

    @Override
    public Kind kind() {
        return Kind.LENGTH;
    }

    @Override
    public AimQuantity base() {
        return Position.DOWNRANGE;
    }

    @Override
    public double measure(Encounter at, double wanted) {
        return Position.DOWNRANGE.measure(at, wanted);
    }

    @Override
    public double goal(Encounter at, double elevation) {
        LocalVector position = at.relative().position();
        double radius = at.target().radius();
        // The sine rule, in the triangle of the two vehicles and the body's centre.
        double cosine = (radius + position.radial()) / radius * Math.cos(elevation);
        double apart = Math.abs(elevation) - Math.acos(Math.min(1, cosine));
        // An offset from the plane takes up part of that angle. One that would take it all leaves a goal to iterate on.
        double inPlane = Math.acos(Math.min(1, Math.cos(apart) / Math.cos(position.cross() / radius)));
        return radius * Math.copySign(Math.max(inPlane, Math.abs(apart) / 10), apart);
    }

    @Override
    public Optional<String> objection(Encounter at, double elevation) {
        State target = at.target();
        State chaser = Axes.CURVILINEAR.chaser(target, at.relative(), 1);
        if (Math.abs(Sighting.elevation(chaser, target) - elevation) < HELD) {
            return Optional.empty();
        }
        LocalVector position = at.relative().position();
        return Optional.of(
                "cannot be %s, since the chaser is then %s %s the target and %s out of its plane. Give an earlier burn an aim for the height or the plane, or change the elevation"
                        .formatted(
                                Words.angle(elevation),
                                Words.length(Math.abs(position.radial())),
                                position.radial() < 0 ? "below" : "above",
                                Words.length(Math.abs(position.cross()))));
    }
}
