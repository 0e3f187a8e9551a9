package org.vbar.output.files;

import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateTimeComponents;
import org.orekit.time.TimeOffset;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.vbar.orbit.State;

/**
 * Writes an Orbit Ephemeris Message in KVN, version 2.0 of CCSDS 502.0-B, which is the one that most programs read.
 * The same flight gives the same bytes: the creation date is the mission's epoch, not the clock's time.
 */
final class OemWriter {

    private static final int LONGEST_NAME = 200;

    /** A longer flight gets fewer rows, and asks its reader to use their velocities too. */
    private static final double LONG_FLIGHT = 30 * Constants.JULIAN_DAY;

    /** With the angle of orbit between rows that keeps it within a centimetre. */
    private enum Interpolation {
        LAGRANGE(2),
        HERMITE(10);

        private final double arc;

        Interpolation(double degrees) {
            arc = Math.toRadians(degrees);
        }
    }

    private final Writer out;
    private final AbsoluteDate epoch;
    private final TimeScale utc;

    /** The epoch is mission elapsed time zero. */
    OemWriter(Writer out, AbsoluteDate epoch, TimeScale utc) {
        this.out = out;
        this.epoch = epoch;
        this.utc = utc;
    }

    /** One vehicle's flight, a segment for each stretch. No row is kept in memory. */
    void write(String name, List<Stretch> stretches) throws IOException {
        out.write("CCSDS_OEM_VERS = 2.0\nCREATION_DATE = " + stamp(0) + "\nORIGINATOR = VBAR\n");
        Stretch last = stretches.get(stretches.size() - 1);
        boolean isLong = last.to() - stretches.get(0).from() > LONG_FLIGHT;
        for (Stretch stretch : Stretch.lasting(stretches)) {
            segment(ascii(name), stretch, isLong ? Interpolation.HERMITE : Interpolation.LAGRANGE);
        }
    }

    private void segment(String name, Stretch stretch, Interpolation interpolation) throws IOException {
        double to = stretch.to();
        int degree = stretch.degree();
        out.write("\nMETA_START\nOBJECT_NAME = " + name + "\nOBJECT_ID = " + name
                + "\nCENTER_NAME = " + stretch.arc().at(stretch.from()).body().name()
                + "\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC"
                + "\nSTART_TIME = " + stamp(stretch.from())
                + "\nSTOP_TIME = " + stamp(to)
                + "\nINTERPOLATION = " + interpolation + "\nINTERPOLATION_DEGREE = " + degree
                + "\nMETA_STOP\n\n");
        double time = stretch.from();
        State state = row(stretch, time);
        while (degree > 0 && time < to) {
            time = stretch.after(time, state, interpolation.arc);
            state = row(stretch, time);
        }
    }

    private State row(Stretch stretch, double time) throws IOException {
        State state = stretch.arc().at(time);
        // The row moves to the whole microsecond that it is stamped with: half of one is 4 mm of flight.
        double shift = micros(time) / 1e6 - time;
        double pull = -state.body().mu() / (state.radius() * state.position().getNormSq());
        StringBuilder line = new StringBuilder(140).append(stamp(time));
        kilometres(line, state.position().add(shift, state.velocity()), 1e6);
        kilometres(line, state.velocity().add(shift * pull, state.position()), 1e9);
        out.append(line.append('\n'));
        return state;
    }

    /** Orekit's own formatter would take most of the time of a long file. */
    private String stamp(double time) {
        AbsoluteDate date = epoch.shiftedBy(new TimeOffset(micros(time), TimeOffset.MICROSECOND));
        DateTimeComponents at = date.getComponents(utc);
        TimeOffset second = at.getTime().getSplitSecond();
        if (second.getAttoSeconds() % 1_000_000_000_000L != 0) {
            // The scenario's epoch has more digits than usual.
            return date.toStringWithoutUtcOffset(utc, 12);
        }
        StringBuilder text = new StringBuilder(26).append(at.getDate().getYear());
        digits(text.append('-'), at.getDate().getMonth(), 100);
        digits(text.append('-'), at.getDate().getDay(), 100);
        digits(text.append('T'), at.getTime().getHour(), 100);
        digits(text.append(':'), at.getTime().getMinute(), 100);
        digits(text.append(':'), second.getSeconds(), 100);
        digits(text.append('.'), second.getAttoSeconds() / 1_000_000_000_000L, 1_000_000);
        return text.toString();
    }

    private static long micros(double time) {
        return Math.round(time * 1e6);
    }

    private static void kilometres(StringBuilder line, Vector3D vector, double ticksPerMetre) {
        long ticksPerKilometre = (long) (1e3 * ticksPerMetre);
        for (double metres : vector.toArray()) {
            long ticks = Math.round(Math.abs(metres) * ticksPerMetre);
            line.append(metres < 0 && ticks > 0 ? " -" : " ").append(ticks / ticksPerKilometre);
            digits(line.append('.'), ticks % ticksPerKilometre, ticksPerKilometre);
        }
    }

    /** A number below a power of ten, with its leading zeros. */
    private static void digits(StringBuilder text, long value, long power) {
        int start = text.length();
        text.append(power + value).deleteCharAt(start);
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
