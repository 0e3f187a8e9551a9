package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.vbar.orbit.State;
import org.vbar.storage.BadInputException;

/** Gathers the rows of an ephemeris, whatever its format, and refuses those that cannot be a flight. */
final class RowTable {
    /** For a row whose reader does not know its line. */
    static final int NO_LINE = 0;

    private static final int TRIALS = 9;

    private final Excerpt source;
    private final FileContext context;
    private final List<Segment> whole = new ArrayList<>();
    private final List<Segment> positionsOnly = new ArrayList<>();
    private final List<List<State>> pieces = new ArrayList<>();
    private @Nullable BadInputException underground;
    private double last = Double.NEGATIVE_INFINITY;
    private boolean hasVelocities = true;
    private int dropped;

    RowTable(Excerpt source, FileContext context) {
        this.source = source;
        this.context = context;
    }

    void add(TimeStampedPVCoordinates row, Frame frame, int line) {
        add(context.state(row, frame), line);
    }

    /** For a file that gives no velocities. */
    void addPosition(AbsoluteDate date, Vector3D position, Frame frame, int line) {
        hasVelocities = false;
        State state = context.state(new TimeStampedPVCoordinates(date, position, Vector3D.ZERO), frame);
        // Any horizontal velocity lets the position be judged.
        add(
                state.radius() > 0
                        ? state.withVelocity(state.position().orthogonal().scalarMultiply(2))
                        : state,
                line);
    }

    private void add(State state, int line) {
        if (state.time() < last) {
            throw refuse(state, line, "is earlier than the one before it. Sort the rows by time");
        }
        Optional<String> objection = Plausibility.objection(state);
        double depth = -state.altitude() / state.body().radius();
        if (objection.isPresent() && depth > 0 && depth < 2 * state.body().flattening()) {
            // On the pad or after landing: the ground is below the sphere that altitudes count from.
            underground = pieces.isEmpty() ? null : refuse(state, line, objection.get());
            dropped++;
        } else if (objection.isPresent()) {
            throw refuse(state, line, objection.get());
        } else if (underground != null) {
            throw underground;
        } else {
            // Some programs write an impulse as two rows at one time, in place of a new segment.
            if (pieces.isEmpty() || state.time() == last) {
                pieces.add(new ArrayList<>());
            }
            pieces.get(pieces.size() - 1).add(state);
        }
        last = state.time();
    }

    /** Ends a segment, all of which may be used. */
    void endSegment() {
        endSegment(null, null);
    }

    /** Ends a segment that may be used between two dates, where they are given. */
    void endSegment(@Nullable AbsoluteDate from, @Nullable AbsoluteDate to) {
        for (List<State> rows : pieces) {
            double start = Math.max(
                    from == null ? Double.NEGATIVE_INFINITY : from.durationFrom(context.epoch()),
                    rows.get(0).time());
            double stop = Math.min(
                    to == null ? Double.POSITIVE_INFINITY : to.durationFrom(context.epoch()),
                    rows.get(rows.size() - 1).time());
            if (start <= stop && (hasVelocities || rows.size() > 1)) {
                (hasVelocities ? whole : positionsOnly).add(new Segment(rows, start, stop));
            }
        }
        pieces.clear();
        underground = null;
        last = Double.NEGATIVE_INFINITY;
        hasVelocities = true;
    }

    Ephemeris ephemeris() {
        endSegment();
        if (whole.isEmpty() && positionsOnly.isEmpty()) {
            throw source.refuse(
                    source.lastLine(),
                    "holds no state that can be used, nor two positions to work one out from. Is the file cut off?");
        }
        if (dropped > 0) {
            context.warn(source.file() + ": " + dropped + " rows at ground level are left out");
        }
        whole.forEach(this::refuseMixedFrames);
        List<Segment> rough = positionsOnly.stream()
                .map(segment -> checked(Velocities.refined(Velocities.guessed(segment), Coasts.POINT_MASS)))
                .toList();
        List<Segment> all = new ArrayList<>(whole);
        Coasts coasts =
                Coasts.bestFor(Stream.concat(whole.stream(), rough.stream()).toList(), context);
        rough.forEach(segment -> all.add(checked(Velocities.refined(segment, coasts))));
        return new Ephemeris(source.file(), all, coasts, context::utc);
    }

    private Segment checked(Segment derived) {
        for (State row : derived.rows()) {
            if (Plausibility.objection(row).isPresent()) {
                throw refuse(
                        row,
                        NO_LINE,
                        "has no velocity, and none can be worked out from the positions around it. Export velocities too");
            }
        }
        return derived;
    }

    /** Positions that turn with the body beside velocities that do not, or the reverse, differ by the spin times the radius. */
    private void refuseMixedFrames(Segment segment) {
        int intervals = segment.rows().size() - 1;
        int trials = Math.min(TRIALS, intervals);
        int mixed = 0;
        for (int i = 0; i < trials; i++) {
            RowInterval.Ends ends = segment.ends((int) ((long) i * intervals / trials));
            Vector3D error = new RowInterval(ends, Coasts.POINT_MASS).misfit().scalarMultiply(1 / ends.step());
            Vector3D spin = Vector3D.PLUS_K
                    .crossProduct(ends.first().position().add(ends.last().position()))
                    .scalarMultiply(context.body().rotation() / 2);
            mixed += Math.min(error.distance(spin), error.distance(spin.negate())) < spin.getNorm() / 4 ? 1 : 0;
        }
        if (2 * mixed > trials) {
            throw new BadInputException(
                    source.file() + ": the velocities do not fit the positions, and differ from them by "
                            + context.body().label() + "'s rotation. One is "
                            + context.body().title() + "-fixed and the other inertial. Export both in the same frame");
        }
    }

    private BadInputException refuse(State state, int line, String objection) {
        String stamp = context.utc(state.time()).substring(0, 19);
        String fault = "the state at " + stamp + " " + objection;
        if (line != NO_LINE) {
            return source.refuse(line, fault);
        }
        int index = source.text().indexOf("\n" + stamp);
        return index < 0
                ? new BadInputException(source.file() + ": " + fault)
                : source.refuse(source.lineOf(index + 1), fault);
    }
}
