package org.vbar.navigation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.filtering.kalman.Measurement;
import org.hipparchus.filtering.kalman.ProcessEstimate;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** The readings of one instant less what was expected of them, each in sigmas of its noise, and their gradients. */
record Innovation(double time, RealVector residuals, RealMatrix gradients) implements Measurement {
    /**
     * Compares readings with a prediction.
     *
     * @param states the filter's, among which are the biases
     * @param covariance of the chaser's position and velocity
     */
    static Innovation of(
            List<Reading> readings,
            Navigator.Estimate expected,
            Layout layout,
            double[] states,
            RealMatrix covariance) {
        State target = expected.target();
        RelativeState relative = Axes.STRAIGHT.relative(target, expected.chaser());
        Vector3D position = Vectors.of(relative.position());
        Vector3D velocity = Vectors.of(relative.velocity());
        LocalFrame frame = target.frame();
        Vector3D spin = new Vector3D(0, 0, target.angularRate());
        Doubt doubt = Doubt.of(covariance, frame.toInertial(relative.position()));
        List<double[]> rows = new ArrayList<>();
        List<Double> residuals = new ArrayList<>();
        for (Reading reading : readings) {
            Observable what = reading.channel().observable();
            int place = layout.find(new Layout.Block(reading.sensor(), reading.channel()));
            double[] bias = new double[3];
            if (place >= 0) {
                System.arraycopy(states, place, bias, 0, what.errors());
            }
            Vector3D surprise = reading.value().subtract(what.value(position, velocity, new Vector3D(bias)));
            double noise = reading.channel().noise();
            double weight = 1
                    / Math.sqrt(
                            noise * noise + what.curvature(position.getNorm(), doubt.along, doubt.across, doubt.speed));
            for (Observable.Component part : what.components(position, velocity)) {
                Vector3D byPosition = part.byPosition().add(spin.crossProduct(part.byVelocity()));
                double[] inertial = Vectors.join(
                        frame.toInertial(Vectors.local(byPosition).times(weight)),
                        frame.toInertial(Vectors.local(part.byVelocity()).times(weight)));
                double[] row = new double[states.length];
                System.arraycopy(inertial, 0, row, 0, Vectors.SIZE);
                if (place >= 0) {
                    System.arraycopy(part.byError().scalarMultiply(weight).toArray(), 0, row, place, what.errors());
                }
                rows.add(row);
                residuals.add(weight * surprise.dotProduct(part.axis()));
            }
        }
        return new Innovation(
                target.time(),
                new ArrayRealVector(residuals.toArray(new Double[0])),
                new Array2DRowRealMatrix(rows.toArray(new double[0][]), false));
    }

    /** The normalized innovation squared. With noise of unit covariance, it is the residuals before an update times those after. */
    double misfit(ProcessEstimate updated) {
        return residuals.dotProduct(
                residuals.subtract(gradients.operate(updated.getKalmanGain().operate(residuals))));
    }

    /** The variances that {@link Observable#curvature} needs. */
    private record Doubt(double along, double across, double speed) {
        static Doubt of(RealMatrix covariance, Vector3D sight) {
            double[] line = sight.toArray();
            double along = 0;
            double all = 0;
            double speed = 0;
            for (int i = 0; i < 3; i++) {
                all += covariance.getEntry(i, i);
                speed += covariance.getEntry(i + 3, i + 3);
                for (int j = 0; j < 3; j++) {
                    along += line[i] * line[j] * covariance.getEntry(i, j) / sight.getNormSq();
                }
            }
            return new Doubt(Math.max(0, along), Math.max(0, all - along), Math.max(0, speed));
        }
    }

    @Override
    public double getTime() {
        return time;
    }

    @Override
    public RealVector getValue() {
        return residuals;
    }

    @Override
    public RealMatrix getCovariance() {
        return MatrixUtils.createRealIdentityMatrix(residuals.getDimension());
    }
}
