package org.vbar.plan;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vbar.orbit.Axis;
import org.vbar.units.Words;

/** Something that a burn can aim for. Equal quantities measure the same thing, whatever they are called. */
public interface AimQuantity {

    /** What a quantity is measured in. */
    enum Kind {
        LENGTH,
        SPEED,
        ANGLE,
        TIME;

        /** A size, with its unit. */
        public String format(double size) {
            return switch (this) {
                case LENGTH -> Words.length(size);
                case SPEED -> Words.speed(size);
                case ANGLE -> Words.angle(size);
                case TIME -> Words.duration(size);
            };
        }
    }

    /** Its name for the user. */
    String label();

    Kind kind();

    /** Its value. One that repeats with each lap takes the lap nearest to the value that is wanted. */
    double measure(Encounter encounter, double wanted);

    /** What the measure must come to, for an aim's value to hold. */
    default double goal(Encounter encounter, double value) {
        return value;
    }

    /** Why an aim's value does not hold, although the measure has come to its goal. */
    default Optional<String> objection(Encounter encounter, double value) {
        return Optional.empty();
    }

    /** The quantity of which this is only another way of measuring, or else itself. */
    default AimQuantity base() {
        return this;
    }

    /** A component of the curvilinear relative position. */
    record Position(Axis axis) implements AimQuantity {
        public static final Position HEIGHT = new Position(Axis.RADIAL);
        public static final Position DOWNRANGE = new Position(Axis.ALONG);

        @Override
        public String label() {
            return switch (axis) {
                case RADIAL -> "height";
                case ALONG -> "downrange";
                case CROSS -> "cross-track position";
            };
        }

        @Override
        public Kind kind() {
            return Kind.LENGTH;
        }

        @Override
        public double measure(Encounter encounter, double wanted) {
            double value = encounter.relative().position().get(axis);
            return axis == Axis.ALONG
                    ? wanted
                            + Math.IEEEremainder(
                                    value - wanted,
                                    2 * Math.PI * encounter.target().radius())
                    : value;
        }
    }

    /** A component of the curvilinear relative velocity. */
    record Rate(Axis axis) implements AimQuantity {
        @Override
        public String label() {
            return axis.key() + " rate";
        }

        @Override
        public Kind kind() {
            return Kind.SPEED;
        }

        @Override
        public double measure(Encounter encounter, double wanted) {
            return encounter.relative().velocity().get(axis);
        }
    }

    /** One that a kind of step works out for itself. */
    record Derived(String label, Kind kind, ToDoubleFunction<Encounter> formula) implements AimQuantity {
        @Override
        public double measure(Encounter encounter, double wanted) {
            return formula.applyAsDouble(encounter);
        }
    }
}
