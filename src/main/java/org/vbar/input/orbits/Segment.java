package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.List;
import org.vbar.orbit.State;

/**
 * Rows of an ephemeris with no impulse between them.
 *
 * @param rows in order of time
 * @param start the first time that may be used, which need not be that of the first row
 */
record Segment(List<State> rows, double start, double stop) {
    /** A change of step beyond this marks a burn, as in NASA's ISS files. */
    private static final double STEP_RATIO = 4;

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

    /** A row and the next. */
    RowInterval.Ends ends(int row) {
        return new RowInterval.Ends(rows.get(row), rows.get(row + 1));
    }

    /** Its start, and the rows at which the step changes sharply. */
    List<Double> joints() {
        List<Double> joints = new ArrayList<>(List.of(start));
        for (int row = 1; row < rows.size() - 1; row++) {
            double ratio = ends(row).step() / ends(row - 1).step();
            if (ratio > STEP_RATIO || ratio < 1 / STEP_RATIO) {
                joints.add(rows.get(row).time());
            }
        }
        return joints;
    }
}
