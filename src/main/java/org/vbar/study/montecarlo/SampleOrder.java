package org.vbar.study.montecarlo;

import java.io.Serializable;
import org.vbar.simulation.PropagatorKind;

/**
 * Which samples to fly. Shard I of N has the indices I - 1, I - 1 + N and so on, so that a shard, like a whole study,
 * only grows at its end when more samples are asked for.
 *
 * @param samples of the whole study
 * @param shard from one
 */
public record SampleOrder(long seed, int samples, PropagatorKind propagator, int shard, int shards)
        implements Serializable {
    public static final long USUAL_SEED = 1;

    /** At a kilobyte a row, this many fill 100 GB. */
    public static final int MOST_SAMPLES = 100_000_000;

    public SampleOrder {
        if (samples < 1 || samples > MOST_SAMPLES || shard < 1 || shard > shards) {
            throw new IllegalArgumentException("no such order: shard " + shard + "/" + shards + " of " + samples);
        }
    }

    public SampleOrder(long seed, int samples, PropagatorKind propagator) {
        this(seed, samples, propagator, 1, 1);
    }

    public SampleOrder whole() {
        return new SampleOrder(seed, samples, propagator);
    }

    public boolean isWhole() {
        return shards == 1;
    }

    /** How many samples fall to this shard. */
    public long rows() {
        return ((long) samples + shards - shard) / shards;
    }

    public long indexOf(long row) {
        return row * shards + shard - 1;
    }
}
