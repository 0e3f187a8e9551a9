package org.vbar.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.relative.Axes;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;

/**
 * The error times the inverse of its covariance times the error, summed over N flights, is chi-square with 6 N degrees
 * of freedom if the filter is consistent: neither too sure of itself nor too doubtful.
 */
class ConsistencyTest {
    private static final int MOMENTS = 8;

    /** The chance that a consistent filter fails one case, shared among its moments and their two tails. */
    private static final double RISK = 0.01;

    static Stream<Arguments> cases() {
        return Stream.of(
                Arguments.of(500, List.of()),
                Arguments.of(200, List.of("burns=finite", Terminal.GPS)),
                Arguments.of(
                        200, List.of("dispersions.navigation=filter", "dispersions.target_state.position.along=200 m")),
                Arguments.of(200, List.of(Terminal.THRUSTING)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theNormalizedErrorIsChiSquare(int samples, List<String> settings) {
        Sampler sampler = Sampler.of(Mission.of(Terminal.with(settings.toArray(String[]::new)), PropagatorKind.FAST));
        double[] sums = new double[MOMENTS];
        for (int index = 0; index < samples; index++) {
            FlightLog log = sampler.fly(1, index);
            assertThat(log.failure()).isEmpty();
            List<Fix> fixes = ((RelativeNavigator) log.world().navigator())
                    .navigationLog()
                    .fixes();
            for (int moment = 0; moment < MOMENTS; moment++) {
                sums[moment] += normalizedError(log, fixes.get(moment * (fixes.size() - 1) / (MOMENTS - 1)));
            }
        }
        ChiSquaredDistribution law = new ChiSquaredDistribution(6.0 * samples);
        double tail = RISK / MOMENTS / 2;
        for (double sum : sums) {
            assertThat(sum)
                    .isBetween(law.inverseCumulativeProbability(tail), law.inverseCumulativeProbability(1 - tail));
        }
    }

    private static double normalizedError(FlightLog log, Fix fix) {
        double time = fix.time();
        RealVector error = new ArrayRealVector(Vectors.of(fix.relative()))
                .subtract(new ArrayRealVector(Vectors.of(Axes.CURVILINEAR.relative(
                        log.target().at(time), log.chaser().before(time)))));
        return error.dotProduct(
                new LUDecomposition(fix.covariance(), 0).getSolver().solve(error));
    }
}
