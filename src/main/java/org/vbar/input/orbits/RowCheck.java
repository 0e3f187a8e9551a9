package org.vbar.input.orbits;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.units.Words;

/** How far the state between the rows of an ephemeris may be off, judged by how well a coast joins each row to the next. */
final class RowCheck {
    private static final double METRES = 1;
    private static final double METRES_PER_SECOND = 0.01;

    /** The most that the gravity left out of a model pulls in low orbit, as a share of the whole. More is a burn. */
    private static final double UNMODELLED = 5e-5;

    /** A smooth force is followed about this much better than an impulse of the same sum. */
    private static final double SMOOTH = 0.2;

    /** Velocities that miss the positions by more than this, in m/s, are in doubt even at a row. */
    private static final double GROSS = 10;

    private record Uncertain(RowInterval.Ends ends, double position, double velocity, String cause) {}

    private final Coasts coasts;
    private @Nullable Uncertain worst;
    private int count;
    private double earliest = Double.POSITIVE_INFINITY;

    RowCheck(Coasts coasts) {
        this.coasts = coasts;
    }

    /** Judges the intervals that a span of time touches. The span may be one instant. */
    void judge(Segment segment, double from, double to) {
        int last = segment.rows().size() - 2;
        if (last < 0 || from > to) {
            return;
        }
        int first = segment.rowBefore(from);
        RowInterval before = first > 0 ? interval(segment, first - 1) : null;
        RowInterval here = interval(segment, first);
        for (int row = first;
                here != null && (row == first || here.ends().first().time() < to);
                row++) {
            RowInterval after = row < last ? interval(segment, row + 1) : null;
            boolean atRow = to <= here.ends().first().time()
                    || from >= here.ends().last().time();
            if (!atRow || isGross(here)) {
                note(uncertainty(here, Math.min(surprise(here, before), surprise(here, after))));
            }
            before = here;
            here = after;
        }
    }

    /** About the worst of the intervals judged so far, unless all are good. */
    Optional<String> warning(String file, DoubleFunction<String> utc) {
        if (worst == null) {
            return Optional.empty();
        }
        return Optional.of(file + " may be off by " + Words.length(twoFigures(worst.position()))
                + (worst.velocity() > 0 ? " and " + Words.speed(twoFigures(worst.velocity())) : "")
                + " between its rows at " + utc.apply(worst.ends().first().time()) + " and "
                + utc.apply(worst.ends().last().time())
                + (count > 1 ? ", the worst of " + count + " such places from " + utc.apply(earliest) + " on" : "")
                + ": " + worst.cause());
    }

    private RowInterval interval(Segment segment, int row) {
        return new RowInterval(segment.ends(row), coasts);
    }

    private void note(Uncertain found) {
        if (found.position() > METRES || found.velocity() > METRES_PER_SECOND) {
            count++;
            earliest = Math.min(earliest, found.ends().first().time());
            if (worst == null || found.position() > worst.position()) {
                worst = found;
            }
        }
    }

    /** The change of velocity that neither gravity nor a thrust that goes on in a neighbouring interval explains. */
    private static double surprise(RowInterval here, @Nullable RowInterval beside) {
        double alone = here.velocityMiss().getNorm();
        if (beside == null) {
            return alone;
        }
        // A steady thrust turns with the orbit.
        LocalVector there = beside.ends().last().frame().toLocal(beside.velocityMiss());
        Vector3D expected = here.ends()
                .last()
                .frame()
                .toInertial(there)
                .scalarMultiply(here.ends().step() / beside.ends().step());
        return Math.min(alone, here.velocityMiss().distance(expected));
    }

    private static boolean isGross(RowInterval here) {
        return !here.isLong()
                && here.misfit().getNorm() > GROSS * Math.max(1, here.ends().step())
                && here.misfit().getNorm()
                        > here.velocityMiss().getNorm() * here.ends().step();
    }

    private static Uncertain uncertainty(RowInterval here, double surprise) {
        RowInterval.Ends ends = here.ends();
        double step = ends.step();
        double misfit = here.misfit().getNorm();
        String sparse = "they are " + Words.duration(step) + " apart. Export it with a shorter step";
        if (here.isLong()) {
            return new Uncertain(
                    ends, here.positionMiss().getNorm() / 2, here.velocityMiss().getNorm() / 2, sparse);
        }
        if (isGross(here)) {
            return new Uncertain(
                    ends,
                    misfit / 2,
                    misfit / Math.max(1, step),
                    "the velocities do not fit the positions. Check the frame, the units and the times");
        }
        boolean burn = surprise
                > UNMODELLED
                        * step
                        * ends.first().body().mu()
                        / ends.first().position().getNormSq();
        // A short step is how a file marks a burn, and nothing more can be asked of it.
        double velocity = step <= Coasts.SHORT_STEP ? 0 : burn ? surprise / 2 : SMOOTH * surprise / 2;
        double position = Math.max(misfit / 3, velocity * step / 4);
        if (misfit > here.velocityMiss().getNorm() * step) {
            return new Uncertain(
                    ends,
                    Math.max(misfit / 2, position),
                    velocity > METRES_PER_SECOND ? velocity : 0,
                    "the positions and the velocities disagree by " + Words.speed(twoFigures(misfit / step))
                            + ", as when times or positions are rounded, or come from SGP4");
        }
        if (step <= Coasts.SHORT_STEP) {
            return new Uncertain(ends, 0, 0, "");
        }
        return new Uncertain(
                ends,
                position,
                Math.max(velocity, 2 * position / step),
                burn
                        ? "the velocity changes by " + Words.speed(twoFigures(surprise))
                                + " more than gravity explains, at a time that the rows do not tell. Export it with rows at each burn, and with enough digits"
                        : sparse);
    }

    private static double twoFigures(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).doubleValue();
    }
}
