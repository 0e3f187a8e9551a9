package org.vbar.study.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.study.planning.OrbitPair.BEHIND;
import static org.vbar.study.planning.OrbitPair.MU;
import static org.vbar.study.planning.OrbitPair.POINT_MASS;
import static org.vbar.study.planning.OrbitPair.orbit;
import static org.vbar.study.planning.OrbitPair.period;
import static org.vbar.study.planning.OrbitPair.request;

import java.util.Locale;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;

/** The optimal profile against optima that are known. */
class OptimalPlanTest {
    private static final RelativeState AT_THE_TARGET = new RelativeState(LocalVector.ZERO, LocalVector.ZERO);

    /** The best that an independent search found, as a part of the orbital speed. Going low, the first would cost 0.1638. */
    @ParameterizedTest
    @CsvSource({"1, 180, 2.3, 0.189140, 4", "1.6, 90, 0.9, 0.214588, 2"})
    void findsTheTwoBodyReferenceCases(double radius, double ahead, double periods, double best, int burns) {
        OrbitPair pair =
                new OrbitPair(POINT_MASS, orbit(7000, 0, 30, 0, 0, 0), orbit(7000 * radius, 0, 30, 0, 0, ahead));

        FlightRecord flight = pair.plan(request(periods * period(7000), Profile.OPTIMAL, AT_THE_TARGET, 5000))
                .flight();

        assertThat(flight.log().totalDv() / Math.sqrt(MU / 7e6)).isCloseTo(best, withinPercentage(0.05));
        assertThat(flight.steps()).filteredOn(step -> step.dv() > 1).hasSize(burns);
    }

    /** The linear benchmarks ATV and SIMBOL-X, shrunk so that the real problem is the linear one. */
    @ParameterizedTest
    @CsvSource({
        "6763, 0.0052, 0, 7200, -30000, 500, 8.514, 0, -100, 0, 0, 0, 10.795000",
        "106246.9753, 0.798788, 135, 49995, 18309.5, -23764.7, -0.0542, -0.0418, 335.12, -371.1, 0.00155, 0.0014, 1.321213"
    })
    void meetsTheLinearBenchmarksOnSmallSeparations(ArgumentsAccessor row) {
        double[] x = IntStream.range(0, row.size())
                .mapToDouble(i -> row.getDouble(i) * (i > 3 ? 0.1 : 1))
                .toArray();
        String start = String.format(
                Locale.ROOT,
                "relative: {position: {along: %f m, radial: %f m}, velocity: {along: %f m/s, radial: %f m/s}}",
                x[4],
                -x[5],
                x[6],
                -x[7]);
        OrbitPair pair = new OrbitPair(POINT_MASS, start, orbit(x[0], x[1], 50, 0, 0, x[2]));

        Planner.Result result = pair.plan(request(
                x[3],
                Profile.OPTIMAL,
                new RelativeState(new LocalVector(-x[9], x[8], 0), new LocalVector(-x[11], x[10], 0)),
                100));

        assertThat(result.flight().log().totalDv()).isCloseTo(x[12], withinPercentage(0.3));
        assertThat(result.lowerBound().get().orElseThrow()).isCloseTo(x[12], withinPercentage(0.5));
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("planner.pairs", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFewKilometresApartThePlanIsWithinOnePercentOfItsBound(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        double e = new double[] {0, 0.7, 0.1, 0.4}[seed % 4];
        double a = (7000 + 3000 * random.nextDouble()) / (1 - e);
        String start = String.format(
                Locale.ROOT,
                "relative: {position: {along: %f km, radial: %f km, cross: %f km}}",
                4 * random.nextGaussian(),
                random.nextGaussian() / 2,
                random.nextGaussian());
        OrbitPair pair = new OrbitPair(
                POINT_MASS, start, orbit(a, e, 180 * random.nextDouble(), 10, 70, 360 * random.nextDouble()));

        Planner.Result result = pair.plan(
                request(Math.rint(period(a) * (0.4 + 4 * random.nextDouble())), Profile.OPTIMAL, BEHIND, 100));

        assertThat(result.flight().log().totalDv() / result.lowerBound().get().orElseThrow())
                .as(pair.toString())
                .isBetween(1.0, 1.01);
    }

    @ParameterizedTest
    @CsvSource({"6678, 42164, 28.5, 72", "7000, 9000, 10, 48", "26560, 7200, 40, 96"})
    void betweenCirclesInTwoPlanesItCostsTheBestSplitHohmannTransfer(
            double from, double to, double turn, double hours) {
        OrbitPair pair = new OrbitPair(POINT_MASS, orbit(from, 0, turn, 10, 0, 40), orbit(to, 0, 0, 0, 0, 77));
        double best = IntStream.rangeClosed(0, 1000)
                .mapToDouble(i -> Math.toRadians(turn) * i / 1000)
                .map(first -> burn(from, to, first) + burn(to, from, Math.toRadians(turn) - first))
                .min()
                .orElseThrow();

        assertThat(pair.cost(request(3600 * hours, Profile.OPTIMAL, BEHIND, 9000)))
                .isCloseTo(best, withinPercentage(0.1));
    }

    /** Between a circle and the ellipse that reaches another, by the law of cosines. */
    private static double burn(double km, double other, double turn) {
        double circle = Math.sqrt(MU / (1000 * km));
        double ellipse = circle * Math.sqrt(2 * other / (km + other));
        return Math.sqrt(circle * circle + ellipse * ellipse - 2 * circle * ellipse * Math.cos(turn));
    }

    @Test
    void thePrimerVectorIsOneAtTheBurnsAndNoMoreBetween() {
        OrbitPair pair = new OrbitPair(
                POINT_MASS, "relative: {position: {along: -10 km, cross: 1 km}}", orbit(7000, 0, 50, 0, 0, 0));

        Planner.Result result = pair.plan(request(3 * 3600, Profile.OPTIMAL, BEHIND, 100));

        NavigableMap<Double, LocalVector> primer = new TreeMap<>(result.primer().get());
        assertThat(primer.values())
                .allSatisfy(vector -> assertThat(vector.norm()).isLessThan(1.01));
        assertThat(result.flight().steps())
                .filteredOn(step -> step.dv() > 0.01)
                .isNotEmpty()
                .allSatisfy(step -> assertThat(primer.ceilingEntry(step.time() - 0.5)
                                        .getValue()
                                        .dot(step.vector())
                                / step.dv())
                        .isCloseTo(1, within(0.01)));
    }
}
