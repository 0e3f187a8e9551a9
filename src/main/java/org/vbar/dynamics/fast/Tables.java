package org.vbar.dynamics.fast;

import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.world.Memo;
import org.vbar.dynamics.world.World;

/**
 * What all of one engine's trajectories share.
 *
 * @param attitudes for each hour, the Earth-fixed axes at its middle, row by row in EME2000
 */
record Tables(
        World world,
        @Nullable Harmonics harmonics,
        @Nullable DensityTable density,
        Memo<double[]> attitudes) {
    static final double HOUR = 3600;

    static Tables of(World world) {
        return new Tables(
                world,
                world.gravity()
                        .map(field -> new Harmonics(field, world.epoch()))
                        .orElse(null),
                world.air().map(air -> new DensityTable(world, air)).orElse(null),
                new Memo<>(8192, hour -> {
                    double[][] m = world.rotation().at((hour + 0.5) * HOUR).getMatrix();
                    return new double[] {m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2]
                    };
                }));
    }
}
