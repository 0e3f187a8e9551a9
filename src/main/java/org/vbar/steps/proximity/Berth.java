package org.vbar.steps.proximity;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.plan.Limit;
import org.vbar.plan.MissionException;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.units.Words;

/**
 * Stops in a capture box and drifts with the engines off, while an arm would reach for the chaser.
 *
 * @param size the box's edges
 * @param speed the most at which the arm can follow
 * @param dwell how long the true chaser has to stay within the box and that speed
 */
public record Berth(LocalVector centre, LocalVector size, double speed, double dwell, Pace pace, Control control)
        implements Proximity {
    /** Radians of orbit, within which free drift has at most one extreme in any axis. */
    private static final double STRIDE = 0.2;

    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        new Approach(centre, pace, control, true).flyFrom(pilot, position);
        double released = pilot.now();
        pilot.coastTo(released + dwell);
        pilot.inspect((chaser, target, now, margins) -> judge(chaser, target, released, now, margins));
        Dock.warnIfNotLast(pilot);
    }

    private String judge(Trajectory chaser, Trajectory target, double from, double to, Consumer<Limit.Margin> margins) {
        double stride = STRIDE * Search.secondsPerRadian(target.at(from));
        double margin = Double.POSITIVE_INFINITY;
        Axis tightest = Axis.RADIAL;
        for (Axis axis : Axis.values()) {
            double offset = most(
                    time -> Math.abs(
                            Port.relative(chaser, target, time).position().get(axis) - centre.get(axis)),
                    from,
                    to,
                    stride);
            double left = size.get(axis) / 2 - offset;
            margins.accept(new Limit.Margin(Limit.CAPTURE_BOX, axis.index(), left));
            if (left < margin) {
                margin = left;
                tightest = axis;
            }
        }
        double fastest =
                most(time -> Port.relative(chaser, target, time).velocity().norm(), from, to, stride);
        margins.accept(new Limit.Margin(Limit.CAPTURE_SPEED, 0, speed - fastest));
        if (margin < 0) {
            throw new MissionException(
                    Cause.CAPTURE_BOX,
                    "capture fails: in %s of free drift from MET %s the chaser is up to %s outside the box (%s)"
                            .formatted(Words.duration(dwell), Words.met(from), Words.length(-margin), tightest.key()));
        }

        if (fastest > speed) {
            throw new MissionException(
                    Cause.CAPTURE_SPEED,
                    "capture fails: in %s of free drift from MET %s the chaser moves at up to %s; the limit is %s"
                            .formatted(
                                    Words.duration(dwell), Words.met(from), Words.speed(fastest), Words.speed(speed)));
        }
        return "captured after %s of free drift, at least %s inside the box and at no more than %s"
                .formatted(Words.duration(dwell), Words.length(Port.fine(margin)), Words.speed(Port.fine(fastest)));
    }

    private static double most(DoubleUnaryOperator function, double from, double to, double stride) {
        double most = function.applyAsDouble(to);
        for (double time = from; time < to; time += stride) {
            double peak = Search.least(when -> -function.applyAsDouble(when), time, Math.min(to, time + stride));
            most = Math.max(most, Math.max(function.applyAsDouble(time), function.applyAsDouble(peak)));
        }
        return most;
    }

    @Override
    public Phase phase(double range) {
        return Phase.DOCKING;
    }

    @Override
    public List<Limit> inspects() {
        return List.of(Limit.CAPTURE_BOX, Limit.CAPTURE_SPEED);
    }
}
