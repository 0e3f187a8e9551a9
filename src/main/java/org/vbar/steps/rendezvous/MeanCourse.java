package org.vbar.steps.rendezvous;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * A rehearsed flight again, on mean orbits that pass through the same places: enough to tell what a change of each burn does.
 *
 * @param abreast the chaser as it passes the aim
 */
record MeanCourse(MeanState.Field field, List<Made> burns, State abreast) {
    private static final double NUDGE = 1e-3;

    /** A burn on the way, as rehearsed. */
    record Made(State before, LocalVector dv, boolean guided) {}

    /** Too high, ahead and aside, for a chaser that is all but abreast of a point. */
    static RealVector miss(MeanState chaser, Vector3D point, double time) {
        LocalVector to = chaser.frame().toLocal(point);
        double toGo = to.along() / chaser.speed();
        return new ArrayRealVector(
                new double[] {
                    chaser.radius() + toGo * chaser.climb() - to.norm(),
                    (time - chaser.time() - toGo) * chaser.speed(),
                    -to.cross()
                },
                false);
    }

    /** Of the miss, to each component of each guided burn: on mean orbits that pass through the same places as the  */
    RealMatrix sensitivities() {
        int count = burns.size();
        double[] angles = new double[count];
        MeanState[] before = new MeanState[count + 1];
        before[0] = field.mean(burns.get(0).before);
        for (int i = 0; i < count; i++) {
            Made burn = burns.get(i);
            State next = i + 1 < count ? burns.get(i + 1).before : abreast;
            MeanState after = before[i].kicked(burn.dv);
            if (!(after.eccentricity() < 1)) {
                throw new NoSolutionException(
                        "no solution: guided burns need closed orbits, and the chaser would escape");
            }
            angles[i] = after.travelIn(next.time() - burn.before.time());
            angles[i] += after.through(angles[i]).angleTo(next.position());
            before[i + 1] = after.through(angles[i]);
        }
        Vector3D point = before[count].frame().radial().scalarMultiply(before[count].radius());
        List<double[]> columns = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int axis = 0; axis < 3 && burns.get(i).guided; axis++) {
                MeanState state = before[i];
                for (int j = i; j < count; j++) {
                    LocalVector dv = burns.get(j).dv;
                    state = state.kicked(j == i ? dv.plus(LocalVector.ZERO.with(Axis.at(axis), NUDGE)) : dv)
                            .through(angles[j]);
                    // The burns keep their times, not their places.
                    for (int round = 0; round < 2; round++) {
                        state = state.through(
                                j + 1 < count
                                        ? (before[j + 1].time() - state.time()) * state.angularRate()
                                        : state.angleTo(point));
                    }
                }
                columns.add(miss(state, point, before[count].time())
                        .mapDivide(NUDGE)
                        .toArray());
            }
        }
        return new Array2DRowRealMatrix(columns.toArray(double[][]::new), false).transpose();
    }
}
