package org.vbar.input.orbits;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.input.text.Dates;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/** Small orbit files, laid out as CelesTrak and Space-Track serve them and as CCSDS 502.0-B describes. */
public final class Samples {
    public static final Almanac ALMANAC = Almanac.builtIn();
    public static final AbsoluteDate EPOCH = Dates.parse("2026-05-16T14:00:00Z", ALMANAC.utc());

    /** Published element sets of the ISS and of Cargo Dragon CRS-34, May 2026. */
    public static final String ISS = """
            1 25544U 98067A   26136.58530756  .00005157  00000+0  10087-3 0  9993
            2 25544  51.6318  96.5382 0007530  65.5821 294.5953 15.49234512566854
            """;

    public static final String DRAGON = """
            1 69103U 26107A   26136.10407325  .00322650  11442-4  28729-3 0  9990
            2 69103  51.6488  99.3260 0073202 229.8939 129.5643 16.06426992    25
            """;

    public static final String OMM_KVN = """
            CCSDS_OMM_VERS = 2.0
            CREATION_DATE  =
            ORIGINATOR     =

            OBJECT_NAME    = ISS (ZARYA)
            OBJECT_ID      = 1998-067A
            CENTER_NAME    = EARTH
            REF_FRAME      = TEME
            TIME_SYSTEM    = UTC
            MEAN_ELEMENT_THEORY = SGP/SGP4

            EPOCH          = 2026-05-16T14:02:50.573184
            MEAN_MOTION    = 15.49234512
            ECCENTRICITY   = .000753
            INCLINATION    = 51.6318
            RA_OF_ASC_NODE = 96.5382
            ARG_OF_PERICENTER = 65.5821
            MEAN_ANOMALY   = 294.5953

            EPHEMERIS_TYPE = 0
            CLASSIFICATION_TYPE = U
            NORAD_CAT_ID   = 25544
            ELEMENT_SET_NO = 999
            REV_AT_EPOCH   = 56685
            BSTAR          = .10087E-3
            MEAN_MOTION_DOT = .5157E-4
            MEAN_MOTION_DDOT = 0
            """;

    public static final String OMM_XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <ndm xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="ndmxml-2.0.0-master-2.0.xsd">
            <omm id="CCSDS_OMM_VERS" version="2.0">
            <header><COMMENT>A sample</COMMENT><CREATION_DATE/><ORIGINATOR/></header><body><segment><metadata>
            <OBJECT_NAME>ISS (ZARYA)</OBJECT_NAME><OBJECT_ID></OBJECT_ID><CENTER_NAME>EARTH</CENTER_NAME>
            <REF_FRAME>TEME</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM><MEAN_ELEMENT_THEORY>SGP4</MEAN_ELEMENT_THEORY>
            </metadata><data><meanElements><EPOCH>2026-05-16T14:02:50.573184</EPOCH><MEAN_MOTION>15.49234512</MEAN_MOTION>
            <ECCENTRICITY>.000753</ECCENTRICITY><INCLINATION>51.6318</INCLINATION><RA_OF_ASC_NODE>96.5382</RA_OF_ASC_NODE>
            <ARG_OF_PERICENTER>65.5821</ARG_OF_PERICENTER><MEAN_ANOMALY>294.5953</MEAN_ANOMALY></meanElements>
            <tleParameters><EPHEMERIS_TYPE>0</EPHEMERIS_TYPE><CLASSIFICATION_TYPE>U</CLASSIFICATION_TYPE>
            <NORAD_CAT_ID>25544</NORAD_CAT_ID><ELEMENT_SET_NO>999</ELEMENT_SET_NO><REV_AT_EPOCH>56685</REV_AT_EPOCH>
            <BSTAR>.10087E-3</BSTAR><MEAN_MOTION_DOT>.5157E-4</MEAN_MOTION_DOT><MEAN_MOTION_DDOT>0</MEAN_MOTION_DDOT>
            </tleParameters><userDefinedParameters><USER_DEFINED parameter="PERIOD">92.949</USER_DEFINED>
            <USER_DEFINED parameter="DECAY_DATE"/></userDefinedParameters></data></segment></body></omm>
            </ndm>
            """;

    public static final String OMM_JSON = """
            [{"OBJECT_NAME":"ISS (ZARYA)","OBJECT_ID":"1998-067A","EPOCH":"2026-05-16T14:02:50.573184",
            "MEAN_MOTION":15.49234512,"ECCENTRICITY":"0.00075300","INCLINATION":51.6318,"RA_OF_ASC_NODE":96.5382,
            "ARG_OF_PERICENTER":65.5821,"MEAN_ANOMALY":294.5953,"EPHEMERIS_TYPE":0,"CLASSIFICATION_TYPE":"U",
            "NORAD_CAT_ID":25544,"BSTAR":0.00010087,"MEAN_MOTION_DOT":5.157e-5,"MEAN_MOTION_DDOT":0,"DECAY_DATE":null}]
            """;

    public static final String OMM_CSV = """
            OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,EPHEMERIS_TYPE,NORAD_CAT_ID,BSTAR,MEAN_MOTION_DOT
            "ISS (ZARYA)",1998-067A,2026-05-16T14:02:50.573184,15.49234512,.000753,51.6318,96.5382,65.5821,294.5953,0,25544,.10087E-3,.5157E-4
            """;

    /** On the y axis and moving towards z, with sigmas of 10, 100 and 30 m in radial, along and cross. */
    public static final String OPM = """
            CCSDS_OPM_VERS = 2.0
            CREATION_DATE = 2026-05-16T00:00:00
            ORIGINATOR = SAMPLE
            OBJECT_NAME = FERRY
            OBJECT_ID = 2026-001A
            CENTER_NAME = EARTH
            REF_FRAME = EME2000
            TIME_SYSTEM = UTC
            EPOCH = 2026-05-16T14:10:00
            X = 0 [km]
            Y = 6778.137 [km]
            COMMENT Écrit à la main
            Z = 0 [km]
            X_DOT = 0 [km/s]
            Y_DOT = 0 [km/s]
            Z_DOT = 7.67 [km/s]
            COV_REF_FRAME = RTN
            CX_X = 1e-4
            CY_X = 0
            CY_Y = 1e-2
            CZ_X = 0
            CZ_Y = 0
            CZ_Z = 9e-4
            CX_DOT_X = 0
            CX_DOT_Y = 0
            CX_DOT_Z = 0
            CX_DOT_X_DOT = 1e-8
            CY_DOT_X = 0
            CY_DOT_Y = 0
            CY_DOT_Z = 0
            CY_DOT_X_DOT = 0
            CY_DOT_Y_DOT = 4e-8
            CZ_DOT_X = 0
            CZ_DOT_Y = 0
            CZ_DOT_Z = 0
            CZ_DOT_X_DOT = 0
            CZ_DOT_Y_DOT = 0
            CZ_DOT_Z_DOT = 9e-8
            """;

    public static final double BURN_TIME = 1440;

    /** Rows four minutes apart of {@link #circle}, with the burn between two segments. */
    public static final String OEM = "CCSDS_OEM_VERS = 2.0\nCREATION_DATE = 2026-05-16T00:00:00\nORIGINATOR = SAMPLE\n"
            + segment(0, 0) + segment(BURN_TIME, 1);

    private Samples() {}

    /** A circular orbit, exact for a point mass, whose plane is turned by a burn of about 77 m/s. */
    public static State circle(double time) {
        return circle(time, time < BURN_TIME ? 0 : 1);
    }

    private static State circle(double time, int burns) {
        double radius = 6778137;
        double rate = Math.sqrt(CentralBody.EARTH.mu() / radius) / radius;
        double angle = rate * (time - BURN_TIME);
        Vector3D ahead = new Vector3D(0, Math.cos(0.9 + 0.01 * burns), Math.sin(0.9 + 0.01 * burns));
        return new State(
                time,
                new Vector3D(Math.cos(angle), Vector3D.PLUS_I, Math.sin(angle), ahead).scalarMultiply(radius),
                new Vector3D(-Math.sin(angle), Vector3D.PLUS_I, Math.cos(angle), ahead).scalarMultiply(radius * rate),
                1,
                CentralBody.EARTH);
    }

    private static String segment(double start, int burns) {
        StringBuilder text = new StringBuilder("""
                META_START
                OBJECT_NAME = STATION
                OBJECT_ID = 2026-002A
                CENTER_NAME = Earth
                REF_FRAME = EME2000
                TIME_SYSTEM = UTC
                START_TIME = %s
                STOP_TIME = %s
                META_STOP
                COMMENT Two-body motion
                """.formatted(stamp(start), stamp(start + BURN_TIME)));
        for (double time = start; time <= start + BURN_TIME; time += 240) {
            State row = circle(time, burns);
            text.append(stamp(time));
            for (Vector3D v : new Vector3D[] {row.position(), row.velocity()}) {
                text.append(String.format(
                        Locale.ROOT, " %.12f %.12f %.12f", v.getX() / 1e3, v.getY() / 1e3, v.getZ() / 1e3));
            }
            text.append('\n');
        }
        return text.toString();
    }

    private static String stamp(double time) {
        return EPOCH.shiftedBy(time).toStringWithoutUtcOffset(ALMANAC.utc(), 3);
    }

    /** The one orbit of a file. */
    public static GivenOrbit read(Path folder, String text) {
        return read(folder, text, null, new ArrayList<>());
    }

    /** Under a name that tells nothing of the kind. */
    static GivenOrbit read(Path folder, String text, @Nullable String object, List<String> warnings) {
        try {
            return read(Files.writeString(folder.resolve("orbit.txt"), text), EPOCH, object, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static GivenOrbit read(Path file, AbsoluteDate epoch, @Nullable String object, List<String> warnings) {
        return OrbitFile.read(file, new FileContext(ALMANAC, epoch, CentralBody.EARTH, warnings::add))
                .choose(Optional.ofNullable(object), 0)
                .orbit();
    }

    /** The lines with a part replaced and their checksums made good. */
    public static String edited(String lines, String part, String replacement) {
        StringBuilder text = new StringBuilder();
        lines.replace(part, replacement)
                .lines()
                .map(line -> line.substring(0, 68))
                .forEach(line -> text.append(line)
                        .append(line.chars()
                                        .map(c -> c == '-' ? 1 : Character.isDigit(c) ? c - '0' : 0)
                                        .sum()
                                % 10)
                        .append('\n'));
        return text.toString();
    }

    /** With so many decimals of a kilometre, and of a kilometre a second. */
    public static String oem(List<List<State>> segments, int decimals) {
        StringBuilder text = new StringBuilder("CCSDS_OEM_VERS = 2.0\n");
        for (List<State> rows : segments) {
            text.append(
                    "META_START\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC\nSTART_TIME = %s\nSTOP_TIME = %s\nMETA_STOP\n"
                            .formatted(
                                    stamp(rows.get(0).time()),
                                    stamp(rows.get(rows.size() - 1).time())));
            rows.forEach(row -> text.append(stamp(row.time()))
                    .append(numbers(row.position(), 1000, decimals))
                    .append(numbers(row.velocity(), 1000, decimals))
                    .append('\n'));
        }
        return text.toString();
    }

    /** Each after a blank, in a unit. */
    static String numbers(Vector3D v, double unit, int decimals) {
        return String.format(
                Locale.ROOT, (" %." + decimals + "f").repeat(3), v.getX() / unit, v.getY() / unit, v.getZ() / unit);
    }
}
