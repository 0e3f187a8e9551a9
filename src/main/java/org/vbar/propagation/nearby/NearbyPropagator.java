package org.vbar.propagation.nearby;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.RoughCoast;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;

/**
 * A propagator for flights that stay near one which is known. A coast of any length costs the same few microseconds.
 * Thrust, and whatever departs too far, goes to the propagator that it stands in for.
 */
public final class NearbyPropagator implements Propagator {

    private static final double MOST_ECCENTRICITY = 0.1;

    /** In radians: a coast that is not worth a table, how far a table runs on past its coast, and all that is tabulated. */
    private static final double SHORTEST = 0.3;

    private static final double OVERRUN = 8;
    private static final double BUDGET = 2 * Math.PI * 400;
    private static final int MOST_TABLES = 24;

    /** A known coast gets no table of its own if another holds for it with this share of the tolerance. */
    private static final double SHARED = 0.1;

    /** A rough coast may have so many times the usual error: 5 km after a day. */
    private static final double ROUGH = 300;

    /** A coast of the known flight, up to a time. */
    public record KnownCoast(State from, Surfaces surfaces, double until) {}

    private final Propagator exact;
    private final List<TransitionTable> tables;

    private NearbyPropagator(Propagator exact, List<TransitionTable> tables) {
        this.exact = exact;
        this.tables = List.copyOf(tables);
    }

    /** The coasts that come first are tabulated first, and serve the others where they can. */
    public static NearbyPropagator around(Propagator exact, List<KnownCoast> coasts) {
        List<TransitionTable> tables = new ArrayList<>();
        double left = BUDGET;
        for (KnownCoast coast : coasts) {
            State from = coast.from;
            double radians = Math.min(left, (coast.until - from.time()) * from.meanMotion());
            NearbyCoast.Fit shared = fit(tables, from, coast.surfaces, SHARED);
            if (radians > SHORTEST
                    && from.eccentricity() < MOST_ECCENTRICITY
                    && tables.size() < MOST_TABLES
                    && (shared == null || shared.until() < coast.until)) {
                left -= radians;
                tabulate(exact, coast, (radians + OVERRUN) / from.meanMotion()).ifPresent(tables::add);
            }
        }
        // The first table that holds is then most often the one that holds longest, and the others need no trying.
        tables.sort(Comparator.comparingDouble(TransitionTable::last).reversed());
        return new NearbyPropagator(exact, tables);
    }

    /** Empty for a coast that comes near the ground or the end of its data. */
    private static Optional<TransitionTable> tabulate(Propagator exact, KnownCoast coast, double seconds) {
        try {
            return Optional.of(new TransitionTable(new ReferenceCoast(exact, coast.from, coast.surfaces), seconds));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    private static NearbyCoast.@Nullable Fit fit(
            List<TransitionTable> tables, State from, Surfaces surfaces, double slack) {
        NearbyCoast.Fit best = null;
        for (TransitionTable table : tables) {
            NearbyCoast.Fit fit = best != null && table.last() <= best.until()
                    ? null
                    : NearbyCoast.Fit.of(table, from, surfaces, slack);
            if (fit != null && (best == null || fit.until() > best.until())) {
                best = fit;
            }
        }
        return best;
    }

    @Override
    public Trajectory coast(State from, Surfaces surfaces) {
        return new Unfitted(from, surfaces);
    }

    /** Many coasts are read only at their start, and so need no table. */
    private final class Unfitted implements Trajectory {
        private final State from;
        private final Surfaces surfaces;
        private @Nullable Trajectory flight;

        Unfitted(State from, Surfaces surfaces) {
            this.from = from;
            this.surfaces = surfaces;
        }

        @Override
        public State at(double time) {
            if (time == from.time()) {
                return from;
            }
            if (flight == null) {
                flight = fitted(tables, from, surfaces);
            }
            return flight.at(time);
        }
    }

    private Trajectory fitted(List<TransitionTable> candidates, State from, Surfaces surfaces) {
        NearbyCoast.Fit fit = fit(candidates, from, surfaces, 1);
        if (fit == null) {
            return exact.coast(from, surfaces);
        }
        // A burn that comes sooner than the known flight's has to leave its first table for the next.
        Function<State, Trajectory> onward = state -> fitted(
                candidates.stream()
                        .filter(table -> fit.outlastsTable()
                                && table.last() > fit.table().last())
                        .toList(),
                state,
                surfaces);
        return new NearbyCoast(fit, from, state -> exact.coast(state, surfaces), onward);
    }

    @Override
    public Optional<RoughCoast> roughCoast(State from, Surfaces surfaces, double until) {
        NearbyCoast.Fit fit = fit(tables, from, surfaces, ROUGH);
        if (fit == null || fit.until() < until) {
            return Optional.empty();
        }
        Function<State, Trajectory> integrated = state -> exact.coast(state, surfaces);
        return Optional.of(new RoughCoast(
                new NearbyCoast(fit, from, integrated, integrated),
                time -> fit.table().error(fit.departure(), time - from.time())));
    }

    @Override
    public Trajectory thrust(State from, Surfaces surfaces, Thrust thrust) {
        return exact.thrust(from, surfaces, thrust);
    }

    @Override
    public Vector3D drag(State state, Surfaces surfaces) {
        return exact.drag(state, surfaces);
    }

    @Override
    public Vector3D pole(double time) {
        return exact.pole(time);
    }

    @Override
    public Propagator integrating() {
        return exact;
    }
}
