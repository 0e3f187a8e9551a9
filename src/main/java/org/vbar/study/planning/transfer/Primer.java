package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/**
 * Lawden's primer vector along a sketch: how much of the cost a small burn at a place would take over from the others, for each
 * m/s of its own. At a minimum its size is one at the burns and less everywhere else.
 */
@SuppressWarnings("ArrayRecordComponent")
record Primer(Transfer transfer, Sketch sketch, double[] multipliers) {
    /** The stride with which peaks are looked for. */
    static final double STRIDE = Math.PI / 12;

    /** Of a long coast, this many revolutions are looked at near each end. */
    private static final double NEAR = 1.6;

    private static final int SAMPLED_REVOLUTIONS = 4;
    private static final double NUDGE = 1e-3;

    /** What a unit burn at a place does to the misses, and then to the floor on the way to each of the sketch's burns. */
    static RealMatrix effects(Transfer transfer, Sketch sketch, double place) {
        double[][] columns = new double[3][];
        int index = sketch.indexFor(place);
        for (int part = 0; part < 3; part++) {
            Axis axis = Axis.at(part);
            Transfer.Outcome up = transfer.fly(sketch.plus(place, LocalVector.ZERO.with(axis, NUDGE)));
            Transfer.Outcome down = transfer.fly(sketch.plus(place, LocalVector.ZERO.with(axis, -NUDGE)));
            double[] column = new double[Transfer.MISSES + sketch.size()];
            Arrays.setAll(column, row -> {
                int kick = row - Transfer.MISSES;
                int breach = Transfer.BREACHES * (kick < index ? kick : kick + 1) + Transfer.FLOOR_ROW;
                return (kick < 0
                                ? up.misses()[row] - down.misses()[row]
                                : up.breaches()[breach] - down.breaches()[breach])
                        / (2 * NUDGE);
            });
            columns[part] = column;
        }
        return new Array2DRowRealMatrix(columns, false).transpose();
    }

    /** Where a burn is likely to pay: near the ends of each coast, and in a few revolutions between. */
    static List<LeastImpulses.Window> windows(Sketch sketch, double stride) {
        List<LeastImpulses.Window> windows = new ArrayList<>();
        double near = 2 * Math.PI * NEAR;
        for (int i = 0; i < sketch.size(); i++) {
            double to = sketch.kick(i).place();
            double span = Math.max(0, sketch.coastBefore(i));
            if (span < 2 * near + 4 * Math.PI * SAMPLED_REVOLUTIONS) {
                windows.add(new LeastImpulses.Window(to - span, to, stride));
                continue;
            }
            windows.add(new LeastImpulses.Window(to - span, to - span + near, stride));
            for (int sample = 1; sample <= SAMPLED_REVOLUTIONS; sample++) {
                double middle = to - span + span * sample / (SAMPLED_REVOLUTIONS + 1);
                windows.add(new LeastImpulses.Window(middle - Math.PI, middle + Math.PI, stride));
            }
            windows.add(new LeastImpulses.Window(to - near, to, stride));
        }
        return windows;
    }

    LocalVector at(double place) {
        double[] weights = Arrays.copyOf(multipliers, Transfer.MISSES + sketch.size());
        for (int i = 0; i < sketch.size(); i++) {
            weights[Transfer.MISSES + i] = multipliers[Transfer.MISSES + Transfer.BREACHES * i + Transfer.FLOOR_ROW];
        }
        double[] parts = effects(transfer, sketch, place).preMultiply(weights);
        return new LocalVector(-parts[0], -parts[1], -parts[2]);
    }

    /** The places, clear of the burns, where its size has a peak above a level; the highest first. */
    List<Double> peaksAbove(double level) {
        Map<Double, Double> peaks = new HashMap<>();
        for (LeastImpulses.Window window : windows(sketch, STRIDE)) {
            int steps = (int) Math.ceil((window.to() - window.from()) / STRIDE) + 1;
            double[] places = IntStream.rangeClosed(0, steps)
                    .mapToDouble(i -> window.from() + (window.to() - window.from()) * i / steps)
                    .toArray();
            double[] sizes =
                    DoubleStream.of(places).map(place -> at(place).norm()).toArray();
            for (int i = 0; i <= steps; i++) {
                double place = places[i];
                boolean clear = sketch.kicks().stream().allMatch(kick -> Math.abs(kick.place() - place) > STRIDE / 3);
                if (clear
                        && sizes[i] > level
                        && sizes[i] >= sizes[Math.max(0, i - 1)]
                        && sizes[i] >= sizes[Math.min(steps, i + 1)]) {
                    peaks.put(place, sizes[i]);
                }
            }
        }
        return peaks.keySet().stream()
                .sorted(Comparator.comparing(peaks::get).reversed())
                .toList();
    }
}
