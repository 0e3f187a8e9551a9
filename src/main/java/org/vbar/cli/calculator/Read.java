package org.vbar.cli.calculator;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Axis;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.UnitsException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Converters from an option's text to SI. */
public final class Read {
    private Read() {}

    private static double quantity(String text, Bounds bounds) {
        try {
            return bounds.parse(text);
        } catch (UnitsException fault) {
            throw new TypeConversionException(fault.getMessage());
        }
    }

    static double quantity(String text, Dimension dimension) {
        return quantity(text, Bounds.any(dimension));
    }

    /** Quantities with a separator between them. A bare number takes the unit of the last. */
    static double[] list(String text, String separator, Dimension dimension) {
        String[] parts = text.split(separator, -1);
        String unit = parts[parts.length - 1].replaceFirst("^\\s*[-+]?[\\d.]+([eE][-+]?\\d+)?", "");
        return Arrays.stream(parts)
                .mapToDouble(part -> quantity(part.matches(".*[\\d.]\\s*") ? part + unit : part, dimension))
                .toArray();
    }

    private static Vector3D cartesian(String text, Dimension dimension) {
        double[] parts = list(text, ",", dimension);
        require(parts.length == 3, text, "should be x,y,z and a unit, with no other commas");
        return new Vector3D(parts);
    }

    private static LocalVector local(String text, Dimension dimension) {
        LocalVector vector = LocalVector.ZERO;
        Set<Axis> left = EnumSet.allOf(Axis.class);
        for (String part : text.split(",", -1)) {
            String[] pair = part.split("[=:]", 2);
            Axis axis = left.stream()
                    .filter(named -> pair.length == 2 && named.key().equals(pair[0].strip()))
                    .findAny()
                    .orElseThrow(() -> new TypeConversionException(
                            '"' + text + "\" should name radial, along or cross, each at most once, as in along="
                                    + dimension.example().replace(" ", "")));
            left.remove(axis);
            vector = vector.with(axis, quantity(pair[1], dimension));
        }
        return vector;
    }

    private static double positive(String text, Dimension dimension) {
        return quantity(text, Bounds.positive(dimension));
    }

    static void require(boolean holds, String text, String complaint) {
        if (!holds) {
            throw new TypeConversionException('"' + text + "\" " + complaint);
        }
    }

    static final class Body implements ITypeConverter<CentralBody> {
        @Override
        public CentralBody convert(String text) {
            return Arrays.stream(CentralBody.values())
                    .filter(body -> body.key().equalsIgnoreCase(text))
                    .findAny()
                    .orElseThrow(() -> new TypeConversionException('"' + text + "\" should be earth or moon"));
        }
    }

    static final class Angle implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return quantity(text, Dimension.ANGLE);
        }
    }

    static final class Tilt implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return quantity(text, Bounds.between(Dimension.ANGLE, "0 deg", "180 deg"));
        }
    }

    static final class Length implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.LENGTH);
        }
    }

    static final class Speed implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.SPEED);
        }
    }

    static final class Acceleration implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.ACCELERATION);
        }
    }

    static final class Time implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.TIME);
        }
    }

    static final class Mass implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.MASS);
        }
    }

    static final class Force implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.FORCE);
        }
    }

    static final class Rate implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return positive(text, Dimension.ANGULAR_RATE);
        }
    }

    static final class Position implements ITypeConverter<Vector3D> {
        @Override
        public Vector3D convert(String text) {
            Vector3D position = cartesian(text, Dimension.LENGTH);
            require(position.getNorm() > 0, text, "is the body's centre");
            return position;
        }
    }

    static final class Velocity implements ITypeConverter<Vector3D> {
        @Override
        public Vector3D convert(String text) {
            return cartesian(text, Dimension.SPEED);
        }
    }

    public static final class LocalPosition implements ITypeConverter<LocalVector> {
        @Override
        public LocalVector convert(String text) {
            return local(text, Dimension.LENGTH);
        }
    }

    public static final class LocalVelocity implements ITypeConverter<LocalVector> {
        @Override
        public LocalVector convert(String text) {
            return local(text, Dimension.SPEED);
        }
    }
}
