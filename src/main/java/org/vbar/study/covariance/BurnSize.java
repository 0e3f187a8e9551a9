package org.vbar.study.covariance;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.stat.StatUtils;
import org.vbar.orbit.LocalVector;
import org.vbar.simulation.Expectations;

/**
 * The length of a normal vector, or a sum of such. It is not linear: a correction whose nominal is zero has a mean size
 * that is not. So one length's mean and sigma come by quadrature, and the variables' draws only correlate the lengths.
 */
final class BurnSize {
    /** The points of the quadrature, a row for each axis. */
    private static final RealMatrix POINTS = points(4095);

    private final RealVector draws;

    private BurnSize(RealVector draws) {
        this.draws = draws;
    }

    static BurnSize of(LocalVector nominal, List<Variable> departure) {
        RealMatrix spread = Expectations.root(Basis.covariance(departure)).multiply(POINTS);
        RealVector lengths = lengths(nominal, spread::getRowVector);
        return fitted(lengths(nominal, axis -> departure.get(axis).draws()), new BurnSize(lengths).figure());
    }

    /** One that is far enough from zero to be linear. */
    static BurnSize of(double nominal, Variable departure) {
        return fitted(departure.draws(), new LinearAnswer.Figure(nominal, departure.sigma()));
    }

    BurnSize plus(BurnSize other) {
        return new BurnSize(draws.add(other.draws));
    }

    LinearAnswer.Figure figure() {
        return new LinearAnswer.Figure(
                StatUtils.mean(draws.toArray()), Math.sqrt(Math.max(0, StatUtils.populationVariance(draws.toArray()))));
    }

    private static BurnSize fitted(RealVector draws, LinearAnswer.Figure exact) {
        LinearAnswer.Figure drawn = new BurnSize(draws).figure();
        double stretch = drawn.sigma() > 0 ? exact.sigma() / drawn.sigma() : 0;
        return new BurnSize(draws.map(draw -> exact.mean() + stretch * (draw - drawn.mean())));
    }

    /** Of the nominal vector plus each of some departures, which are given axis by axis. */
    private static RealVector lengths(LocalVector nominal, IntFunction<RealVector> departures) {
        return IntStream.range(0, 3)
                .mapToObj(axis ->
                        departures.apply(axis).mapAdd(Readings.of(nominal).getEntry(axis)))
                .map(part -> part.ebeMultiply(part))
                .reduce(RealVector::add)
                .orElseThrow()
                .mapToSelf(Math::sqrt);
    }

    /** Sobol's sequence without its first point, which is at minus infinity. */
    private static RealMatrix points(int count) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(3);
        NormalDistribution normal = new NormalDistribution(0, 1);
        sequence.nextVector();
        RealMatrix points = MatrixUtils.createRealMatrix(3, count);
        for (int i = 0; i < count; i++) {
            points.setColumnVector(
                    i, new ArrayRealVector(sequence.nextVector()).mapToSelf(normal::inverseCumulativeProbability));
        }
        return points;
    }
}
