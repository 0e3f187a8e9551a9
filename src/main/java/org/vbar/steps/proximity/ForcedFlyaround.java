package org.vbar.steps.proximity;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Pilot;
import org.vbar.relative.RelativeState;
import org.vbar.steps.proximity.ReferencePath.Stretch;

/**
 * Round the target in its orbit's plane at a steady rate: on a circle, or on a spiral to a point. Angles count in the
 * natural sense, from ahead over the top.
 *
 * @param point where to end, by the shorter way; without one, after the angle
 * @param seconds how long it takes; by default it turns at twice the orbital rate
 */
public record ForcedFlyaround(
        Optional<LocalVector> point, double angle, OptionalDouble seconds, Control control, boolean stop)
        implements Proximity {
    /** A point about opposite is reached in the natural sense, whichever way a small error would tip it. */
    private static final double BIAS = Math.toRadians(10);

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        double radius = radius(position);
        double bearing = bearing(position);
        double turn = point.map(end -> BIAS + Math.IEEEremainder(bearing(end) - bearing - BIAS, 2 * Math.PI))
                .orElse(angle);
        double n = pilot.belief().target().at(pilot.now()).meanMotion();
        double duration = seconds.orElse(Math.max(Math.abs(turn), BIAS) / (2 * n));
        double rate = turn / duration;
        double growth = (point.map(ForcedFlyaround::radius).orElse(radius) - radius) / duration;
        double slide = (point.map(LocalVector::cross).orElse(0.0) - position.cross()) / duration;
        Stretch spiral = new Stretch(duration, time -> {
            double r = radius + growth * time;
            double sin = Math.sin(bearing + rate * time);
            double cos = Math.cos(bearing + rate * time);
            return new RelativeState(
                    new LocalVector(r * sin, r * cos, position.cross() + slide * time),
                    new LocalVector(growth * sin + r * rate * cos, growth * cos - r * rate * sin, slide));
        });
        // However fast the turn, the chords between pulses stay close to the arc.
        Control fine = control.noLongerThan(BIAS / Math.abs(rate));
        new PathFollower(pilot, fine, new ReferencePath(pilot.now(), List.of(spiral))).follow(stop);
    }

    private static double radius(LocalVector position) {
        return Math.hypot(position.radial(), position.along());
    }

    private static double bearing(LocalVector position) {
        return Math.atan2(position.radial(), position.along());
    }
}
