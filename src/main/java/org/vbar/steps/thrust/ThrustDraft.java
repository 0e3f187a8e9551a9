package org.vbar.steps.thrust;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.vbar.environment.Sunlight;
import org.vbar.orbit.LocalVector;

/** An acceleration at each node of a grid, and the path that it is taken to give. Until it settles, the two disagree. */
final class ThrustDraft {
    private final LongitudeGrid grid;
    private final Propulsion propulsion;
    private final Equinoctial[] path;
    private final LocalVector[] thrust;
    private final double[] lit;
    private final double[] seconds;
    private final double[] limits;

    ThrustDraft(LongitudeGrid grid, Propulsion propulsion, Equinoctial[] path, LocalVector[] thrust) {
        this.grid = grid;
        this.propulsion = propulsion;
        this.path = path;
        this.thrust = thrust;
        lit = new double[grid.nodes()];
        Arrays.fill(lit, 1);
        propulsion.sunlight().ifPresent(this::shade);
        seconds = new double[grid.nodes()];
        limits = new double[grid.nodes()];
        double spent = 0;
        for (int node = 0; node < grid.nodes(); node++) {
            seconds[node] = lit[node] * grid.seconds(node, path[node]);
            limits[node] = propulsion.limit(spent);
            spent += seconds[node] * thrust[node].norm();
        }
    }

    /** No thrust yet, on a path that turns from the coast of one orbit into the coast of the other. */
    static ThrustDraft between(LongitudeGrid grid, Propulsion propulsion, Equinoctial start, Equinoctial end) {
        int nodes = grid.nodes();
        Equinoctial[] leaving = grid.fly(start, node -> LocalVector.ZERO);
        Equinoctial[] path = new Equinoctial[nodes + 1];
        Equinoctial arriving = end;
        path[nodes] = end;
        for (int node = nodes - 1; node >= 0; node--) {
            arriving = arriving.minus(grid.change(node, arriving, LocalVector.ZERO));
            // Under steady thrust the inverse fourth power of the size changes evenly with the longitude.
            double ratio = start.size() / end.size();
            double even = (double) node / nodes;
            double share = Math.abs(ratio - 1) < 1e-3
                    ? even
                    : (Math.pow(1 + even * (Math.pow(ratio, 4) - 1), -0.25) - 1) / (1 / ratio - 1);
            path[node] = leaving[node].plus(share, arriving.minus(leaving[node]));
        }
        for (int node = 0; node < nodes; node++) {
            path[node + 1] = path[node + 1].at(path[node].time()
                    + grid.change(node, path[node], LocalVector.ZERO).time());
        }
        LocalVector[] none = new LocalVector[nodes];
        Arrays.fill(none, LocalVector.ZERO);
        return new ThrustDraft(grid, propulsion, path, none);
    }

    /** What is left of this draft on a later grid, flown from a start with no more thrust than there is. */
    ThrustDraft flown(LongitudeGrid later, Propulsion now, Equinoctial start) {
        LocalVector[] kept = new LocalVector[later.nodes()];
        LocalVector[] acting = new LocalVector[later.nodes()];
        double stronger = now.limit(0) / limits[below(later.longitude(0))];
        for (int node = 0; node < kept.length; node++) {
            int below = below(later.longitude(node));
            double part = Math.max(0, Math.min(1, grid.place(later.longitude(node)) - below));
            LocalVector wanted = thrust[below].times(1 - part).plus(thrust[below + 1].times(part));
            kept[node] = wanted.times(Math.min(1, stronger * limits[below] / wanted.norm()));
            acting[node] = kept[node].times(lit[below] * (1 - part) + lit[below + 1] * part);
        }
        ThrustDraft draft = new ThrustDraft(later, now, later.fly(start, node -> acting[node]), kept);
        return now.sunlight().isEmpty() || !draft.isSound()
                ? draft
                : new ThrustDraft(later, now, later.fly(start, draft::acting), kept);
    }

    ThrustDraft flown() {
        return flown(grid, propulsion, path[0]);
    }

    private int below(double longitude) {
        return Math.max(0, Math.min(nodes() - 2, (int) grid.place(longitude)));
    }

    private void shade(Sunlight sunlight) {
        if (!isSound()) {
            return;
        }
        double[] margins = new double[nodes()];
        Arrays.setAll(margins, node -> sunlight.margin(grid.model().place(path[node], grid.angle(node))));
        for (int node = 0; node < nodes(); node++) {
            double before = node == 0 ? 0 : litShare(margins[node], margins[node - 1]);
            double after = node == nodes() - 1 ? 0 : litShare(margins[node], margins[node + 1]);
            lit[node] = (before + after) / (node == 0 || node == nodes() - 1 ? 1 : 2);
        }
    }

    /** Of the half cell from a node towards its neighbour. */
    private static double litShare(double here, double neighbour) {
        double edge = (here + neighbour) / 2;
        return (here > 0) == (edge > 0) ? (here > 0 ? 1 : 0) : Math.max(here, edge) / Math.abs(here - edge);
    }

    LongitudeGrid grid() {
        return grid;
    }

    Propulsion propulsion() {
        return propulsion;
    }

    int nodes() {
        return grid.nodes();
    }

    /** Before a node, or at {@link #nodes} after the last. */
    Equinoctial elements(int node) {
        return path[node];
    }

    /** While the engine may run. */
    LocalVector thrust(int node) {
        return thrust[node];
    }

    /** Averaged over the node's cell, shadow included. */
    LocalVector acting(int node) {
        return lit[node] == 1 ? thrust[node] : thrust[node].times(lit[node]);
    }

    /** The share of a node's cell in which the engine may run. */
    double lit(int node) {
        return lit[node];
    }

    /** The time for which it may. */
    double seconds(int node) {
        return seconds[node];
    }

    double limit(int node) {
        return limits[node];
    }

    /** The integral over time of a function of the acceleration's size. */
    double total(DoubleUnaryOperator cost) {
        double sum = 0;
        for (int node = 0; node < nodes(); node++) {
            sum += seconds[node] * cost.applyAsDouble(thrust[node].norm());
        }
        return sum;
    }

    /** How far another draft's thrust on the same grid is from this one's, as a share of the larger, by root mean square. */
    double distance(ThrustDraft other) {
        double sum = 0;
        for (int node = 0; node < nodes(); node++) {
            LocalVector gap = thrust[node].minus(other.thrust[node]);
            sum += seconds[node] * gap.dot(gap);
        }
        return sum == 0 ? 0 : Math.sqrt(sum / Math.max(total(size -> size * size), other.total(size -> size * size)));
    }

    /** Whether the path is on ellipses throughout, and goes forward in time. */
    boolean isSound() {
        for (int node = 0; node < nodes(); node++) {
            if (!path[node + 1].isEllipse() || (node > 0 && path[node].time() <= path[node - 1].time())) {
                return false;
            }
        }
        return true;
    }

    double lowestRadius() {
        return IntStream.range(0, nodes())
                .mapToDouble(node -> grid.model().radius(path[node], grid.angle(node)))
                .min()
                .orElseThrow();
    }

    /** When the engine may last run, or the start if it never may. */
    double lastLit() {
        int node = nodes() - 1;
        while (node > 0 && lit[node] < 0.5) {
            node--;
        }
        return path[node].time();
    }
}
