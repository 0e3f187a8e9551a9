package org.vbar.propagation.fast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.potential.GravityFieldFactory;
import org.orekit.forces.gravity.potential.TideSystem;
import org.orekit.frames.Frame;
import org.vbar.orbit.CentralBody;
import org.vbar.propagation.TestFlight;

class HarmonicsTest {
    /** The truth is Orekit's Holmes-Featherstone recursion, on a random field with Kaula's spectrum. */
    @Test
    void largestFieldThatCanBeLoadedIsRightFromEquatorToPole() {
        Random random = new Random(96);
        double[][] c = new double[361][];
        double[][] s = new double[361][];
        for (int n = 0; n < c.length; n++) {
            double size = n < 2 ? 0 : 1e-5 / (n * n);
            c[n] = random.doubles(n + 1).map(u -> size * (2 * u - 1)).toArray();
            s[n] = random.doubles(n + 1).map(u -> size * (2 * u - 1)).toArray();
        }
        var field = GravityFieldFactory.getNormalizedProvider(
                CentralBody.EARTH.radius(), CentralBody.EARTH.mu(), TideSystem.UNKNOWN, c, s);
        var orekit = new HolmesFeatherstoneAttractionModel(Frame.getRoot(), field);
        Harmonics harmonics = new Harmonics(field, TestFlight.EPOCH);
        Triple a = new Triple();
        for (double latitude : new double[] {0, 0.4, -1, 1.4, 1.5707}) {
            Vector3D p = new Vector3D(2, latitude).scalarMultiply(CentralBody.EARTH.radius() + 150e3);
            harmonics.acceleration(p.getX(), p.getY(), p.getZ(), 1 / p.getNorm(), a);
            assertThat(new Vector3D(a.x, a.y, a.z)
                            .distance(new Vector3D(orekit.gradient(TestFlight.EPOCH, p, CentralBody.EARTH.mu()))))
                    .isLessThan(1e-12);
        }
    }
}
