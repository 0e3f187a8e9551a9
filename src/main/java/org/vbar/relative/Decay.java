package org.vbar.relative;

import java.util.function.DoubleFunction;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.orbits.EquinoctialLongitudeArgumentUtility;
import org.vbar.orbit.State;

/**
 * What drag does to one vehicle's mean elements, if every revolution meets the air that the first one does. The rates
 * are a Fourier series in time, so the dip at perigee and the bulge by day act when they should, and legs shorter than
 * a revolution come out right.
 */
final class Decay {
    private static final int SAMPLES = 32;
    private static final int HARMONICS = 6;

    /** Seconds of drag to take as one kick: long enough to stand clear of rounding. */
    private static final double KICK = 10;

    /**
     * No orbit passes through air this low twice, and a leg on such an orbit, as after a launch, mostly ends before it
     * does once. Its drag would ring through the whole series.
     */
    private static final double LOWEST = 120e3;

    private final SecularDrift drift;
    private final double[][] cosines = new double[HARMONICS + 1][6];
    private final double[][] sines = new double[HARMONICS + 1][6];

    /** Samples the drag along {@code path}, the vehicle's osculating state by seconds from the start. */
    Decay(SecularDrift drift, DoubleFunction<State> path, Reference.Drag drag) {
        this.drift = drift;
        Elements start = drift.start();
        double ex = start.ex();
        double ey = start.ey();
        double first = EquinoctialLongitudeArgumentUtility.meanToTrue(ex, ey, start.longitude());
        double etaCubed = Math.pow(1 - ex * ex - ey * ey, 1.5);
        // Even steps of true longitude crowd the samples at perigee, where the air is.
        for (int i = 0; i < SAMPLES; i++) {
            double longitude = first + 2 * Math.PI * (i + 0.5) / SAMPLES;
            double phase = EquinoctialLongitudeArgumentUtility.trueToMean(ex, ey, longitude) - start.longitude();
            double seconds = phase / drift.longitudeRate();
            State state = path.apply(seconds);
            if (state.altitude() < LOWEST) {
                continue;
            }
            Vector3D kicked = state.velocity().add(KICK, drag.acceleration(state));
            double[] change = drift.turn(Elements.of(state.withVelocity(kicked)).minus(Elements.of(state)), -seconds);
            double rho = 1 + ex * FastMath.cos(longitude) + ey * FastMath.sin(longitude);
            double weight = etaCubed / (rho * rho * SAMPLES * KICK);
            cosines[0] = Six.plus(cosines[0], weight, change);
            for (int k = 1; k <= HARMONICS; k++) {
                cosines[k] = Six.plus(cosines[k], 2 * weight * FastMath.cos(k * phase), change);
                sines[k] = Six.plus(sines[k], 2 * weight * FastMath.sin(k * phase), change);
            }
        }
    }

    /** The change of the elements so far, with the drift that it has caused. */
    double[] after(double seconds) {
        double[] once = Six.plus(new double[6], seconds, cosines[0]);
        double[] twice = Six.plus(new double[6], seconds * seconds / 2, cosines[0]);
        for (int k = 1; k <= HARMONICS; k++) {
            double w = k * drift.longitudeRate();
            double sine = FastMath.sin(w * seconds) / w;
            double versine = (1 - FastMath.cos(w * seconds)) / w;
            for (int i = 0; i < 6; i++) {
                once[i] += cosines[k][i] * sine + sines[k][i] * versine;
                twice[i] += (cosines[k][i] * versine + sines[k][i] * (seconds - sine)) / w;
            }
        }
        return drift.turn(Six.plus(once, 1, drift.growth(twice)), seconds);
    }
}
