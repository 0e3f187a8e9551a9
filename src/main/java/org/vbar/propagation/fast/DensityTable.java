package org.vbar.propagation.fast;

import static java.lang.Math.fma;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Air;
import org.vbar.environment.Memo;
import org.vbar.environment.Surroundings;

/**
 * The scenario's own atmosphere model as a table of log density over time, height and direction in EME2000, where the
 * daytime bulge nearly stands still. A tile, one band of height at one time, is made when it is first needed. The
 * interpolation is continuous: parabolic in height and linear in the rest.
 */
final class DensityTable {
    /** Seconds between tiles. They lie evenly about midnight, where the model's day changes. */
    private static final double INTERVAL = 7200;

    private static final double BOTTOM = 70e3;

    /** Above this height drag is under a thousandth of solar pressure, and is left out. */
    private static final double TOP = 2500e3;

    /** Bands are even in the root of the height above the bottom: 9 km thick at 96 km, 30 km at 340 km. */
    private static final double BANDS_PER_ROOT = 0.035;

    /** Spreads the bands over the cache by the golden ratio, so that neighbours collide only months apart. */
    private static final long BAND_STRIDE = (1L << 40) + 2531;

    private static final double LN_2 = 0.6931471805599453;
    private static final int LEVELS = 3;
    private static final int ROW = LEVELS * (SphereGrid.COLUMNS + 1);

    private final Surroundings surroundings;
    private final Air air;
    private final double equator;
    private final double polarDip;
    private final double origin;
    private final Memo<double[]> tiles = new Memo<>(4096, this::tile);

    /** Neighbouring bands share the level between them. */
    private final Memo<double[]> levels = new Memo<>(256, this::level);

    DensityTable(Surroundings surroundings, Air air) {
        this.surroundings = surroundings;
        this.air = air;
        this.equator = surroundings.environment().body().radius();
        this.polarDip = equator * surroundings.environment().body().flattening();
        this.origin = surroundings.midnight(0, 0) + INTERVAL / 2;
    }

    double density(double time, double x, double y, double z, double radius, double inverseRadius) {
        double sine = z * inverseRadius;
        double height = radius - equator + polarDip * sine * sine;
        if (!(height < TOP)) {
            return 0;
        }
        double level = BANDS_PER_ROOT * Math.sqrt(height > BOTTOM ? height - BOTTOM : 0);
        double when = (time - origin) * (1 / INTERVAL);
        double row = SphereGrid.row(x, y, z, radius);
        double column = SphereGrid.column(x, y);
        int band = (int) level;
        double slice = Math.floor(when);
        int rowBelow = (int) row;
        int columnBelow = (int) column;
        int cell = rowBelow * ROW + columnBelow * LEVELS;
        long key = (long) slice + band * BAND_STRIDE;
        double up = level - band;
        double north = row - rowBelow;
        double east = column - columnBelow;
        double earlier = read(tiles.get(key), cell, up, north, east);
        double later = read(tiles.get(key + 1), cell, up, north, east);
        return exp2(earlier + (when - slice) * (later - earlier));
    }

    private static double read(double[] tile, int cell, double up, double north, double east) {
        double a = parabola(tile, cell, up);
        double b = parabola(tile, cell + LEVELS, up);
        double c = parabola(tile, cell + ROW, up);
        double d = parabola(tile, cell + ROW + LEVELS, up);
        double south = fma(east, b - a, a);
        return fma(north, fma(east, d - c, c) - south, south);
    }

    private static double parabola(double[] tile, int at, double up) {
        return fma(up, fma(up, tile[at + 2], tile[at + 1]), tile[at]);
    }

    /** Two to a power, to 3e-6. */
    private static double exp2(double power) {
        double whole = Math.rint(power);
        double u = (power - whole) * LN_2;
        double square = u * u;
        double series = 1 + u + square * (0.5 + u * (1.0 / 6) + square * (1.0 / 24 + u * (1.0 / 120)));
        return series * Double.longBitsToDouble((long) ((int) whole + Double.MAX_EXPONENT) << 52);
    }

    private double[] tile(long key) {
        long band = Math.floorDiv(key + BAND_STRIDE / 2, BAND_STRIDE);
        double[] low = levels.get(key + band * BAND_STRIDE);
        double[] middle = levels.get(key + (band + 1) * BAND_STRIDE);
        double[] high = levels.get(key + (band + 2) * BAND_STRIDE);
        double[] tile = new double[LEVELS * low.length];
        for (int i = 0; i < low.length; i++) {
            tile[LEVELS * i] = low[i];
            tile[LEVELS * i + 1] = 4 * middle[i] - 3 * low[i] - high[i];
            tile[LEVELS * i + 2] = 2 * (low[i] + high[i]) - 4 * middle[i];
        }
        return tile;
    }

    /** Keyed as a tile is, but in half bands. */
    private double[] level(long key) {
        long halfBands = Math.floorDiv(key + BAND_STRIDE / 2, BAND_STRIDE);
        AbsoluteDate date = surroundings.epoch().shiftedBy(origin + (key - halfBands * BAND_STRIDE) * INTERVAL);
        double root = 0.5 * halfBands / BANDS_PER_ROOT;
        return SphereGrid.tabulate(direction -> {
            double radius = equator + BOTTOM + root * root - polarDip * direction.getZ() * direction.getZ();
            return FastMath.log(air.model().getDensity(date, new Vector3D(radius, direction), surroundings.eme2000()))
                    / LN_2;
        });
    }
}
