package org.vbar.study.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.vbar.study.planning.OrbitPair.BEHIND;
import static org.vbar.study.planning.OrbitPair.FLATTENED;
import static org.vbar.study.planning.OrbitPair.FLOOR;
import static org.vbar.study.planning.OrbitPair.POINT_MASS;
import static org.vbar.study.planning.OrbitPair.offered;
import static org.vbar.study.planning.OrbitPair.orbit;
import static org.vbar.study.planning.OrbitPair.period;
import static org.vbar.study.planning.OrbitPair.request;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.relative.RelativeState;

/** Bounds are worked out here from Kepler's third law and the Hohmann transfer. */
class PlannerTest {
    private static final OrbitPair NEAR =
            new OrbitPair(POINT_MASS, "relative: {position: {along: -12 km}}", orbit(6878, 0, 50, 0, 0, 0));

    static IntStream seeds() {
        return IntStream.range(Integer.getInteger("planner.first", 0), Integer.getInteger("planner.pairs", 5));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyPairGetsAPlanThatArrivesOrATrueReason(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        // Low, high, eccentric, retrograde and equatorial.
        int kind = seed % 5;
        double e = kind == 2 ? 0.3 + 0.42 * random.nextDouble() : 0.004 * random.nextDouble();
        double a = kind == 1 ? 20_000 + 25_000 * random.nextDouble() : (6780 + 500 * random.nextDouble()) / (1 - e);
        double i = new double[] {51.6, 20, 63.4, 98 + 80 * random.nextDouble(), 0}[kind];
        double ownE = random.nextBoolean() ? e * random.nextDouble() : e;
        double own = Math.max(6640 / (1 - ownE), a * (1 + (kind == 1 ? 0.2 : 0.03) * random.nextGaussian()));
        double tilt = Math.pow(random.nextDouble(), 3);
        OrbitPair pair = new OrbitPair(
                random.nextBoolean() ? POINT_MASS : FLATTENED,
                orbit(own, ownE, i + tilt, 40 + tilt, 10 + 9 * random.nextGaussian(), 360 * random.nextDouble()),
                orbit(a, e, i, 40, 10, 0));
        PlanRequest request = request(
                Math.rint(period(a) * (1.5 + 25 * Math.pow(random.nextDouble(), 2))), Profile.OPTIMAL, BEHIND, 1500);
        double least = costOrRefusal(pair, request, Double.POSITIVE_INFINITY);
        Profile other =
                List.of(Profile.SHUTTLE, Profile.COELLIPTIC, Profile.DIRECT).get(seed % 3);

        assertThat(costOrRefusal(pair, request.by(other, request.budget()), least))
                .as(pair.toString())
                .isGreaterThanOrEqualTo(least * (1 - 1e-6));
    }

    /** A refusal must name a limit, and one that names the budget must give way to a larger one. */
    private static double costOrRefusal(OrbitPair pair, PlanRequest request, double least) {
        try {
            return pair.cost(request);
        } catch (NoSolutionException e) {
            String what = pair + " " + request + " " + least;
            assertThat(e.getMessage())
                    .as(what)
                    .containsAnyOf("budget of", "floor of", "profile is for", "for its last steps");
            Matcher price = Pattern.compile("costs ([\\d.]+) m/s").matcher(e.getMessage());
            if (price.find()) {
                double cost = Double.parseDouble(price.group(1));
                assertThat(pair.cost(request.by(request.profile(), 1.1 * cost)))
                        .as(what)
                        .isGreaterThan(request.budget());
            }
            return Double.POSITIVE_INFINITY;
        }
    }

    @Test
    void theFloorIsBlamedWhenItBindsAndTheNearestTimeIsOffered() {
        // From 180 km the chaser gains 11.8 degrees an hour on a target at 400 km, so 60 degrees take five hours.
        OrbitPair pair = new OrbitPair(POINT_MASS, orbit(6628, 0, 51.6, 0, 0, 0), orbit(6778, 0, 51.6, 0, 0, 60));
        PlanRequest request = request(4.5 * 3600, Profile.OPTIMAL, BEHIND, 300);

        String refusal = catchThrowableOfType(
                        NoSolutionException.class, () -> pair.planner().plan(request))
                .getMessage();

        assertThat(refusal).contains("below the floor of 180 km");
        double offer = offered(refusal).get(0);
        assertThat(offer / 3600).isBetween(5.0, 6.2);
        pair.plan(request.arrivingAt(offer));
        assertThatThrownBy(() -> pair.planner().attempt(request.arrivingAt(0.99 * offer)))
                .isInstanceOf(NoSolutionException.class);
    }

    @Tag("external")
    @Test
    void nodalRegressionClosesTheWedgeInPlaceOfPropellant() {
        // Two more laps turn the node by 1.5 degrees; a burn would cost 157 m/s.
        OrbitPair pair =
                new OrbitPair(FLATTENED, orbit(6678, 0, 51.6, 41.5, 70, -71), orbit(6798, 0, 51.6, 40, 10, -10));

        assertThat(pair.cost(new PlanRequest(6 * 86_400, Profile.SHUTTLE, FLOOR, 500)))
                .isLessThan(100);
    }

    @ParameterizedTest
    @EnumSource
    void everyProfileEndsAtThePointAndRateAsked(Profile profile) {
        RelativeState end = new RelativeState(new LocalVector(-50, -400, 20), new LocalVector(0, 0.1, 0));

        Planner.Result result = NEAR.with("  mass: 100 kg\n  engines: {main: {thrust: %s N, isp: 220 s}}"
                        .formatted(profile == Profile.LOW_THRUST ? 0.1 : 50))
                .plan(request(6 * 3600, profile, end, 200));

        assertThat(result.lowerBound().get().orElseThrow())
                .isBetween(0.1, result.flight().log().totalDv());
    }

    @Tag("external")
    @Test
    void aBurnTooLongForTheEngineIsSplitOverPassesAtLittleCost() {
        // Hohmann's two burns of 28 m/s would each last 23 min.
        OrbitPair pair = new OrbitPair(POINT_MASS, orbit(6678, 0, 50, 0, 0, 0), orbit(6778, 0, 50, 0, 0, 60))
                .with("  mass: 1 t\n  engines: {main: {thrust: 20 N, isp: 300 s}}\nburns: finite");

        FlightRecord flight =
                pair.plan(request(24 * 3600, Profile.OPTIMAL, BEHIND, 200)).flight();

        assertThat(flight.steps())
                .allSatisfy(step -> assertThat(step.duration()).isLessThan(period(6678) / 10));
        assertThat(flight.log().totalDv()).isBetween(57.2, 1.03 * 57.2);
    }

    @Test
    void burnsKeepTheLeastSpacing() {
        List<FlightRecord.StepRow> steps = NEAR.plan(
                        new PlanRequest(3 * 3600, Profile.OPTIMAL, BEHIND, FLOOR, 100, 2400))
                .flight()
                .steps();

        assertThat(IntStream.range(1, steps.size())
                        .mapToObj(i -> steps.get(i).time() - steps.get(i - 1).time()))
                .isNotEmpty()
                .allMatch(gap -> gap > 2399.9);
    }

    @Tag("external")
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    corridor: {from: below, length: 900 m}              | -250 | 0
            keep_out: {radius: 200 m}, passive: {duration: 6 h} | 0    | -300
    """)
    void anotherWayInIsTakenIfTheCheapestBreaksARule(String rules, double radial, double along) {
        RelativeState end = new RelativeState(new LocalVector(radial, along, 0), LocalVector.ZERO);

        FlightRecord flight = NEAR.with("safety: {" + rules + "}")
                .plan(request(6 * 3600, Profile.OPTIMAL, end, 100))
                .flight();

        assertThat(flight.scenario().plan().names()).contains("Gate");
        assertThat(flight.log().safety().orElseThrow().closest().range()).isGreaterThan(200);
    }

    @Test
    void aRuleThatCannotBeKeptIsNamed() {
        assertThatThrownBy(() -> NEAR.with("safety: {keep_out: {}}")
                        .planner()
                        .plan(new PlanRequest(6 * 3600, Profile.SHUTTLE, FLOOR, 100)))
                .hasMessageContaining("inside the keep-out sphere");
    }

    @Tag("external")
    @Test
    void lowThrustSpiralsToADriftOrbitAboveTheFloor() {
        OrbitPair pair = new OrbitPair(POINT_MASS, orbit(6700, 0, 50, 0, 0, 0), orbit(6800, 0, 50, 0, 0, 250))
                .with("  mass: 100 kg\n  engines: {ion: {thrust: 0.3 N, isp: 1500 s}}");
        // Gaining 250 degrees takes a drift at about 290 km, so the chaser has to lose 110 degrees from above.
        PlanRequest request = new PlanRequest(36 * 3600, Profile.LOW_THRUST, BEHIND, 310e3, 600, 120);

        assertThat(pair.plan(request).flight().scenario().plan().names()).containsExactly("Spiral", "Close", "Arrive");
    }

    @Test
    void anAscentOrbitAtTheMoonIsPlannedFrom() {
        OrbitPair pair = new OrbitPair("body: moon", orbit(1790, 0.018, 80, 0, 0, 0), orbit(1847.4, 0, 80, 0, 0, 20));

        // From 20 by 85 km to a circle at 110 km takes 26 m/s by vis-viva.
        assertThat(pair.cost(new PlanRequest(8 * 3600, Profile.OPTIMAL, 18e3, 100)))
                .isBetween(25.0, 28.0);
    }
}
