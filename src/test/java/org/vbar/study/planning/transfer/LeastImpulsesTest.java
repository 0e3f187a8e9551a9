package org.vbar.study.planning.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.orbits.KeplerianAnomalyUtility;
import org.vbar.orbit.LocalVector;

/**
 * The benchmarks of Arzelier, Louembet and others (JOTA 2013; IFAC 2016), with optima that were computed apart from Vbar. States
 * are along, down, along rate and down rate, in rotating axes.
 */
class LeastImpulsesTest {
    private static final double MU = 3.986e14;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    circle to circle | 0           | 0        | 0   | 0 10                   | -3.141592653589793 0.1666666666666667 0.25 0 | 0 0 0 0 | 0.1782829
    Carter           | 0           | 0        | 0   | 0 6.283185307179586    | 1 0 0 0            | 0 0 0 0.427 | 0.2670851
    ATV              | 6763        | 0.0052   | 0   | 0 7200                 | -30000 500 8.514 0 | -100 0 0 0  | 10.795000
    ATV, in windows  | 6763        | 0.0052   | 0   | 600 3000 4000 7200     | -30000 500 8.514 0 | -100 0 0 0  | 13.487594
    ATV, long        | 6763        | 0.0052   | 0   | 0 55350                | -30000 500 8.514 0 | -100 0 0 0  | 7.743558
    SIMBOL-X         | 106246.9753 | 0.798788 | 135 | 0 49995 | 18309.5 -23764.7 -0.0542 -0.0418 | 335.12 -371.1 0.00155 0.0014 | 1.321213
    PRISMA           | 7011        | 0.004    | 0   | 0 64620                | -10000 0 0 0       | -100 0 0 0  | 0.1025247
    """)
    void meetsEachBenchmarkAndCertifiesIt(
            String name, double km, double e, double anomaly, String times, String from, String to, double optimum) {
        double a = km == 0 ? Math.cbrt(MU) : 1000 * km;
        double[] edges = numbers(times);
        double end = edges[edges.length - 1];
        DoubleFunction<RealMatrix> solutions = time -> solutions(a, e, Math.toRadians(anomaly), time);
        Function<Double, RealMatrix> toEnd =
                time -> solutions.apply(end).multiply(MatrixUtils.inverse(solutions.apply(time), 0));
        List<LeastImpulses.Window> windows = IntStream.range(0, edges.length / 2)
                .mapToObj(
                        i -> new LeastImpulses.Window(edges[2 * i], edges[2 * i + 1], 0.1 * Math.sqrt(a * a * a / MU)))
                .toList();
        RealVector wanted = state(to).subtract(toEnd.apply(0.0).operate(state(from)));

        LeastImpulses.Optimum found =
                new LeastImpulses(time -> toEnd.apply(time).getSubMatrix(0, 5, 3, 5), windows).solve(wanted, 1e-7);

        assertThat(found.cost()).as(name).isCloseTo(optimum, withinPercentage(1e-3));
        assertThat(found.bound()).isCloseTo(optimum, withinPercentage(1e-3)).isLessThan(found.cost() * (1 + 1e-8));
        RealVector reached = new ArrayRealVector(6);
        for (LeastImpulses.Impulse impulse : found.impulses()) {
            assertThat(windows).anyMatch(window -> window.from() <= impulse.place() && impulse.place() <= window.to());
            LocalVector dv = impulse.dv();
            reached = reached.add(toEnd.apply(impulse.place())
                    .operate(new ArrayRealVector(new double[] {0, 0, 0, dv.radial(), dv.along(), dv.cross()})));
        }
        assertThat(reached.getDistance(wanted)).isLessThan(1e-6 * wanted.getNorm());
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" +")).mapToDouble(Double::parseDouble).toArray();
    }

    private static RealVector state(String text) {
        double[] x = numbers(text);
        return new ArrayRealVector(new double[] {-x[1], x[0], 0, -x[3], x[2], 0});
    }

    /** Six solutions of the Tschauner-Hempel equations (Yamanaka and Ankersen, 2002): radial, along, cross, and their rates. */
    private static RealMatrix solutions(double a, double e, double start, double time) {
        double f = KeplerianAnomalyUtility.ellipticMeanToTrue(
                e, KeplerianAnomalyUtility.ellipticTrueToMean(e, start) + Math.sqrt(MU / (a * a * a)) * time);
        double rate = Math.sqrt(MU / Math.pow(a * (1 - e * e), 3));
        double sin = Math.sin(f);
        double cos = Math.cos(f);
        double rho = 1 + e * cos;
        double s = rho * sin;
        double c = rho * cos;
        double ds = cos + e * Math.cos(2 * f);
        double j = rate * time;
        double[][] rows = {
            {s, c, 2 - 3 * e * s * j, 0, 0, 0},
            {c + cos, -s - sin, -3 * rho * rho * j, 1, 0, 0},
            {0, 0, 0, 0, sin, cos},
            {ds, -sin - e * Math.sin(2 * f), -3 * e * (ds * j + sin / rho), 0, 0, 0},
            {-2 * s, e - 2 * c, 6 * e * s * j - 3, 0, 0, 0},
            {0, 0, 0, 0, cos, -sin}
        };
        for (int axis = 0; axis < 3; axis++) {
            for (int k = 0; k < 6; k++) {
                rows[axis + 3][k] = rate * (rho * rows[axis + 3][k] + e * sin * rows[axis][k]);
                rows[axis][k] /= rho;
            }
        }
        return MatrixUtils.createRealMatrix(rows);
    }
}
