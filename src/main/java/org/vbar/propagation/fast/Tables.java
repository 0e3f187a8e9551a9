package org.vbar.propagation.fast;

import org.jspecify.annotations.Nullable;
import org.vbar.environment.Memo;
import org.vbar.environment.Surroundings;

/**
 * What all of one engine's trajectories share.
 *
 * @param attitudes for each hour, the body-fixed axes at its middle, row by row in EME2000
 */
record Tables(
        Surroundings surroundings,
        @Nullable Harmonics harmonics,
        @Nullable DensityTable density,
        Memo<double[]> attitudes) {
    static final double HOUR = 3600;

    static Tables of(Surroundings surroundings) {
        return new Tables(
                surroundings,
                surroundings
                        .gravity()
                        .map(field -> new Harmonics(field, surroundings.epoch()))
                        .orElse(null),
                surroundings
                        .air()
                        .map(air -> new DensityTable(surroundings, air))
                        .orElse(null),
                new Memo<>(8192, hour -> {
                    double[][] m =
                            surroundings.rotation().at((hour + 0.5) * HOUR).getMatrix();
                    return new double[] {m[0][0], m[0][1], m[0][2], m[1][0], m[1][1], m[1][2], m[2][0], m[2][1], m[2][2]
                    };
                }));
    }
}
