package org.vbar.input.orbits;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/** A table of states to follow, never interpolated across the border between two segments. */
public final class Ephemeris implements OrbitFile {
    /** Programs that cannot repeat a time start the next segment up to this much later. */
    private static final double SEAM = 1;

    /** Mission times are whole microseconds, and a file's need not be. */
    private static final double ROUNDING = 1e-6;

    private static final double SPARSE_ARC = Math.toRadians(60);

    private final String file;
    private final List<Segment> segments;
    private final DoubleFunction<String> utc;

    Ephemeris(String file, List<Segment> segments, DoubleFunction<String> utc) {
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

    /** A warning, if the rows are too far apart to interpolate well. */
    public Optional<String> sparseness() {
        double widest = segments.stream()
                .flatMapToDouble(s -> IntStream.range(0, s.rows().size() - 1).mapToDouble(s::arcAfter))
                .max()
                .orElse(0);
        return widest <= SPARSE_ARC
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "%s has rows %.0f deg of orbit apart, so states between them may be far off. Export it with a shorter step",
                        file,
                        Math.toDegrees(widest)));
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

    /** Keeps the last polynomial, since searches and tables ask for many times in one interval. */
    private final class Follower implements Trajectory {
        private final double mass;
        private int segment = -1;
        private int row = -1;
        private @Nullable HermiteInterpolator polynomial;

        Follower(double mass) {
            this.mass = mass;
        }

        @Override
        public State at(double time) {
            int inSegment = segmentAt(time);
            Segment rows = segments.get(inSegment);
            int atRow = rows.rowBefore(time);
            if (polynomial == null || inSegment != segment || atRow != row) {
                polynomial = rows.polynomial(atRow);
                segment = inSegment;
                row = atRow;
            }
            double[][] pv = polynomial.derivatives(time - rows.rows().get(atRow).time(), 1);
            return new State(time, new Vector3D(pv[0]), new Vector3D(pv[1]), mass, CentralBody.EARTH);
        }
    }
}
