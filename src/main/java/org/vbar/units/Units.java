package org.vbar.units;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The spellings of units and their sizes in SI. Customary units have their exact defined values. */
final class Units {
    private static final double FOOT = 0.3048;

    /** Spellings in which letter case tells milli from mega. */
    private static final Set<String> CASE_MATTERS = Set.of("mn", "mm", "ms");

    private static final Map<String, Unit> NAMED = new HashMap<>();
    private static final Map<String, Unit> IN_ANY_CASE = new HashMap<>();

    record Unit(Dimension dimension, double size) {}

    static {
        define(Dimension.LENGTH, 1, "m meter meters metre metres");
        define(Dimension.LENGTH, 1e3, "km kilometer kilometers kilometre kilometres");
        define(Dimension.LENGTH, 1e-2, "cm");
        define(Dimension.LENGTH, 1e-3, "mm");
        define(Dimension.LENGTH, 1e-6, "um µm μm");
        define(Dimension.LENGTH, 0.0254, "in inch inches");
        define(Dimension.LENGTH, FOOT, "ft foot feet");
        define(Dimension.LENGTH, 304.8, "kft");
        define(Dimension.LENGTH, 1852, "nmi nm n.mi. n.mi");
        define(Dimension.TIME, 1, "s sec secs second seconds");
        define(Dimension.TIME, 1e-3, "ms");
        define(Dimension.TIME, 60, "min mins minute minutes");
        define(Dimension.TIME, 3600, "h hr hrs hour hours");
        define(Dimension.TIME, 86400, "d day days");
        define(Dimension.SPEED, 1, "mps");
        define(Dimension.SPEED, FOOT, "fps");
        define(Dimension.ANGLE, 1, "rad radian radians");
        define(Dimension.ANGLE, 1e-3, "mrad");
        define(Dimension.ANGLE, 1e-6, "urad µrad μrad");
        // The ordinal sign and the ring above look like the degree sign, and keyboards offer them in its place.
        define(Dimension.ANGLE, Math.toRadians(1), "deg degree degrees ° º ˚");
        define(Dimension.ANGLE, Math.toRadians(1) / 60, "arcmin");
        define(Dimension.ANGLE, Math.toRadians(1) / 3600, "arcsec");
        define(Dimension.MASS, 1, "kg kilogram kilograms");
        define(Dimension.MASS, 1e-3, "g");
        define(Dimension.MASS, 1e3, "t tonne tonnes");
        define(Dimension.MASS, 0.45359237, "lb lbs lbm");
        define(Dimension.FORCE, 1, "N newton newtons");
        define(Dimension.FORCE, 1e-3, "mN");
        define(Dimension.FORCE, 1e-6, "uN µN μN");
        define(Dimension.FORCE, 1e3, "kN");
        define(Dimension.FORCE, 1e6, "MN");
        define(Dimension.FORCE, 4.4482216152605, "lbf");
        define(Dimension.RATIO, 1e-2, "% percent");
        define(Dimension.RATIO, 1e-6, "ppm");
    }

    private Units() {}

    private static void define(Dimension dimension, double size, String spellings) {
        Unit unit = new Unit(dimension, size);
        for (String spelling : spellings.split(" ", -1)) {
            NAMED.put(spelling, unit);
            String lower = spelling.toLowerCase(Locale.ROOT);
            if (!CASE_MATTERS.contains(lower)) {
                IN_ANY_CASE.put(lower, unit);
            }
        }
    }

    /** A named unit, a squared length, an area over a mass, or a length or an angle over a time. */
    static @Nullable Unit find(String spelling) {
        String plain = spelling.replace(" /", "/")
                .replace("/ ", "/")
                .replace("²", "2")
                .replace("^2", "2")
                .replace("**2", "2");
        String[] parts = plain.split("/", -1);
        if (parts.length == 1) {
            Unit side = squared(plain, Dimension.LENGTH);
            return side == null ? named(plain) : new Unit(Dimension.AREA, side.size * side.size);
        }
        Unit top = find(parts[0]);
        boolean timeTwice = parts.length == 3 && parts[1].equals(parts[2]);
        if (top == null || (parts.length > 2 && !timeTwice)) {
            return null;
        }
        return over(top, timeTwice ? parts[1] + "2" : parts[1]);
    }

    private static @Nullable Unit over(Unit top, String bottom) {
        Unit twice = squared(bottom, Dimension.TIME);
        if (twice != null && top.dimension == Dimension.LENGTH) {
            return new Unit(Dimension.ACCELERATION, top.size / (twice.size * twice.size));
        }
        Unit once = named(bottom);
        if (once != null && once.dimension == Dimension.MASS && top.dimension == Dimension.AREA) {
            return new Unit(Dimension.AREA_PER_MASS, top.size / once.size);
        }
        if (once == null || once.dimension != Dimension.TIME) {
            return null;
        }
        return switch (top.dimension) {
            case LENGTH -> new Unit(Dimension.SPEED, top.size / once.size);
            case ANGLE -> new Unit(Dimension.ANGULAR_RATE, top.size / once.size);
            default -> null;
        };
    }

    private static @Nullable Unit squared(String spelling, Dimension dimension) {
        Unit base = spelling.endsWith("2") ? named(spelling.substring(0, spelling.length() - 1)) : null;
        return base != null && base.dimension == dimension ? base : null;
    }

    private static @Nullable Unit named(String spelling) {
        return NAMED.getOrDefault(spelling, IN_ANY_CASE.get(spelling.toLowerCase(Locale.ROOT)));
    }
}
