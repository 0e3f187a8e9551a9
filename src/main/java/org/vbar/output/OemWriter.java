package org.vbar.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.Earth;
import org.vbar.orbit.State;

/**
 * Writes an Orbit Ephemeris Message in KVN, version 2.0 of CCSDS 502.0-B, which is the one that most programs read.
 * The same states give the same bytes: the creation date is the mission's epoch, not the clock's time.
 */
public final class OemWriter {
    private static final int MAX_DEGREE = 7;
    private static final int LONGEST_NAME = 200;

    /** In this many seconds, a path bends by less than a millimetre. */
    private static final double STRAIGHT = 0.01;

    private final Writer out;
    private final AbsoluteDate epoch;
    private final TimeScale utc;

    private OemWriter(Writer out, AbsoluteDate epoch, TimeScale utc) {
        this.out = out;
        this.epoch = epoch;
        this.utc = utc;
    }

    /**
     * How many even steps a segment needs for a reader's interpolation to stay within a centimetre: at least enough for
     * the polynomial, and none longer than 2 degrees of orbit at perigee.
     */
    public static int stepsFor(State start, double duration) {
        double perigee = start.momentum().getNormSq() / Earth.MU / (1 + start.eccentricity());
        double lowest = Math.max(perigee, Earth.RADIUS);
        double step = Math.toRadians(2) * lowest * lowest / start.momentum().getNorm();
        return (int) Math.max(duration < STRAIGHT ? 1 : MAX_DEGREE, Math.ceil(duration / step));
    }

    /**
     * The rows for a smooth stretch of flight, ends included. They are at most 2 degrees of orbit apart and enough for
     * the polynomial, which keeps a reader's interpolation within a centimetre.
     */
    public static List<State> rows(Trajectory arc, double from, double to) {
        double longest = to - from < STRAIGHT ? STRAIGHT : (to - from) / MAX_DEGREE;
        State state = arc.at(from);
        List<State> rows = new ArrayList<>(List.of(state));
        for (double time = from; time < to; ) {
            double pace = Math.max(state.speed(), Math.sqrt(Earth.MU / state.radius()));
            double step = Math.min(longest, Math.toRadians(2) * state.radius() / pace);
            // What is left is shared out evenly, since a short last step would make the polynomial ring.
            double steps = Math.ceil((to - time) / step - 1e-6);
            time = steps <= 1 ? to : time + (to - time) / steps;
            state = arc.at(time);
            rows.add(state);
        }
        return rows;
    }

    /** The rows for a flight that gives the state after the burn at each of its joints. */
    public static List<List<State>> segments(Trajectory flight, double from, double to, List<Double> joints) {
        List<List<State>> segments = new ArrayList<>();
        double start = from;
        for (double joint : joints) {
            if (joint > start && joint <= to) {
                segments.add(rows(flight, start, Math.nextDown(joint)));
                start = joint;
            }
        }
        segments.add(rows(flight, start, to));
        return segments;
    }

    /**
     * Writes one vehicle's flight.
     *
     * @param epoch mission elapsed time zero
     * @param segments in order of time, with a new one wherever the velocity or the thrust jumps
     */
    public static void write(Writer out, String name, AbsoluteDate epoch, TimeScale utc, List<List<State>> segments)
            throws IOException {
        OemWriter writer = new OemWriter(out, epoch, utc);
        out.write("CCSDS_OEM_VERS = 2.0\nCREATION_DATE = " + writer.stamp(0) + "\nORIGINATOR = VBAR\n");
        List<List<State>> distinct = segments.stream()
                .map(OemWriter::distinctTimes)
                .filter(rows -> !rows.isEmpty())
                .toList();
        // A segment of one instant, between two burns at the same time, cannot be interpolated and adds nothing.
        List<List<State>> lasting =
                distinct.stream().filter(rows -> rows.size() > 1).toList();
        for (List<State> rows :
                lasting.isEmpty() ? distinct.subList(Math.max(0, distinct.size() - 1), distinct.size()) : lasting) {
            writer.segment(ascii(name), rows);
        }
    }

    private static List<State> distinctTimes(List<State> states) {
        List<State> rows = new ArrayList<>();
        for (State state : states) {
            if (rows.isEmpty()
                    || micros(state.time()) > micros(rows.get(rows.size() - 1).time())) {
                rows.add(state);
            }
        }
        return rows;
    }

    private void segment(String name, List<State> rows) throws IOException {
        out.write("\nMETA_START\nOBJECT_NAME = " + name + "\nOBJECT_ID = " + name
                + "\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC"
                + "\nSTART_TIME = " + stamp(rows.get(0).time())
                + "\nSTOP_TIME = " + stamp(rows.get(rows.size() - 1).time())
                + "\nINTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = " + Math.min(MAX_DEGREE, rows.size() - 1)
                + "\nMETA_STOP\n\n");
        for (State row : rows) {
            // The row moves to the whole microsecond that it is stamped with: half of one is 4 mm of flight.
            double shift = micros(row.time()) * 1e-6 - row.time();
            Vector3D gravity = row.position().scalarMultiply(-Earth.MU / Math.pow(row.radius(), 3));
            out.write(stamp(row.time()) + kilometres(row.position().add(shift, row.velocity()), 9)
                    + kilometres(row.velocity().add(shift, gravity), 12) + "\n");
        }
    }

    private String stamp(double time) {
        return epoch.shiftedBy(new TimeOffset(micros(time), TimeOffset.MICROSECOND))
                .toStringWithoutUtcOffset(utc, 6);
    }

    private static long micros(double time) {
        return Math.round(time * 1e6);
    }

    private static String kilometres(Vector3D vector, int decimals) {
        StringBuilder text = new StringBuilder();
        for (double metres : vector.toArray()) {
            text.append(' ')
                    .append(BigDecimal.valueOf(metres)
                            .movePointLeft(3)
                            .setScale(decimals, RoundingMode.HALF_EVEN)
                            .toPlainString());
        }
        return text.toString();
    }

    /** KVN is printable ASCII in lines of at most 254 characters, and square brackets would be taken for a unit. */
    private static String ascii(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace('[', '(')
                .replace(']', ')')
                .replaceAll("[^!-~]+", " ")
                .strip();
        return plain.isEmpty() ? "UNKNOWN" : plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
    }
}
