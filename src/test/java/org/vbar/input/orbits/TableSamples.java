package org.vbar.input.orbits;

import static org.vbar.input.orbits.Samples.ALMANAC;
import static org.vbar.input.orbits.Samples.EPOCH;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.FrameName;
import org.vbar.orbit.State;

/** The first twenty minutes of {@link Samples#circle}, as each format's own description lays it out. */
public final class TableSamples {
    static final int STEP = 120;
    static final int ROWS = 11;

    private TableSamples() {}

    /** One of each format. */
    public static List<String> all() {
        return List.of(stk(true), sp3(true), ocm(true), starlink(), horizons(false), horizons(true));
    }

    private static String rows(Function<State, String> row) {
        return IntStream.range(0, ROWS)
                .mapToObj(i -> row.apply(Samples.circle(i * STEP)) + "\n")
                .collect(Collectors.joining());
    }

    private static String plain(State row, double unit, boolean velocities) {
        return row.time()
                + Samples.numbers(row.position(), unit, 9)
                + (velocities ? Samples.numbers(row.velocity(), unit, 9) : "");
    }

    private static PVCoordinates in(FrameName frame, State row) {
        return ALMANAC.eme2000()
                .getTransformTo(ALMANAC.frame(frame), EPOCH.shiftedBy(row.time()))
                .transformPVCoordinates(new PVCoordinates(row.position(), row.velocity()));
    }

    static String stk(boolean velocities) {
        return """
        stk.v.11.0
        # WrittenBy STK_v11.2
        BEGIN Ephemeris
        NumberOfEphemerisPoints 11
        ScenarioEpoch 16 May 2026 14:00:00.000000
        InterpolationOrder 5
        DistanceUnit Kilometers
        CentralBody Earth
        CoordinateSystem J2000
        """ + (velocities ? "EphemerisTimePosVel\n" : "EphemerisTimePos\n")
                + rows(row -> plain(row, 1000, velocities)) + "END Ephemeris\n";
    }

    static String ocm(boolean velocities) {
        return """
        CCSDS_OCM_VERS = 3.0
        CREATION_DATE = 2026-05-16T00:00:00
        ORIGINATOR = SAMPLE
        META_START
        OBJECT_NAME = STATION [A]
        TIME_SYSTEM = UTC
        EPOCH_TZERO = 2026-05-16T14:00:00
        META_STOP
        TRAJ_START
        TRAJ_REF_FRAME = EME2000
        """ + (velocities ? "TRAJ_UNITS = [km, km, km, km/s, km/s, km/s]\n" : "TRAJ_TYPE = CARTP\n")
                + rows(row -> plain(row, 1000, velocities))
                + "TRAJ_STOP\nPHYS_START\nWET_MASS = heavy [stone]\nPHYS_STOP\n";
    }

    /** Earth-fixed, in km and dm/s, and in GPS time, which is 18 s ahead of UTC. The second satellite has no data. */
    static String sp3(boolean velocities) {
        String columns = "%14.6f%14.6f%14.6f 999999.999999";
        return "#d" + (velocities ? "V" : "P") + """
        2026  5 16 14  0 18.00000000      11 ORBIT IGS20 FIT TEST
        ## 2418 568818.00000000   120.00000000 61176 0.5835416666667
        +    2   L01L02  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0
        ++         0  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0
        %c L  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
        %c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
        %f  1.2500000  1.025000000  0.00000000000  0.000000000000000
        %f  0.0000000  0.000000000  0.00000000000  0.000000000000000
        %i    0    0    0    0      0      0      0      0         0
        %i    0    0    0    0      0      0      0      0         0
        /* A sample
        """
                + rows(row -> {
                    PVCoordinates pv = in(FrameName.ITRF, row);
                    Vector3D p = pv.getPosition().scalarMultiply(1e-3);
                    Vector3D v = pv.getVelocity().scalarMultiply(10);
                    return String.format(
                                    Locale.ROOT,
                                    "*  2026  5 16 14 %2d 18.00000000\nPL01" + columns,
                                    (int) row.time() / 60,
                                    p.getX(),
                                    p.getY(),
                                    p.getZ())
                            + (velocities
                                    ? String.format(Locale.ROOT, "\nVL01" + columns, v.getX(), v.getY(), v.getZ())
                                    : "");
                })
                + "EOF\n";
    }

    static String starlink() {
        return """
        created:2026-05-16 14:10:00 UTC
        ephemeris_start:2026-05-16 14:00:00 UTC ephemeris_stop:2026-05-16 14:20:00 UTC step_size:120
        ephemeris_source:blend
        UVW
        """
                + rows(row -> String.format(Locale.ROOT, "202613614%02d00.000", (int) row.time() / 60)
                        + Samples.numbers(row.position(), 1000, 10)
                        + Samples.numbers(row.velocity(), 1000, 10)
                        + ("\n4.6e-07" + " -3.7e-09".repeat(6)).repeat(3));
    }

    /** As CSV it is in ICRF, UTC, km and seconds. With labels it is in the ecliptic, TT, au and days. TT is 69.184 s ahead of UTC. */
    static String horizons(boolean csv) {
        return """
        Target body name: Station (spacecraft) (-125544)  {source: sample}
        Center body name: Earth (399)                     {source: DE441}
        Center-site name: BODY CENTER
        Output units    : %s
        Output type     : GEOMETRIC cartesian states
        Reference frame : %s
        ****
        %s
        ****
        $$SOE
        """.formatted(
                                csv ? "KM-S" : "AU-D",
                                csv ? "ICRF" : "Ecliptic of J2000.0",
                                csv
                                        ? "  JDUT ,  Calendar Date (UT ), X, Y, Z, VX, VY, VZ,"
                                        : "JDTT\n   X     Y     Z\n   VX    VY    VZ")
                + rows(row -> csv ? csvRow(row) : labelledRow(row)) + "$$EOE\n";
    }

    private static String csvRow(State row) {
        PVCoordinates pv = in(FrameName.GCRF, row);
        return String.format(
                        Locale.ROOT,
                        "%.9f, A.D. 2026-May-16 14:%02d:00.0000",
                        2461177 + (7200 + row.time()) / 86400,
                        (int) row.time() / 60)
                + (Samples.numbers(pv.getPosition(), 1000, 9) + Samples.numbers(pv.getVelocity(), 1000, 9))
                        .replace(" ", ", ")
                + ",";
    }

    private static String labelledRow(State row) {
        PVCoordinates pv = in(FrameName.GCRF, row);
        Vector3D p = ecliptic(pv.getPosition()).scalarMultiply(1 / 149597870700.0);
        Vector3D v = ecliptic(pv.getVelocity()).scalarMultiply(86400 / 149597870700.0);
        return String.format(
                Locale.ROOT,
                "%.9f = A.D. 2026-May-16 14:%02d:09.1840 TT\n X =% .15E Y =% .15E Z =% .15E\n VX=% .15E VY=% .15E VZ=% .15E",
                2461177 + (7269.184 + row.time()) / 86400,
                (int) row.time() / 60 + 1,
                p.getX(),
                p.getY(),
                p.getZ(),
                v.getX(),
                v.getY(),
                v.getZ());
    }

    private static Vector3D ecliptic(Vector3D v) {
        double tilt = Math.toRadians(23 + 26 / 60.0 + 21.448 / 3600);
        return new Vector3D(
                v.getX(),
                v.getY() * Math.cos(tilt) + v.getZ() * Math.sin(tilt),
                v.getZ() * Math.cos(tilt) - v.getY() * Math.sin(tilt));
    }
}
