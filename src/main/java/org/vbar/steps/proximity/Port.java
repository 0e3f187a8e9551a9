package org.vbar.steps.proximity;

import java.util.function.Consumer;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Cause;
import org.vbar.plan.Limit;
import org.vbar.plan.MissionException;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.units.Words;

/**
 * A docking port's face, which feels the true chaser and judges its first contact.
 *
 * @param out the unit vector out of the port
 * @param since when the approach to it began
 */
record Port(LocalVector position, LocalVector out, ContactLimits limits, double since)
        implements Pilot.Gap, Pilot.Inspection {
    private static final double TOUCHING = 1e-4;

    @Override
    public double width(RelativeState state) {
        return state.position().minus(position).dot(out);
    }

    @Override
    public String judge(Trajectory chaser, Trajectory target, double now, Consumer<Limit.Margin> margins) {
        double gap = width(relative(chaser, target, now));
        if (gap > TOUCHING) {
            throw new MissionException(
                    Cause.NO_CONTACT,
                    "no contact: the chaser believes that it is past the port, and is still %s from it"
                            .formatted(Words.length(gap)));
        }
        // Contact during a burn is only felt when the burn is over.
        double time = gap > -TOUCHING
                ? now
                : Math.min(
                        now,
                        new Search(chaser, when -> width(relative(chaser, target, when)))
                                .nth(1, Search.Sense.FALLING, since, now));
        RelativeState contact = relative(chaser, target, time);
        double closing = -contact.velocity().dot(out);
        double offset = lateral(contact.position().minus(position));
        double drift = lateral(contact.velocity());
        margins.accept(new Limit.Margin(Limit.LATERAL_OFFSET, 0, limits.lateralOffset() - offset));
        margins.accept(new Limit.Margin(Limit.CLOSING_SPEED, 0, limits.closingSpeed() - closing));
        margins.accept(new Limit.Margin(Limit.CLOSING_SPEED, 1, closing - limits.minClosingSpeed()));
        margins.accept(new Limit.Margin(Limit.LATERAL_SPEED, 0, limits.lateralSpeed() - drift));
        String facts = "contact at MET %s, closing at %s, %s off the axis and moving sideways at %s"
                .formatted(
                        Words.met(time),
                        Words.speed(fine(closing)),
                        Words.length(fine(offset)),
                        Words.speed(fine(drift)));
        if (offset > limits.lateralOffset()) {
            throw refusal(
                    Cause.LATERAL_OFFSET,
                    facts,
                    "lateral offset may be at most " + Words.length(limits.lateralOffset()));
        }
        if (closing > limits.closingSpeed()) {
            throw refusal(
                    Cause.CLOSING_SPEED, facts, "closing speed may be at most " + Words.speed(limits.closingSpeed()));
        }
        if (closing < limits.minClosingSpeed()) {
            throw refusal(
                    Cause.CLOSING_SPEED,
                    facts,
                    "closing speed must be at least " + Words.speed(limits.minClosingSpeed()));
        }
        if (drift > limits.lateralSpeed()) {
            throw refusal(
                    Cause.LATERAL_SPEED, facts, "lateral speed may be at most " + Words.speed(limits.lateralSpeed()));
        }
        return "docked: " + facts;
    }

    static RelativeState relative(Trajectory chaser, Trajectory target, double time) {
        return Axes.CURVILINEAR.relative(target.at(time), chaser.at(time));
    }

    /** To a tenth of a millimetre, below which the figures are noise. */
    static double fine(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    private double lateral(LocalVector vector) {
        return vector.minus(out.times(vector.dot(out))).norm();
    }

    private static MissionException refusal(Cause cause, String facts, String rule) {
        return new MissionException(cause, "docking fails: " + facts + "; the " + rule);
    }
}
