package org.vbar.input.orbits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.environment.Memo;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/** A table of states to follow, never interpolated across the border between two segments. */
public final class Ephemeris implements GivenOrbit {
    /** Programs that cannot repeat a time start the next segment up to this much later. */
    private static final double SEAM = 1;

    /** Mission times are whole microseconds, and a file's need not be. */
    private static final double ROUNDING = 1e-6;

    private static final int KEPT_INTERVALS = 64;

    private final String file;
    private final List<Segment> segments;
    private final Coasts coasts;
    private final DoubleFunction<String> utc;

    Ephemeris(String file, List<Segment> segments, Coasts coasts, DoubleFunction<String> utc) {
        this.coasts = coasts;
        this.file = file;
        this.segments = segments.stream()
                .sorted(Comparator.comparingDouble(Segment::start))
                .toList();
        this.utc = utc;
    }

    /** The first mission elapsed time that it covers. */
    public double start() {
        return segments.get(0).start();
    }

    public double stop() {
        return segments.stream().mapToDouble(Segment::stop).max().orElseThrow();
    }

    /** A warning with the size of the error, if the rows leave the state between two times in doubt. */
    public Optional<String> doubt(double from, double to) {
        RowCheck check = new RowCheck(coasts);
        segments.forEach(
                segment -> check.judge(segment, Math.max(from, segment.start()), Math.min(to, segment.stop())));
        return check.warning(file, utc);
    }

    /** Its rows and its span, in words. */
    public String extent() {
        int rows = segments.stream().mapToInt(segment -> segment.rows().size()).sum();
        return rows == 1
                ? "one row at " + utc.apply(start())
                : rows + " rows from " + utc.apply(start()) + " to " + utc.apply(stop());
    }

    /** The times, in order, at which a segment starts or the step changes sharply. */
    public List<Double> joints() {
        return segments.stream()
                .flatMap(segment -> segment.joints().stream())
                .sorted()
                .distinct()
                .toList();
    }

    /** At the time of an impulse it gives the state after it. */
    public Trajectory trajectory(double mass) {
        return new Follower(mass);
    }

    private int segmentAt(double time) {
        int nearest = -1;
        for (int i = segments.size() - 1; i >= 0; i--) {
            Segment segment = segments.get(i);
            if (time < segment.start() - (i == 0 ? ROUNDING : 0)) {
                continue;
            }
            boolean seam = i + 1 < segments.size() && segments.get(i + 1).start() - segment.stop() <= SEAM;
            if (time <= segment.stop() + (seam ? SEAM : ROUNDING)) {
                return i;
            }
            nearest = Math.max(nearest, i);
        }
        double edge = nearest < 0 ? start() : segments.get(nearest).stop();
        String cause = nearest >= 0 && time < stop()
                ? "has a gap from " + utc.apply(edge) + " to "
                        + utc.apply(segments.get(nearest + 1).start())
                : "covers " + utc.apply(start()) + " to " + utc.apply(stop());
        throw new TrajectoryEndException(
                TrajectoryEndException.Reason.END_OF_DATA,
                edge,
                "the ephemeris " + file + " " + cause + ", but the mission needs " + utc.apply(time)
                        + ". Change the mission's times, or get an ephemeris that covers them");
    }

    /** Keeps some intervals, since searches and tables ask for many times in each. */
    private final class Follower implements Trajectory {
        private final double mass;
        private final Memo<RowInterval> intervals = new Memo<>(
                KEPT_INTERVALS,
                key -> new RowInterval(segments.get((int) (key >> Integer.SIZE)).ends((int) key), coasts));

        Follower(double mass) {
            this.mass = mass;
        }

        @Override
        public State at(double time) {
            int segment = segmentAt(time);
            List<State> rows = segments.get(segment).rows();
            int row = segments.get(segment).rowBefore(time);
            State first = rows.get(row);
            State last = rows.get(Math.min(row + 1, rows.size() - 1));
            if (time > first.time() && time < last.time()) {
                return intervals
                        .get((long) segment << Integer.SIZE | row)
                        .at(time)
                        .withMass(mass);
            }
            State nearest = time <= first.time() ? first : last;
            State state = time == nearest.time()
                    ? nearest
                    : coasts.through(nearest, time + Math.copySign(Coasts.SHORT_STEP, time - nearest.time()))
                            .at(time);
            return state.withMass(mass);
        }
    }
}
