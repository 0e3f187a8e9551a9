package org.vbar.study.risk;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.vbar.dispersion.RandomStream;

/**
 * All the random numbers of one flight, however many it asks for: those of a plain sample, moved again and again part of the way to those of another. Each move keeps every number a standard normal, independent of the rest.
 */
public record Blend(long sample, List<Move> moves) implements Serializable {
    private static final NormalDistribution NORMAL = new NormalDistribution();

    /**
     * Takes each number x to x sqrt(1 - step^2) + step y, where y is the same number of another sample.
     *
     * @param step from 0 to 1
     */
    public record Move(long sample, double step) implements Serializable {}

    static Blend plain(long sample) {
        return new Blend(sample, List.of());
    }

    Blend moved(long towards, double step) {
        List<Move> more = new ArrayList<>(moves);
        more.add(new Move(towards, step));
        return new Blend(sample, List.copyOf(more));
    }

    /** The blend of a stream that each plain sample has. Uniform numbers are blended as the normal ones of the same rank. */
    RandomStream stream(LongFunction<RandomStream> ofSample) {
        if (moves.isEmpty()) {
            return ofSample.apply(sample);
        }
        RandomStream[] parts = new RandomStream[moves.size() + 1];
        double[] weights = new double[parts.length];
        double left = 1;
        for (int i = moves.size(); i > 0; i--) {
            Move move = moves.get(i - 1);
            parts[i] = ofSample.apply(move.sample);
            weights[i] = left * move.step;
            left *= Math.sqrt(1 - move.step * move.step);
        }
        parts[0] = ofSample.apply(sample);
        weights[0] = left;
        return new RandomStream() {
            @Override
            public double normal() {
                double sum = 0;
                for (int i = 0; i < parts.length; i++) {
                    sum += weights[i] * parts[i].normal();
                }
                return sum;
            }

            @Override
            public double uniform() {
                double sum = 0;
                for (int i = 0; i < parts.length; i++) {
                    sum += weights[i] * sigmas(parts[i].uniform());
                }
                return Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), NORMAL.cumulativeProbability(sum)));
            }
        };
    }

    /** The normal number that has the rank of a uniform one. */
    static double sigmas(double uniform) {
        return NORMAL.inverseCumulativeProbability(uniform);
    }
}
