package org.vbar.propagation.nearby;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.propagation.Trajectory;

/**
 * How departures from a {@link ReferenceCoast} grow, to first order, and how far that can be trusted. Both are measured by
 * integrating coasts that depart in known ways. Safe to share between threads.
 */
final class TransitionTable {

    /** Radians between nodes. */
    static final double SPACING = 2 * Math.PI / 40;

    /** The nodes before the start, for a vehicle that is late, and for interpolation. */
    private static final int EARLY = 3;

    private static final int ELEMENTS = ReferenceCoast.ELEMENTS;
    private static final int PARTS = ReferenceCoast.PARTS;
    private static final int MATRIX = ELEMENTS * PARTS;

    /** Departures in all parts at once, which show the errors that come of their products. */
    private static final double[][] MIXED = {
        {1, 1, 1, 1, 1, 1, 1, 1}, {1, -1, 1, -1, -1, 1, 1, -1}, {-1, 1, 1, -1, 1, 1, 1, 1}
    };

    /** The error that is let stand after a time, in metres and m/s. It is a hundredth of what a study's check allows. */
    private static final double TOLERANCE = 0.02;

    private static final double TOLERANCE_RATE = 2e-4;

    final ReferenceCoast reference;
    private final double step;
    private final int nodes;

    /** For each node, the transition matrix from the start, row by row. */
    private final double[] matrices;

    /** For each number of nodes flown, the square of the largest departure that stays within the tolerance. */
    private final double[] trusted;

    /**
     * Tabulates so many seconds.
     *
     * @throws NoSolutionException if some coast nearby cannot be flown that long
     */
    TransitionTable(ReferenceCoast reference, double seconds) {
        this.reference = reference;
        this.step = SPACING * reference.pace;
        this.nodes = (int) (seconds / step) + 2 * EARLY;
        this.matrices = new double[nodes * MATRIX];
        this.trusted = new double[nodes - EARLY];
        List<PlaneElements> own = IntStream.range(0, nodes)
                .mapToObj(node -> reference.elements(reference.flight().at(timeOf(node))))
                .toList();
        double[] errors = new double[nodes];
        for (int part = 0; part < PARTS; part++) {
            if (part < ELEMENTS
                    || (part == ReferenceCoast.DRAG
                                    ? reference.surfaces.dragArea()
                                    : reference.surfaces.radiationArea())
                            > 0) {
                measureColumn(part, own, errors);
            }
        }
        for (double[] mixed : MIXED) {
            noteErrors(mixed, departures(mixed, own), errors);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int flown = 0; flown < trusted.length; flown++) {
            least = Math.min(least, (TOLERANCE + TOLERANCE_RATE * flown * step) / errors[EARLY + flown]);
            trusted[flown] = least;
        }
    }

    private double timeOf(int node) {
        return reference.start.time() + (node - EARLY) * step;
    }

    private void measureColumn(int part, List<PlaneElements> own, double[] errors) {
        double[] unit = new double[PARTS];
        unit[part] = -1;
        double[][] less = departures(unit, own);
        unit[part] = 1;
        double[][] more = departures(unit, own);
        for (int node = 0; node < nodes; node++) {
            for (int row = 0; row < ELEMENTS; row++) {
                matrices[node * MATRIX + row * PARTS + part] = (more[node][row] - less[node][row]) / 2;
            }
        }
        noteErrors(unit, more, errors);
    }

    private double[][] departures(double[] first, List<PlaneElements> own) {
        Trajectory other = reference.fly(first);
        double[][] departures = new double[nodes][];
        double delay = first[0] * reference.delay();
        for (int node = 0; node < nodes; node++) {
            PlaneElements here = own.get(node);
            PlaneElements there = reference.match(
                    other, here.longitude(), here.time() + delay, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            if (there == null) {
                throw new NoSolutionException("a coast strays from its reference");
            }
            departures[node] = reference.departure(here, there);
            delay = there.time() - here.time();
        }
        return departures;
    }

    /** Keeps the worst error at each node, for a departure of size one. It grows as the square. */
    private void noteErrors(double[] first, double[][] flown, double[] errors) {
        double[] left = new double[PARTS];
        for (int node = 0; node < nodes; node++) {
            for (int row = 0; row < ELEMENTS; row++) {
                left[row] = flown[node][row] - product(node, row, first);
            }
            errors[node] = Math.max(errors[node], reference.metres(left) / square(first));
        }
    }

    private double product(int node, int row, double[] first) {
        int at = node * MATRIX + row * PARTS;
        double sum = 0;
        for (int part = 0; part < PARTS; part++) {
            sum = Math.fma(matrices[at + part], first[part], sum);
        }
        return sum;
    }

    private static double square(double[] parts) {
        double sum = 0;
        for (double part : parts) {
            sum += part * part;
        }
        return sum;
    }

    /** The earliest time of the reference that can be read. */
    double first() {
        return timeOf(1);
    }

    double last() {
        return timeOf(nodes - 3);
    }

    /**
     * For how many seconds a departure can be trusted; negative if not at all.
     *
     * @param slack how many times the usual error is let stand
     */
    double trustedFor(double[] departure, double slack) {
        double size = square(departure) / slack;
        int low = -1;
        int high = trusted.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (size <= trusted[middle]) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low * step;
    }

    /** The error in metres that a departure is trusted to stay within for so many seconds. */
    double error(double[] departure, double seconds) {
        int flown = (int) Math.min(trusted.length - 1, Math.ceil(seconds / step));
        return Math.max(1, square(departure) / trusted[flown]) * (TOLERANCE + TOLERANCE_RATE * flown * step);
    }

    /** The departure at the reference's start that leads to one at a time. */
    double[] origin(double[] departure, double time) {
        Stencil stencil = stencil(time);
        double[][] matrix = new double[ELEMENTS][ELEMENTS];
        double[] free = new double[ELEMENTS];
        for (int row = 0; row < ELEMENTS; row++) {
            for (int part = 0; part < ELEMENTS; part++) {
                matrix[row][part] = entry(stencil, row, part);
            }
            free[row] = departure[row]
                    - entry(stencil, row, ReferenceCoast.DRAG) * departure[ReferenceCoast.DRAG]
                    - entry(stencil, row, ReferenceCoast.RADIATION) * departure[ReferenceCoast.RADIATION];
        }
        RealVector solved = new LUDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .solve(new ArrayRealVector(free, false));
        double[] origin = departure.clone();
        for (int row = 0; row < ELEMENTS; row++) {
            origin[row] = solved.getEntry(row);
        }
        return origin;
    }

    /** The departure at a time of the reference, from that at its start. */
    double[] departure(double[] origin, double time) {
        Stencil stencil = stencil(time);
        double[] departure = new double[ELEMENTS];
        for (int row = 0; row < ELEMENTS; row++) {
            departure[row] = part(stencil, row, origin);
        }
        return departure;
    }

    /** Its first part alone, in seconds. */
    double delay(double[] origin, double time) {
        return part(stencil(time), 0, origin) * reference.delay();
    }

    /** The weights of a cubic through four nodes. */
    private record Stencil(int node, double a, double b, double c, double d) {}

    private Stencil stencil(double time) {
        double place = (time - reference.start.time()) / step + EARLY;
        int node = Math.max(1, Math.min(nodes - 3, (int) place));
        double u = place - node;
        return new Stencil(
                node - 1,
                -u * (u - 1) * (u - 2) / 6,
                (u + 1) * (u - 1) * (u - 2) / 2,
                -(u + 1) * u * (u - 2) / 2,
                (u + 1) * u * (u - 1) / 6);
    }

    private double part(Stencil at, int row, double[] origin) {
        return at.a * product(at.node, row, origin)
                + at.b * product(at.node + 1, row, origin)
                + at.c * product(at.node + 2, row, origin)
                + at.d * product(at.node + 3, row, origin);
    }

    private double entry(Stencil at, int row, int part) {
        int index = at.node * MATRIX + row * PARTS + part;
        return at.a * matrices[index]
                + at.b * matrices[index + MATRIX]
                + at.c * matrices[index + 2 * MATRIX]
                + at.d * matrices[index + 3 * MATRIX];
    }
}
