package org.vbar.plan;

import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.Sighting;
import org.vbar.units.Words;

/** Something to wait for. It is looked for along the outlook's chaser path, be that a coast or a thrust arc. */
public sealed interface Condition {
    /** The first time after {@code from} at which it is met; infinite if that is not by the limit. */
    double find(Belief belief, double from, double limit);

    /** What is waited for, to follow "waiting for". */
    String describe();

    /** The revolutions that it is bound to take, which the default limit allows for. */
    default double revolutions() {
        return 0;
    }

    /** A length of time. */
    record Wait(double seconds) implements Condition {
        @Override
        public double find(Belief belief, double from, double limit) {
            return from + seconds;
        }

        @Override
        public String describe() {
            return Words.duration(seconds);
        }
    }

    /** The chaser's travel round the Earth, in turns of 360 degrees. */
    record Revs(double revolutions) implements Condition {
        @Override
        public double find(Belief belief, double from, double limit) {
            return Search.sweep(belief.chaser(), from, 2 * Math.PI * revolutions, limit);
        }

        @Override
        public String describe() {
            return Words.number(revolutions) + " revolutions";
        }
    }

    /** The target's travel along its orbit, as an angle. */
    record Travel(double angle) implements Condition {
        @Override
        public double find(Belief belief, double from, double limit) {
            return Search.sweep(belief.target(), from, angle, limit);
        }

        @Override
        public String describe() {
            return Words.angle(angle) + " of the target's travel";
        }

        @Override
        public double revolutions() {
            return angle / (2 * Math.PI);
        }
    }

    /** The chaser's n-th highest or lowest point of a revolution. */
    record Apsis(boolean apogee, int count) implements Condition {
        @Override
        public double find(Belief belief, double from, double limit) {
            return ApsisPassage.nth(belief.chaser(), from, apogee, count, limit);
        }

        @Override
        public String describe() {
            return (apogee ? "apogee " : "perigee ") + count;
        }

        @Override
        public double revolutions() {
            return count;
        }
    }

    /** The chaser's n-th crossing of the target's plane. */
    record Node(int count) implements Condition {
        /** Below this wedge angle, rounding would decide where the nodes are. */
        private static final double COPLANAR = 1e-9;

        @Override
        public double find(Belief belief, double from, double limit) {
            Trajectory chaser = belief.chaser();
            Trajectory target = belief.target();
            if (chaser.at(from).frame().cross().distance(target.at(from).frame().cross()) < COPLANAR) {
                return Search.sweep(chaser, from, Math.PI * count, limit);
            }
            Search search = new Search(
                    chaser,
                    time -> chaser.at(time)
                            .position()
                            .dotProduct(target.at(time).frame().cross()));
            return search.nth(count, Search.Sense.EITHER, from, limit);
        }

        @Override
        public String describe() {
            return "common node " + count;
        }

        @Override
        public double revolutions() {
            return count / 2.0;
        }
    }

    /** The chaser's n-th sunrise or sunset. */
    record Terminator(boolean sunrise, int count) implements Condition {
        @Override
        public double find(Belief belief, double from, double limit) {
            Trajectory chaser = belief.chaser();
            Search search = new Search(chaser, time -> belief.model().sunlight().margin(chaser.at(time)));
            return search.nth(count, sunrise ? Search.Sense.RISING : Search.Sense.FALLING, from, limit);
        }

        @Override
        public String describe() {
            return (sunrise ? "sunrise " : "sunset ") + count;
        }

        @Override
        public double revolutions() {
            return count;
        }
    }

    /** A gauge passes through a value, either way. */
    record Level(Gauge gauge, double value) implements Condition {
        @Override
        public double find(Belief belief, double from, double limit) {
            return new Search(belief.chaser(), time -> offset(belief, time)).nth(1, Search.Sense.EITHER, from, limit);
        }

        /** How far the gauge is above the value, in a measure that is smooth there. */
        public double offset(Belief belief, double time) {
            State chaser = belief.chaser().at(time);
            return switch (gauge) {
                case ALTITUDE -> chaser.altitude() - value;
                // The inverse stays smooth through escape.
                case SEMI_MAJOR_AXIS -> 1 - value / chaser.semiMajorAxis();
                case ELEVATION -> Sighting.elevation(chaser, belief.target().at(time)) - value;
                case RANGE -> Sighting.range(chaser, belief.target().at(time)) - value;
                case DOWNRANGE -> {
                    State target = belief.target().at(time);
                    double along =
                            Axes.CURVILINEAR.relative(target, chaser).position().along();
                    yield Math.IEEEremainder(along - value, 2 * Math.PI * target.radius());
                }
            };
        }

        @Override
        public String describe() {
            return gauge.phrase + " of " + (gauge == Gauge.ELEVATION ? Words.angle(value) : Words.length(value));
        }
    }

    /** What a {@link Level} watches. */
    enum Gauge {
        ELEVATION("an elevation"),
        RANGE("a range"),
        DOWNRANGE("a downrange distance"),
        ALTITUDE("an altitude"),
        SEMI_MAJOR_AXIS("a semi-major axis");

        private final String phrase;

        Gauge(String phrase) {
            this.phrase = phrase;
        }

        boolean isRelative() {
            return this == ELEVATION || this == RANGE || this == DOWNRANGE;
        }
    }
}
