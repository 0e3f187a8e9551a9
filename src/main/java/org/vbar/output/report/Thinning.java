package org.vbar.output.report;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Chooses the samples that give a curve its shape: Douglas and Peucker's method, worst stretch first, so that it can
 * stop at a budget. A sample is compared with the chord at its own time, which keeps a time cursor true as well.
 */
final class Thinning {
    /** Without these first cuts, a curve that oscillates takes a time that grows with the square of its length. */
    private static final int LONGEST_STRETCH = 512;

    /** How far a chord may pass from a sample. Above zero. */
    @FunctionalInterface
    interface Tolerance {
        double at(int channel, int sample);
    }

    /** The worst sample between two that are kept, and its error in tolerances. */
    private record Stretch(int from, int to, int worst, double error) {}

    private final double[] time;
    private final double[][] channels;
    private final Tolerance tolerance;

    private Thinning(double[] time, double[][] channels, Tolerance tolerance) {
        this.time = time;
        this.channels = channels;
        this.tolerance = tolerance;
    }

    /**
     * The places of the samples to keep, in order. The ends, the corners, and gaps (NaN in the first channel) with
     * their edges are always kept; the budget is for the rest.
     */
    static int[] keep(double[] time, double[][] channels, Tolerance tolerance, BitSet corners, int budget) {
        BitSet kept = (BitSet) corners.clone();
        for (int i = 0; i < time.length; i++) {
            if (Double.isNaN(channels[0][i])) {
                kept.set(Math.max(0, i - 1), Math.min(time.length, i + 2));
            } else if (i % LONGEST_STRETCH == 0 || i == time.length - 1) {
                kept.set(i);
            }
        }
        Thinning curve = new Thinning(time, channels, tolerance);
        PriorityQueue<Stretch> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Stretch::error).reversed());
        int[] first = kept.stream().toArray();
        IntStream.range(1, first.length).forEach(i -> queue.add(curve.stretch(first[i - 1], first[i])));
        for (int left = budget; left > 0 && !queue.isEmpty() && queue.element().error() > 1; left--) {
            Stretch cut = queue.remove();
            kept.set(cut.worst());
            queue.add(curve.stretch(cut.from(), cut.worst()));
            queue.add(curve.stretch(cut.worst(), cut.to()));
        }
        return kept.stream().toArray();
    }

    private Stretch stretch(int from, int to) {
        int worst = from;
        double largest = 0;
        double span = time[to] - time[from];
        for (int i = from + 1; i < to; i++) {
            double part = span > 0 ? (time[i] - time[from]) / span : 0;
            for (int c = 0; c < channels.length; c++) {
                double[] values = channels[c];
                double chord = values[from] + part * (values[to] - values[from]);
                double error = Math.abs(values[i] - chord) / tolerance.at(c, i);
                if (error > largest) {
                    largest = error;
                    worst = i;
                }
            }
        }
        return new Stretch(from, to, worst, largest);
    }
}
