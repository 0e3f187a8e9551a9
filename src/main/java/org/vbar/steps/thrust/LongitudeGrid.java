package org.vbar.steps.thrust;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.vbar.orbit.LocalVector;

/** Evenly spaced longitudes. The forces act at each node for the cell round it, and between nodes the chaser coasts. */
final class LongitudeGrid {
    private static final int FEWEST_CELLS = 64;
    private static final int CELLS_PER_TURN = 32;
    /** Beyond this many turns half as many cells do, since what they leave out averages away. */
    private static final int MANY_TURNS = 60;

    private final GaussModel model;
    private final double first;
    private final double spacing;
    private final int cells;
    /** At the nodes and half way between them. */
    private final SinCos[] angles;

    LongitudeGrid(GaussModel model, double first, double last, double eccentricity) {
        this.model = model;
        this.first = first;
        double turns = Math.abs(last - first) / (2 * Math.PI);
        // An eccentric orbit spends most of its time in a narrow angle about apogee.
        double perTurn = CELLS_PER_TURN * (turns > MANY_TURNS ? 0.5 : 1) / Math.sqrt(Math.max(0.01, 1 - eccentricity));
        cells = Math.max(FEWEST_CELLS, (int) Math.ceil(turns * perTurn));
        spacing = (last - first) / cells;
        angles = new SinCos[2 * cells + 1];
        Arrays.setAll(angles, half -> FastMath.sinCos(first + half * spacing / 2));
    }

    GaussModel model() {
        return model;
    }

    int nodes() {
        return cells + 1;
    }

    double longitude(int node) {
        return first + node * spacing;
    }

    double last() {
        return longitude(cells);
    }

    /** The number of the node at a longitude, with its fraction. */
    double place(double longitude) {
        return (longitude - first) / spacing;
    }

    SinCos angle(int node) {
        return angles[2 * node];
    }

    /** How long the chaser takes to cross a node's cell. */
    double seconds(int node, Equinoctial x) {
        return width(node) * model.pace(x, angle(node));
    }

    /** The change from just before a node to just before the next, or to the end. */
    Equinoctial change(int node, Equinoctial x, LocalVector thrust) {
        Equinoctial kick = model.kick(x, angle(node), thrust, width(node));
        if (node == cells) {
            return kick;
        }
        Equinoctial after = x.plus(1, kick);
        double simpson = model.pace(after, angles[2 * node])
                + 4 * model.pace(after, angles[2 * node + 1])
                + model.pace(after, angles[2 * node + 2]);
        return kick.at(kick.time() + spacing * simpson / 6);
    }

    /** The elements before each node, and after the last. */
    Equinoctial[] fly(Equinoctial start, IntFunction<LocalVector> thrust) {
        Equinoctial[] path = new Equinoctial[nodes() + 1];
        path[0] = start;
        for (int node = 0; node < nodes(); node++) {
            path[node + 1] = path[node].plus(1, change(node, path[node], thrust.apply(node)));
        }
        return path;
    }

    /** The elements at the end of a coast. */
    Equinoctial coast(Equinoctial start) {
        return fly(start, node -> LocalVector.ZERO)[nodes()];
    }

    private double width(int node) {
        return node == 0 || node == cells ? spacing / 2 : spacing;
    }
}
