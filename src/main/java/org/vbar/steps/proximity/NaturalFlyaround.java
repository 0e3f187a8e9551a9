package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Pilot;
import org.vbar.relative.RelativeState;
import org.vbar.steps.proximity.ReferencePath.Stretch;

/**
 * Round the target on the drift-free 2:1 ellipse through the chaser's place. With a swing out of plane that is widest
 * where the height is zero, it is a safety ellipse: no drift along the V-bar can bring it onto the target.
 *
 * @param angle how far round, in the ellipse's phase
 * @param swing the amplitude out of plane; by default that of the height
 * @param interval between the pulses that keep it on the ellipse; by default an eighth of a revolution
 */
public record NaturalFlyaround(double angle, OptionalDouble swing, OptionalDouble interval, boolean stop)
        implements Proximity {
    /** Within this phase of the R-bar, the swing is taken up at once. */
    private static final double NEAR_NODE = Math.toRadians(20);

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        double n = pilot.belief().target().at(pilot.now()).meanMotion();
        double height = Math.hypot(position.radial(), position.along() / 2);
        double phase = Math.atan2(position.radial(), position.along() / 2);
        double width = swing.orElse(height);
        DoubleFunction<RelativeState> ellipse = time -> {
            double sin = Math.sin(phase + n * time);
            double cos = Math.cos(phase + n * time);
            return new RelativeState(
                    new LocalVector(height * sin, 2 * height * cos, width * cos),
                    new LocalVector(height * cos, -2 * height * sin, -width * sin).times(n));
        };
        // The swing passes through the target's plane over or under the target, and is joined there.
        double toNode = Math.PI / 2 + Math.IEEEremainder(-phase, Math.PI);
        double joining = toNode < NEAR_NODE || toNode > Math.PI - NEAR_NODE ? 0 : toNode;
        List<Stretch> stretches = new ArrayList<>();
        if (joining > 0) {
            double amplitude = position.cross() / Math.sin(joining);
            stretches.add(new Stretch(Math.min(joining, angle) / n, time -> {
                RelativeState flat = ellipse.apply(time);
                double left = joining - n * time;
                return new RelativeState(
                        withCross(flat.position(), amplitude * Math.sin(left)),
                        withCross(flat.velocity(), -n * amplitude * Math.cos(left)));
            }));
        }
        if (angle > joining) {
            stretches.add(new Stretch((angle - joining) / n, time -> ellipse.apply(time + joining / n)));
        }
        Control control = new Control(false, interval.orElse(Math.PI / 4 / n));
        new PathFollower(pilot, control, new ReferencePath(pilot.now(), stretches)).follow(stop);
    }

    private static LocalVector withCross(LocalVector vector, double cross) {
        return new LocalVector(vector.radial(), vector.along(), cross);
    }
}
