package org.vbar.steps.thrust;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.SinCos;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/** Gauss's equations to first order about a draft, each cell on its own, so that the draft need not be a flight yet. */
final class Linearization {
    private static final double NUDGE = 1e-7;
    /** The most by which one step may change an element, beyond which first order says little. */
    private static final double TRUSTED = 0.2;

    private static final int MOST_HALVINGS = 12;

    private final ThrustDraft draft;
    /** For each node, what a unit of each of the five elements and of the three accelerations adds to its change. */
    private final Equinoctial[][] slopes;
    /** By how much each cell ends off the start of the next. */
    private final Equinoctial[] gaps;

    Linearization(ThrustDraft draft) {
        this.draft = draft;
        LongitudeGrid grid = draft.grid();
        slopes = new Equinoctial[draft.nodes()][8];
        gaps = new Equinoctial[draft.nodes()];
        Equinoctial[] nudges = new Equinoctial[5];
        Arrays.setAll(nudges, element -> Equinoctial.of(index -> index == element ? NUDGE : 0));
        for (int node = 0; node < draft.nodes(); node++) {
            Equinoctial x = draft.elements(node);
            LocalVector thrust = draft.acting(node);
            Equinoctial change = grid.change(node, x, thrust);
            gaps[node] = x.minus(draft.elements(node + 1)).plus(1, change);
            for (int element = 0; element < 5; element++) {
                slopes[node][element] = grid.change(node, x.plus(1, nudges[element]), thrust)
                        .minus(change)
                        .times(1 / NUDGE);
            }
            // A hundredth of a m/s over the cell is well clear of both rounding and curvature.
            double push = 0.01 / grid.seconds(node, x);
            for (Axis axis : Axis.values()) {
                slopes[node][5 + axis.index()] = grid.change(node, x, thrust.with(axis, thrust.get(axis) + push))
                        .minus(change)
                        .times(1 / push);
            }
        }
    }

    /** What thrust at each node does to the end, and what it has to do there to reach an aim. */
    Influence influence(Equinoctial aim) {
        Equinoctial[] rows = new Equinoctial[6];
        Arrays.setAll(rows, row -> Equinoctial.of(index -> index == row ? 1 : 0));
        double[] effects = new double[18 * draft.nodes()];
        RealVector wanted = new ArrayRealVector(6);
        for (int row = 0; row < 6; row++) {
            double sum = aim.get(row) - draft.elements(draft.nodes()).get(row);
            for (int node = draft.nodes() - 1; node >= 0; node--) {
                LocalVector effect = perSpeed(node, rows[row]);
                effects[18 * node + 3 * row] = effect.radial();
                effects[18 * node + 3 * row + 1] = effect.along();
                effects[18 * node + 3 * row + 2] = effect.cross();
                sum += draft.seconds(node) * effect.dot(draft.thrust(node)) - rows[row].dot(gaps[node]);
                rows[row] = before(node, rows[row]);
            }
            wanted.setEntry(row, sum);
        }
        return new Influence(draft, effects, wanted);
    }

    /** What a m/s at each node adds to the cost of the later ones, by changing how long their cells last. */
    LocalVector[] laterCosts(DoubleUnaryOperator cost) {
        LocalVector[] costs = new LocalVector[draft.nodes()];
        Equinoctial row = Equinoctial.ZERO;
        for (int node = draft.nodes() - 1; node >= 0; node--) {
            costs[node] = perSpeed(node, row);
            Equinoctial x = draft.elements(node);
            SinCos angle = draft.grid().angle(node);
            double byShape = -2 / x.nearness(angle);
            row = before(node, row)
                    .plus(
                            draft.seconds(node)
                                    * cost.applyAsDouble(draft.thrust(node).norm()),
                            new Equinoctial(3 / x.size(), byShape * angle.cos(), byShape * angle.sin(), 0, 0, 0));
        }
        return costs;
    }

    /** The draft with another thrust, or with as much of the way to it as can be trusted. */
    record Advance(ThrustDraft draft, boolean whole) {}

    Optional<Advance> towards(LocalVector[] thrust) {
        int nodes = draft.nodes();
        Equinoctial[] moves = new Equinoctial[nodes + 1];
        moves[0] = Equinoctial.ZERO;
        double largest = 0;
        for (int node = 0; node < nodes; node++) {
            LocalVector more = thrust[node].minus(draft.thrust(node)).times(draft.lit(node));
            Equinoctial move = moves[node].plus(1, gaps[node]);
            for (int element = 0; element < 5; element++) {
                move = move.plus(moves[node].get(element), slopes[node][element]);
            }
            move = move.plus(more.radial(), slopes[node][5])
                    .plus(more.along(), slopes[node][6])
                    .plus(more.cross(), slopes[node][7]);
            moves[node + 1] = move;
            largest = Math.max(
                    largest,
                    Math.max(
                            Math.abs(move.size()) / draft.elements(node).size(),
                            Math.max(move.eccentricity(), Math.abs(move.hx()) + Math.abs(move.hy()))));
        }
        double share = Math.min(1, TRUSTED / largest);
        for (int halving = 0; halving < MOST_HALVINGS && share > 0; halving++, share /= 2) {
            Equinoctial[] path = new Equinoctial[nodes + 1];
            LocalVector[] between = new LocalVector[nodes];
            double part = share;
            Arrays.setAll(path, node -> draft.elements(node).plus(part, moves[node]));
            Arrays.setAll(between, node -> draft.thrust(node).times(1 - part).plus(thrust[node].times(part)));
            ThrustDraft next = new ThrustDraft(draft.grid(), draft.propulsion(), path, between);
            if (next.isSound()) {
                return Optional.of(new Advance(next, share == 1));
            }
        }
        return Optional.empty();
    }

    /** Carries the gradient of something at the end back across a node. */
    private Equinoctial before(int node, Equinoctial row) {
        Equinoctial[] slope = slopes[node];
        return row.plus(
                1,
                new Equinoctial(
                        row.dot(slope[0]),
                        row.dot(slope[1]),
                        row.dot(slope[2]),
                        row.dot(slope[3]),
                        row.dot(slope[4]),
                        0));
    }

    private LocalVector perSpeed(int node, Equinoctial row) {
        double seconds = draft.grid().seconds(node, draft.elements(node));
        return new LocalVector(
                row.dot(slopes[node][5]) / seconds,
                row.dot(slopes[node][6]) / seconds,
                row.dot(slopes[node][7]) / seconds);
    }
}
