package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Pilot;
import org.vbar.relative.RelativeState;
import org.vbar.steps.proximity.ReferencePath.Stretch;
import org.vbar.units.Words;

/**
 * Round an {@link Ellipse}. With a swing out of plane it is a safety ellipse: no drift along the V-bar can bring it onto
 * the target.
 *
 * @param angle how far round, in the ellipse's phase
 * @param interval between the pulses that keep it on the ellipse; by default an eighth of a revolution
 */
public record NaturalFlyaround(double angle, Shape shape, OptionalDouble interval, double deadBand, boolean stop)
        implements Proximity {
    /** Within this phase of the R-bar, the swing is taken up at once. */
    private static final double NEAR_NODE = Math.toRadians(20);
    /** A chaser within this share of the ellipse's height is on it. */
    private static final double ON_IT = 0.05;

    /**
     * The ellipse that is asked for.
     *
     * @param centre downrange, where the ellipse is joined
     * @param drift of the centre, in a revolution
     * @param height the amplitude in height; by default that of the ellipse through the chaser's place
     * @param swing the amplitude out of plane; by default that of the height
     */
    public record Shape(double centre, double drift, OptionalDouble height, OptionalDouble swing) {}

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        Belief belief = pilot.belief();
        double n = belief.target().at(pilot.now()).meanMotion();
        double up = position.radial() - Ellipse.lift(shape.drift);
        double forward = (position.along() - shape.centre) / 2;
        double through = Math.hypot(up, forward);
        double height = shape.height.orElse(through);
        Ellipse ellipse = new Ellipse(n, shape.centre, shape.drift, height, shape.swing.orElse(height));
        if (ellipse.width() != 0 && Math.abs(Ellipse.lift(shape.drift)) >= height) {
            pilot.warn(
                    "so much drift lifts the ellipse off the V-bar by more than its own height, so it does not go round it. Lessen drift, or raise radial");
        }
        List<Stretch> stretches;
        if (Math.abs(through - height) <= ON_IT * height) {
            stretches = joinedInPlane(pilot, ellipse, Math.atan2(up, forward), position.cross());
        } else {
            Ellipse.Entry entry = ellipse.entry(belief.relative(pilot.now()));
            pilot.note(
                    () -> "joins the ellipse in " + Words.duration(entry.arc().seconds()));
            stretches = List.of(entry.arc(), new Stretch(angle / n, time -> ellipse.at(entry.phase(), time)));
        }
        double seconds = interval.orElse(Math.PI / 4 / n);
        new PathFollower(
                        pilot,
                        new Control(false, seconds, seconds, deadBand),
                        new ReferencePath(pilot.now(), stretches))
                .follow(stop);
    }

    /** The swing passes through the target's plane over or under the centre, and is joined there. */
    private List<Stretch> joinedInPlane(Pilot pilot, Ellipse ellipse, double phase, double cross) {
        double n = ellipse.n();
        double toNode = Math.PI / 2 + Math.IEEEremainder(-phase, Math.PI);
        double joining = toNode < NEAR_NODE || toNode > Math.PI - NEAR_NODE ? 0 : toNode;
        if (ellipse.width() != 0
                && angle < joining + NEAR_NODE
                && Math.abs(ellipse.at(phase, 0).position().cross() - cross) > ON_IT * Math.abs(ellipse.width())) {
            pilot.warn(
                    "the step ends before the swing out of plane is taken up, so the ellipse is not yet a safe one. Give an angle of at least "
                            + Words.angle(joining + NEAR_NODE));
        }
        List<Stretch> stretches = new ArrayList<>();
        if (joining > 0) {
            double amplitude = cross / Math.sin(joining);
            stretches.add(new Stretch(Math.min(joining, angle) / n, time -> {
                RelativeState flat = ellipse.at(phase, time);
                double left = joining - n * time;
                return new RelativeState(
                        flat.position().with(Axis.CROSS, amplitude * Math.sin(left)),
                        flat.velocity().with(Axis.CROSS, -n * amplitude * Math.cos(left)));
            }));
        }
        if (angle > joining) {
            stretches.add(new Stretch((angle - joining) / n, time -> ellipse.at(phase, time + joining / n)));
        }
        return stretches;
    }
}
