package org.vbar.navigation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Which states a filter has beyond position, velocity and drag. Its work grows with the cube of their number, so it
 * holds only those in use.
 */
final class Layout {
    static final Layout BARE = new Layout(List.of());

    private static final int FIXED = Trace.DRAG + 1;

    private final Block[] blocks;

    /** The place of each block's first state, and then the number of states. */
    private final int[] places;

    private Layout(List<Block> blocks) {
        this.blocks = blocks.toArray(Block[]::new);
        this.places = new int[blocks.size() + 1];
        places[0] = FIXED;
        for (int i = 0; i < blocks.size(); i++) {
            places[i + 1] = places[i] + blocks.get(i).size();
        }
    }

    /** The biases of a sensor's channel, or with neither, the errors of the thrust in progress. */
    record Block(@Nullable Sensor sensor, Sensor.@Nullable Channel channel) {
        static final Block THRUST = new Block(null, null);

        int size() {
            return channel == null ? 4 : channel.observable().errors();
        }

        boolean isOf(Sensor other) {
            return sensor != null && sensor.name().equals(other.name());
        }

        boolean isOf(Reading reading) {
            return channel != null && channel.observable() == reading.channel().observable() && isOf(reading.sensor());
        }

        double variance() {
            return channel == null ? 0 : channel.bias() * channel.bias();
        }

        double correlationTime() {
            return sensor == null ? Double.POSITIVE_INFINITY : sensor.biasTime();
        }
    }

    int size() {
        return places[blocks.length];
    }

    /** The place of a block's first state, or -1. */
    int find(Block wanted) {
        for (int i = 0; i < blocks.length; i++) {
            if (blocks[i].equals(wanted)) {
                return places[i];
            }
        }
        return -1;
    }

    /** The place of the first bias of a reading, or -1. */
    int find(Reading reading) {
        for (int i = 0; i < blocks.length; i++) {
            if (blocks[i].isOf(reading)) {
                return places[i];
            }
        }
        return -1;
    }

    /** Lets the biases that wander fade for a time. Returns the variance that each state gains in their place. */
    double[] fade(Transition transition, double seconds) {
        double[] renewed = new double[size()];
        for (int i = 0; i < blocks.length; i++) {
            if (Double.isFinite(blocks[i].correlationTime())) {
                double kept = FastMath.exp(-seconds / blocks[i].correlationTime());
                for (int state = places[i]; state < places[i + 1]; state++) {
                    transition.fade(state, kept);
                    renewed[state] = blocks[i].variance() * (1 - kept * kept);
                }
            }
        }
        return renewed;
    }

    boolean has(Sensor sensor) {
        for (Block block : blocks) {
            if (block.isOf(sensor)) {
                return true;
            }
        }
        return false;
    }

    Layout with(Block block) {
        List<Block> more = new ArrayList<>(List.of(blocks));
        more.add(block);
        return new Layout(more);
    }

    Layout without(Predicate<Block> unwanted) {
        return new Layout(Arrays.stream(blocks).filter(unwanted.negate()).toList());
    }

    /** Carries the states of an earlier layout over; a new state is zero. */
    RealMatrix selection(Layout earlier) {
        RealMatrix selection = MatrixUtils.createRealMatrix(size(), earlier.size());
        for (int i = 0; i < FIXED; i++) {
            selection.setEntry(i, i, 1);
        }
        for (Block block : blocks) {
            int from = earlier.find(block);
            for (int i = 0; from >= 0 && i < block.size(); i++) {
                selection.setEntry(find(block) + i, from + i, 1);
            }
        }
        return selection;
    }

    /** The covariance of the states that an earlier layout lacks. */
    RealMatrix newcomers(Layout earlier) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(size(), size());
        for (Block block : blocks) {
            for (int i = 0; earlier.find(block) < 0 && i < block.size(); i++) {
                covariance.setEntry(find(block) + i, find(block) + i, block.variance());
            }
        }
        return covariance;
    }
}
