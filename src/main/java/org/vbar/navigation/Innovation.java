package org.vbar.navigation;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.Products;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/** The readings of one instant less what was expected of them, each in sigmas of its noise, and their gradients. */
@SuppressWarnings("ArrayRecordComponent")
record Innovation(double[] residuals, double[][] gradients) {
    /**
     * Compares readings with a prediction.
     *
     * @param states the filter's, among which are the biases
     * @param before the estimate whose covariance says how far the prediction may be off
     */
    static Innovation of(
            List<Reading> readings, Navigator.Estimate expected, Layout layout, double[] states, Kalman before) {
        State target = expected.target();
        RelativeState relative = Axes.STRAIGHT.relative(target, expected.chaser());
        Vector3D position = Vectors.of(relative.position());
        Vector3D velocity = Vectors.of(relative.velocity());
        LocalFrame frame = target.frame();
        Vector3D spin = new Vector3D(0, 0, target.angularRate());
        Doubt doubt = Doubt.of(before, expected.chaser().position().subtract(target.position()));
        int numbers = 0;
        for (Reading reading : readings) {
            numbers += reading.channel().observable().numbers();
        }
        double[][] rows = new double[numbers][];
        double[] residuals = new double[numbers];
        int number = 0;
        for (Reading reading : readings) {
            Observable what = reading.channel().observable();
            int place = layout.find(reading);
            Vector3D bias = place < 0
                    ? Vector3D.ZERO
                    : what.errors() == 1
                            ? new Vector3D(states[place], 0, 0)
                            : new Vector3D(states[place], states[place + 1], states[place + 2]);
            Vector3D surprise = reading.value().subtract(what.value(position, velocity, bias));
            double noise = reading.channel().noise();
            double weight = 1
                    / Math.sqrt(
                            noise * noise + what.curvature(position.getNorm(), doubt.along, doubt.across, doubt.speed));
            for (Observable.Component part : what.components(position, velocity)) {
                Vector3D byPosition = part.byPosition().add(Products.cross(spin, part.byVelocity()));
                double[] row = new double[states.length];
                put(frame.toInertial(Vectors.local(byPosition)), weight, row, 0, 3);
                put(frame.toInertial(Vectors.local(part.byVelocity())), weight, row, 3, 3);
                if (place >= 0) {
                    put(part.byError(), weight, row, place, what.errors());
                }
                rows[number] = row;
                residuals[number++] = weight * Products.dot(surprise, part.axis());
            }
        }
        return new Innovation(residuals, rows);
    }

    private static void put(Vector3D vector, double weight, double[] row, int place, int parts) {
        row[place] = weight * vector.getX();
        if (parts > 1) {
            row[place + 1] = weight * vector.getY();
            row[place + 2] = weight * vector.getZ();
        }
    }

    int size() {
        return residuals.length;
    }

    /** The variances that {@link Observable#curvature} needs. */
    private record Doubt(double along, double across, double speed) {
        static Doubt of(Kalman before, Vector3D sight) {
            double[] line = sight.toArray();
            double along = 0;
            double all = 0;
            double speed = 0;
            for (int i = 0; i < 3; i++) {
                all += before.covariance(i, i);
                speed += before.covariance(i + 3, i + 3);
                for (int j = 0; j < 3; j++) {
                    along += line[i] * line[j] * before.covariance(i, j);
                }
            }
            along /= sight.getNormSq();
            return new Doubt(Math.max(0, along), Math.max(0, all - along), Math.max(0, speed));
        }
    }
}
