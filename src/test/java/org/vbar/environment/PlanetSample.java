package org.vbar.environment;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;

/** A made-up DE file in JPL's binary layout, for 10 to 19 May 2026. Its Moon is 1000 km north of that of the series. */
public final class PlanetSample {
    static final Vector3D SHIFT = new Vector3D(0, 0, 1e6);
    static final int RECORD = 8 * (2 + 11 * 3 * 3 * 4);

    private static final double FIRST_DAY = 2461170.5;
    private static final double EARTH_TO_MOON = 81.3;

    private PlanetSample() {}

    /** Each of eleven bodies has four parabolas a day. The Sun stays at the barycentre. */
    public static byte[] bytes(ByteOrder order) {
        ByteBuffer file = ByteBuffer.allocate(12 * RECORD).order(order);
        file.put("%-252s%-2400s".formatted("Ten days", "DENUM GMS   GMB").getBytes(StandardCharsets.US_ASCII));
        file.putDouble(FIRST_DAY)
                .putDouble(FIRST_DAY + 10)
                .putDouble(1)
                .putInt(3)
                .putDouble(149597870.7)
                .putDouble(EARTH_TO_MOON);
        for (int body = 0; body < 11; body++) {
            file.putInt(3 + 36 * body).putInt(3).putInt(4);
        }
        file.putInt(2840, 440)
                .position(RECORD)
                .putDouble(440)
                .putDouble(2.959e-4)
                .putDouble(8.997e-10);
        for (int day = 0; day < 10; day++) {
            int start = (2 + day) * RECORD;
            file.position(start).putDouble(FIRST_DAY + day).putDouble(FIRST_DAY + day + 1);
            putDay(
                    file.position(start + 8 * (2 + 36 * 2)),
                    day,
                    date -> moon(date).scalarMultiply(1 / (1 + EARTH_TO_MOON)).subtract(SunAndMoon.sun(date)));
            putDay(file.position(start + 8 * (2 + 36 * 9)), day, PlanetSample::moon);
        }
        return file.array();
    }

    private static Vector3D moon(AbsoluteDate date) {
        return SunAndMoon.moon(date).add(SHIFT);
    }

    /** The Chebyshev coefficients, in km, of the parabola through the ends and the middle of each quarter. */
    private static void putDay(ByteBuffer file, int day, Function<AbsoluteDate, Vector3D> body) {
        AbsoluteDate midnight = new AbsoluteDate(
                2026, 5, 10 + day, Almanac.builtIn().context().getTimeScales().getTDB());
        for (int quarter = 0; quarter < 4; quarter++) {
            for (int axis = 0; axis < 3; axis++) {
                double[] km = new double[3];
                for (int i = 0; i < 3; i++) {
                    km[i] = body.apply(midnight.shiftedBy((2 * quarter + i) * 3 * 3600.0))
                                    .toArray()[axis]
                            / 1000;
                }
                double bend = (km[0] - 2 * km[1] + km[2]) / 4;
                file.putDouble(km[1] + bend).putDouble((km[2] - km[0]) / 2).putDouble(bend);
            }
        }
    }
}
