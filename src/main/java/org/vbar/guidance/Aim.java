package org.vbar.guidance;

import java.util.function.ToDoubleFunction;
import org.vbar.orbit.Axis;

/**
 * One condition that a burn is to bring about.
 *
 * @param quantity its name for the user; two aims with one name and moment are about the same thing
 * @param value what the quantity is to be
 * @param measure what the quantity is
 */
public record Aim(String quantity, Kind kind, Moment moment, double value, ToDoubleFunction<Encounter> measure) {
    /** What the quantity is measured in. */
    public enum Kind {
        LENGTH,
        SPEED,
        ANGLE
    }

    /** A component of the relative position. Along-track, it takes the nearest lap. */
    public static Aim position(Axis axis, double value, Moment moment) {
        return switch (axis) {
            case RADIAL ->
                new Aim(
                        "height",
                        Kind.LENGTH,
                        moment,
                        value,
                        at -> at.relative().position().radial());
            case ALONG ->
                new Aim("downrange", Kind.LENGTH, moment, value, at -> {
                    double lap = 2 * Math.PI * at.target().radius();
                    return value + Math.IEEEremainder(at.relative().position().along() - value, lap);
                });
            case CROSS ->
                new Aim(
                        "cross-track position",
                        Kind.LENGTH,
                        moment,
                        value,
                        at -> at.relative().position().cross());
        };
    }

    /** A component of the relative velocity. */
    public static Aim velocity(Axis axis, double value, Moment moment) {
        return new Aim(
                axis.key() + " rate",
                Kind.SPEED,
                moment,
                value,
                at -> at.relative().velocity().get(axis));
    }

    public double miss(Encounter encounter) {
        return measure.applyAsDouble(encounter) - value;
    }

    public boolean isAboutTheSameAs(Aim other) {
        return quantity.equals(other.quantity) && moment.equals(other.moment);
    }

    public String describe() {
        if (moment instanceof Moment.AtStep at) {
            return "the " + quantity + " at " + at.step();
        }
        return "the " + quantity + (moment instanceof Moment.In in ? " after " + Words.duration(in.seconds()) : "");
    }

    /** The size of a miss, with its unit. */
    public String format(double miss) {
        return switch (kind) {
            case LENGTH -> Words.length(Math.abs(miss));
            case SPEED -> Words.speed(Math.abs(miss));
            case ANGLE -> Words.angle(Math.abs(miss));
        };
    }
}
