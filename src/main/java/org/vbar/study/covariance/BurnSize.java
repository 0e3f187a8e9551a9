package org.vbar.study.covariance;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.stat.StatUtils;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.LocalVector;
import org.vbar.simulation.Expectations;

/**
 * The length of a normal vector, or a sum of such. It is not linear: a correction whose nominal is zero has a mean size
 * that is not. So one length's mean and sigma come by quadrature, and the variables' draws only correlate the lengths.
 */
final class BurnSize {
    private static final double[][] POINTS = points(4095);

    private final double[] draws;

    private BurnSize(double[] draws) {
        this.draws = draws;
    }

    static BurnSize of(LocalVector nominal, List<Variable> departure) {
        double[] mean = Vectors.of(nominal).toArray();
        RealMatrix root = Expectations.root(Basis.covariance(departure));
        double[] lengths = new double[POINTS.length];
        Arrays.setAll(lengths, point -> length(mean, root.operate(POINTS[point])));
        double[] draws = new double[departure.get(0).draws().length];
        double[] radial = departure.get(0).draws();
        double[] along = departure.get(1).draws();
        double[] cross = departure.get(2).draws();
        Arrays.setAll(draws, draw -> length(mean, radial[draw], along[draw], cross[draw]));
        return fitted(draws, new BurnSize(lengths).figure());
    }

    /** One that is far enough from zero to be linear. */
    static BurnSize of(double nominal, Variable departure) {
        return fitted(departure.draws(), new LinearAnswer.Figure(nominal, departure.sigma()));
    }

    BurnSize plus(BurnSize other) {
        double[] sums = new double[draws.length];
        Arrays.setAll(sums, draw -> draws[draw] + other.draws[draw]);
        return new BurnSize(sums);
    }

    LinearAnswer.Figure figure() {
        return new LinearAnswer.Figure(
                StatUtils.mean(draws), Math.sqrt(Math.max(0, StatUtils.populationVariance(draws))));
    }

    private static BurnSize fitted(double[] draws, LinearAnswer.Figure exact) {
        LinearAnswer.Figure drawn = new BurnSize(draws).figure();
        double stretch = drawn.sigma() > 0 ? exact.sigma() / drawn.sigma() : 0;
        return new BurnSize(Arrays.stream(draws)
                .map(draw -> exact.mean() + stretch * (draw - drawn.mean()))
                .toArray());
    }

    private static double length(double[] mean, double... departure) {
        return new LocalVector(mean[0] + departure[0], mean[1] + departure[1], mean[2] + departure[2]).norm();
    }

    /** Sobol's sequence without its first point, which is at minus infinity. */
    private static double[][] points(int count) {
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(3);
        NormalDistribution normal = new NormalDistribution(0, 1);
        sequence.nextVector();
        double[][] points = new double[count][];
        Arrays.setAll(
                points,
                i -> Arrays.stream(sequence.nextVector())
                        .map(normal::inverseCumulativeProbability)
                        .toArray());
        return points;
    }
}
