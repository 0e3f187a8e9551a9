package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.vbar.orbit.State;

/**
 * Rows of an ephemeris with no impulse between them.
 *
 * @param rows in order of time
 * @param start the first time that may be used; rows outside the span only steady the interpolation
 */
record Segment(List<State> rows, double start, double stop) {
    /** A change of step beyond this marks a burn, as in NASA's ISS files, and would make a polynomial ring. */
    private static final double STEP_RATIO = 4;

    /** Over this angle of orbit, two rows alone are good to about a centimetre. */
    private static final double SHORT_ARC = 0.025;

    /** Beyond this angle between rows, four of them leave more than a centimetre. */
    private static final double LONG_ARC = 0.35;

    /** The last row at or before a time, but never the last of several. */
    int rowBefore(double time) {
        int low = 0;
        int high = rows.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (rows.get(middle).time() <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Its start, and the rows that no polynomial reaches across. */
    List<Double> joints() {
        List<Double> joints = new ArrayList<>(List.of(start));
        for (int row = 1; row < rows.size() - 1; row++) {
            if (!alike(row - 1, row)) {
                joints.add(rows.get(row).time());
            }
        }
        return joints;
    }

    /** The angle that the vehicle turns through from a row to the next. */
    double arcAfter(int row) {
        return stepAfter(row)
                * Math.max(rows.get(row).angularRate(), rows.get(row + 1).angularRate());
    }

    /** Position against the time since a row, matching the positions and velocities of the rows around. */
    HermiteInterpolator polynomial(int row) {
        int first = row;
        int last = Math.min(row + 1, rows.size() - 1);
        if (last > first) {
            int wanted = arcAfter(row) > LONG_ARC ? 6 : 4;
            while (last - first + 1 < wanted) {
                boolean left = first > 0 && alike(row, first - 1);
                boolean right = last < rows.size() - 1 && alike(row, last);
                if (!left && !right && arcAfter(row) > SHORT_ARC) {
                    // Uneven neighbours are then better than none.
                    left = first > 0;
                    right = last < rows.size() - 1;
                }
                if (left && (!right || row - first < last - row)) {
                    first--;
                } else if (right) {
                    last++;
                } else {
                    break;
                }
            }
        }
        HermiteInterpolator polynomial = new HermiteInterpolator();
        for (State state : rows.subList(first, last + 1)) {
            polynomial.addSamplePoint(
                    state.time() - rows.get(row).time(),
                    state.position().toArray(),
                    state.velocity().toArray());
        }
        return polynomial;
    }

    private boolean alike(int row, int other) {
        double ratio = stepAfter(other) / stepAfter(row);
        return ratio <= STEP_RATIO && ratio >= 1 / STEP_RATIO;
    }

    private double stepAfter(int row) {
        return rows.get(row + 1).time() - rows.get(row).time();
    }
}
