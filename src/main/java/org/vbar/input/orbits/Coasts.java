package org.vbar.input.orbits;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orekit.utils.Constants;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.propagation.fast.FastPropagator;

/** Free flight under the forces that an ephemeris seems to have been made with. Safe to share between threads. */
final class Coasts {
    /** Up to this step, in seconds, a cubic follows all that a point mass leaves out to well under a millimetre. */
    static final double SHORT_STEP = 5;

    static final Coasts POINT_MASS = new Coasts(null);

    /** No force model is worth its time over a longer gap. */
    private static final double LONGEST_FLIGHT = 10 * Constants.JULIAN_DAY;

    private static final int TRIALS = 9;
    private static final int HIGHEST_DEGREE = 36;

    private final @Nullable Propagator propagator;

    private Coasts(@Nullable Propagator propagator) {
        this.propagator = propagator;
    }

    /** Of several models, the one that best carries the velocity across the widest intervals. */
    static Coasts bestFor(List<Segment> segments, FileContext context) {
        PriorityQueue<RowInterval.Ends> widest = new PriorityQueue<>(Comparator.comparingDouble(RowInterval.Ends::arc));
        for (Segment segment : segments) {
            for (int row = 0; row < segment.rows().size() - 1; row++) {
                RowInterval.Ends ends = segment.ends(row);
                if (ends.step() > SHORT_STEP) {
                    widest.add(ends);
                }
                if (widest.size() > TRIALS) {
                    widest.remove();
                }
            }
        }
        Coasts best = POINT_MASS;
        double least = best.score(widest);
        for (Environment forces : widest.isEmpty() ? List.<Environment>of() : models(context)) {
            Coasts coasts = new Coasts(new FastPropagator(context.almanac(), forces, context.epoch()));
            double score = coasts.score(widest);
            if (score < least) {
                best = coasts;
                least = score;
            }
        }
        return best;
    }

    private static List<Environment> models(FileContext context) {
        CentralBody body = context.body();
        int most = Math.min(HIGHEST_DEGREE, context.almanac().maxGravityDegree(body));
        return Stream.of(
                        model(body, 2, 0, false),
                        model(body, 4, 4, false),
                        model(body, 8, 8, false),
                        model(body, 8, 8, true),
                        model(body, most, most, true))
                .distinct()
                .toList();
    }

    private static Environment model(CentralBody body, int degree, int order, boolean thirdBodies) {
        return new Environment(body, degree, order, Optional.empty(), thirdBodies, thirdBodies, false);
    }

    /** In logarithms, so that an interval with a burn in it has no more say than any other. */
    private double score(Collection<RowInterval.Ends> intervals) {
        return intervals.stream()
                .mapToDouble(ends -> Math.log(
                        1e-9 + new RowInterval(ends, this).velocityMiss().getNorm()))
                .sum();
    }

    /** The flight through a row, good from its time to another. */
    Trajectory through(State row, double until) {
        double span = Math.abs(until - row.time());
        if (propagator != null && span > SHORT_STEP && span < LONGEST_FLIGHT) {
            try {
                Trajectory flown = propagator.coast(row, Surfaces.POINT);
                flown.at(until);
                return flown;
            } catch (TrajectoryEndException intoTheGround) {
                return conic(row);
            }
        }
        return conic(row);
    }

    private static Trajectory conic(State row) {
        return time -> {
            State state = Kepler.propagate(row, time - row.time());
            return state.moved(time, state.position(), state.velocity());
        };
    }
}
