package org.vbar.study.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

/** Bounds are worked out here from Kepler's third law and the Hohmann transfer. */
class PlannerTest {
    private static final double MU = 3.986004415e14;
    private static final double EARTH = 6378137;
    private static final double FLOOR = 180e3;

    /** Two orbits, by altitude in km and angles in degrees; the chaser leads by the phase. */
    private record Pair(
            double chaser, double e, double target, double targetE, double i, double tilt, double node, double phase) {
        String yaml() {
            return String.format(
                    Locale.ROOT,
                    """
                    epoch: 2026-03-01T00:00:00Z
                    environment: {gravity: {degree: 4, order: 0}, atmosphere: {model: none}}
                    target:
                      state:
                        keplerian: {a: %f km, e: %f, i: %f deg, raan: 40 deg, argp: 10 deg, true_anomaly: -10 deg}
                    chaser:
                      state:
                        keplerian: {a: %f km, e: %f, i: %f deg, raan: %f deg, argp: 70 deg, true_anomaly: %f deg}
                    """,
                    6378.137 + target,
                    targetE,
                    i,
                    6378.137 + chaser,
                    e,
                    Math.abs(i + tilt),
                    40 + node,
                    phase - 70);
        }

        Planner planner() {
            return new Planner(Mission.of(Flights.scenario(yaml()), PropagatorKind.FAST));
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("planner.pairs", 2));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyLowPairGetsAPlanThatArrivesOrATrueReason(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        double chaser = 260 + 600 * random.nextDouble();
        Pair pair = new Pair(
                chaser,
                random.nextDouble() * Math.min(0.02, (chaser - 220) / 7000),
                350 + 450 * random.nextDouble(),
                0.005 * random.nextDouble(),
                new double[] {0, 28.5, 51.6, 63.4, 90, 97.8}[seed % 6],
                0.1 * random.nextGaussian(),
                0.5 * random.nextGaussian(),
                360 * random.nextDouble());
        double arrival = 3600 * (6 + 66 * Math.pow(random.nextDouble(), 2));
        PlanRequest request =
                new PlanRequest(arrival, seed % 5 == 0 ? Profile.COELLIPTIC : Profile.SHUTTLE, FLOOR, 500);
        Planner planner = pair.planner();
        try {
            assertArrives(planner.plan(request), request, pair);
        } catch (NoSolutionException e) {
            assertThat(safeCost(pair, arrival)).as(e.getMessage()).isGreaterThan(request.budget());
            PlanRequest offered = request.arrivingAt(offeredTime(e));
            assertArrives(planner.plan(offered), offered, pair);
        }
    }

    /** What a plain plan costs at most: circularize, phase on a circle with revolutions to spare, change planes. */
    private static double safeCost(Pair pair, double arrival) {
        double start = EARTH + 1000 * pair.chaser;
        double goal = EARTH + 1000 * pair.target;
        double rate = Math.sqrt(MU / Math.pow(goal, 3));
        double seconds = arrival - 4 * 2 * Math.PI / rate;
        double speed = Math.sqrt(MU / goal);
        double least = Double.POSITIVE_INFINITY;
        for (int lap = -2; lap <= 3 && seconds > 0; lap++) {
            double gain = Math.toRadians(360 * lap - pair.phase);
            double radius = Math.cbrt(MU / Math.pow(rate + gain / seconds, 2));
            double wedge = Math.toRadians(Math.abs(pair.tilt) + Math.abs(pair.node)) + 0.0035 * Math.abs(gain);
            double cost = Math.abs(Math.sqrt(MU / start) - Math.sqrt(MU / radius))
                    + Math.abs(Math.sqrt(MU / radius) - speed)
                    + speed * (wedge + (pair.e + pair.targetE) / 2)
                    + 80;
            least = radius > EARTH + FLOOR + 80e3 ? Math.min(least, cost) : least;
        }
        return least;
    }

    private static double offeredTime(NoSolutionException refusal) {
        Matcher offer = Pattern.compile("--arrive ([\\d.]+)h").matcher(refusal.getMessage());
        assertThat(offer.find()).as(refusal.getMessage()).isTrue();
        return 3600 * Double.parseDouble(offer.group(1));
    }

    private static void assertArrives(Planner.Result result, PlanRequest request, Pair pair) {
        FlightRecord flight = result.flight();
        assertThat(Flights.scenario(pair.yaml() + result.plan()).plan())
                .as("the written plan is the one flown")
                .isEqualTo(flight.scenario().plan());
        assertThat(flight.failure()).isEmpty();
        assertThat(flight.last().time())
                .isCloseTo(request.arrival(), within(flight.last().target().period() / 2));
        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(new LocalVector(-600 * 0.3048, 0, 0))
                        .norm())
                .isLessThan(1);
        assertThat(flight.last().relative().velocity().norm()).isLessThan(1e-3);
        assertThat(flight.log().totalDv()).as(pair.toString()).isLessThan(safeCost(pair, request.arrival()));
        assertThat(flight.steps())
                .allSatisfy(step -> assertThat(step.apsides().perigee()).isGreaterThan(FLOOR));
    }

    @Test
    void tooShortATimeIsRefusedWithOneThatWorks() {
        Pair pair = new Pair(250, 0, 400, 0, 51.6, 0, 0, 120);
        PlanRequest request = new PlanRequest(12 * 3600, Profile.SHUTTLE, FLOOR, 200);
        NoSolutionException refusal = catchThrowableOfType(
                NoSolutionException.class, () -> pair.planner().plan(request));

        // From 180 km the chaser gains 11.8 degrees an hour, so 240 degrees take over 20 hours.
        assertThat(refusal).hasMessageContaining("budget of 200 m/s");
        assertThat(offeredTime(refusal) / 3600).isBetween(20.0, 30.0);
    }

    @Test
    void nodalRegressionClosesTheWedgeInPlaceOfPropellant() {
        // Two more laps turn the node by 1.5 degrees; a burn would cost 157 m/s.
        Pair pair = new Pair(300, 0, 420, 0, 51.6, 0, 1.5, -1);
        FlightRecord flight = pair.planner()
                .plan(new PlanRequest(6 * 86_400, Profile.SHUTTLE, FLOOR, 500))
                .flight();

        assertThat(flight.steps().stream()
                        .mapToDouble(step -> Math.abs(step.vector().cross()))
                        .sum())
                .isLessThan(25);
        assertThat(flight.log().totalDv()).isLessThan(100);
    }
}
