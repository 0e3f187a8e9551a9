package org.vbar.simulation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.special.Erf;
import org.hipparchus.util.FastMath;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.ErrorChannel;
import org.vbar.dispersion.Errors;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.Spread;
import org.vbar.dispersion.StateError;
import org.vbar.navigation.Priors;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.State;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.vehicle.RocketEngine;

/** A scenario's dispersions as covariances, which is how the filter and linear covariance need them. */
public record Expectations(Scenario scenario, Dispersions dispersions) implements Priors {
    @Override
    public RealMatrix absolute(int step, State chaser) {
        RealMatrix axes = navigationAxes(step, chaser);
        return axes.multiply(dispersions.navigationAt(step).covariance()).multiplyTransposed(axes);
    }

    /** Turns an error of absolute navigation from the axes in which it is drawn to EME2000. */
    public RealMatrix navigationAxes(int step, State chaser) {
        StateError error = dispersions.navigationAt(step);
        return Vectors.slopes(change -> Vectors.difference(error.displace(chaser, change), chaser));
    }

    @Override
    public double drag(double chaserMass) {
        double sum = 0;
        for (double part : dragParts(chaserMass).values()) {
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    /** What one sigma of each error adds to the chaser's drag area per mass, less the target's. */
    public Map<ErrorChannel, Double> dragParts(double chaserMass) {
        Vehicle other = scenario.target();
        double chaser = scenario.chaser().surfaces().dragArea() / chaserMass;
        double target = other.state().followsEphemeris() ? 0 : other.surfaces().dragArea() / other.mass();
        Map<ErrorChannel, Double> parts = new LinkedHashMap<>();
        for (ErrorChannel error : ErrorChannel.scaling(Source.Property.DRAG, List.of())) {
            parts.put(
                    error,
                    sigma(error)
                            * ((error.actsOn(Errors.CHASER) ? chaser : 0)
                                    - (error.actsOn(Errors.TARGET) ? target : 0)));
        }
        ErrorChannel.scaling(Source.Property.MASS, List.of())
                .forEach(error -> parts.put(error, -sigma(error) * chaser));
        return parts;
    }

    /** What one sigma of each error adds to the acceleration that an engine gives, as a fraction. */
    public Map<ErrorChannel, Double> thrustParts(RocketEngine engine) {
        Map<ErrorChannel, Double> parts = new LinkedHashMap<>();
        ErrorChannel.scaling(Source.Property.THRUST, List.of(engine.name()))
                .forEach(error -> parts.put(error, sigma(error)));
        ErrorChannel.scaling(Source.Property.MASS, List.of()).forEach(error -> parts.put(error, -sigma(error)));
        return parts;
    }

    private double sigma(ErrorChannel error) {
        return dispersions.spread(error.source()).sigma();
    }

    @Override
    public boolean skips(int step, double size) {
        return size == 0 || size < dispersions.executionAt(step).smallest();
    }

    @Override
    public RealMatrix burn(int step, RealMatrix order) {
        Gates gates = dispersions.executionAt(step);
        double square = order.getTrace();
        if (square <= 0) {
            return MatrixUtils.createRealMatrix(3, 3);
        }
        double along = variance(gates.magnitude()) * square + variance(gates.fixed());
        double across = variance(gates.pointing()) * square + variance(gates.fixedAcross());
        RealMatrix covariance = order.scalarMultiply((along - across) / square)
                .add(MatrixUtils.createRealIdentityMatrix(3).scalarMultiply(across));
        if (!gates.trims()) {
            return covariance;
        }
        double[] kept = new double[3];
        for (int i = 0; i < 3; i++) {
            double sigma = Math.sqrt(covariance.getEntry(i, i));
            kept[i] = sigma > 0 ? clipped(gates.trim() / sigma) : 0;
        }
        RealMatrix trim = MatrixUtils.createRealDiagonalMatrix(kept);
        return trim.multiply(covariance).multiply(trim);
    }

    /** The errors of the engine and of the mass last all flight, but the filter takes them as new for each arc. */
    @Override
    public RealMatrix thrust(int step) {
        Gates gates = dispersions.executionAt(step);
        double size = variance(gates.magnitude())
                + dispersions.variance(Source.Property.THRUST)
                + dispersions.variance(Source.Property.MASS);
        double turn = variance(gates.pointing());
        return MatrixUtils.createRealDiagonalMatrix(new double[] {size, turn, turn, turn});
    }

    /** A matrix that gives a covariance when multiplied by its own transpose. The covariance may be singular. */
    public static RealMatrix root(RealMatrix covariance) {
        int size = covariance.getRowDimension();
        double[] sigmas = new double[size];
        RealMatrix correlation = MatrixUtils.createRealIdentityMatrix(size);
        for (int i = 0; i < size; i++) {
            sigmas[i] = Math.sqrt(Math.max(0, covariance.getEntry(i, i)));
            for (int j = 0; j < i; j++) {
                double scale = sigmas[i] * sigmas[j];
                double entry = scale > 0 ? Math.max(-1, Math.min(1, covariance.getEntry(i, j) / scale)) : 0;
                correlation.setEntry(i, j, entry);
                correlation.setEntry(j, i, entry);
            }
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(correlation);
        RealMatrix root = eigen.getV().copy();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                root.multiplyEntry(i, j, sigmas[i] * Math.sqrt(Math.max(0, eigen.getEigenvalue(j))));
            }
        }
        return root;
    }

    /** The sigma of a unit normal error that is cut back to a limit on either side. */
    private static double clipped(double limit) {
        double beyond = Erf.erfc(limit / Math.sqrt(2));
        double density = FastMath.exp(-limit * limit / 2) / Math.sqrt(2 * Math.PI);
        return Math.sqrt(Math.max(0, 1 - beyond - 2 * limit * density + limit * limit * beyond));
    }

    private static double variance(Spread spread) {
        return spread.sigma() * spread.sigma();
    }
}
