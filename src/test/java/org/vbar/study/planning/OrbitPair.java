package org.vbar.study.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

/** Two orbits to plan between, as the text of a scenario. */
record OrbitPair(String environment, String chaser, String target, String more) {
    static final double MU = 3.986004415e14;

    static final double FLOOR = 180e3;
    static final String POINT_MASS = "gravity: {degree: 0}, atmosphere: {model: none}";
    static final String FLATTENED = "gravity: {degree: 4, order: 0}, atmosphere: {model: none}";
    static final RelativeState BEHIND = new RelativeState(new LocalVector(0, -100, 0), LocalVector.ZERO);

    OrbitPair(String environment, String chaser, String target) {
        this(environment, chaser, target, "");
    }

    /** In km and degrees. */
    static String orbit(double a, double e, double i, double node, double perigee, double anomaly) {
        return String.format(
                Locale.ROOT,
                "keplerian: {a: %f km, e: %f, i: %f deg, raan: %f deg, argp: %f deg, true_anomaly: %f deg}",
                a,
                e,
                i,
                node,
                perigee,
                anomaly);
    }

    static double period(double km) {
        return 2 * Math.PI * Math.sqrt(Math.pow(1000 * km, 3) / MU);
    }

    static PlanRequest request(double arrival, Profile profile, RelativeState end, double budget) {
        return new PlanRequest(arrival, profile, end, FLOOR, budget, PlanRequest.USUAL_SPACING);
    }

    /** With more keys: the chaser's if they are indented, and then the scenario's. */
    OrbitPair with(String keys) {
        return new OrbitPair(environment, chaser, target, more + keys + "\n");
    }

    String yaml() {
        return "epoch: 2026-03-01T00:00:00Z\nenvironment: {%s}\ntarget:\n  state: {%s}\nchaser:\n  state: {%s}\n%s"
                .formatted(environment, target, chaser, more);
    }

    Planner planner() {
        return new Planner(Mission.of(Flights.scenario(yaml()), PropagatorKind.FAST));
    }

    /** Plans, and checks that the plan as written is the one flown and does all that was asked. */
    Planner.Result plan(PlanRequest request) {
        Planner.Result result = planner().attempt(request);
        FlightRecord flight = result.flight();
        assertThat(Flights.scenario(yaml() + result.plan()).plan())
                .isEqualTo(flight.scenario().plan());
        assertThat(flight.failure()).isEmpty();
        FlightRecord.StepRow last = flight.steps().get(flight.steps().size() - 1);
        assertThat(last.time()).isCloseTo(request.arrival(), within(0.01));
        assertThat(flight.last()
                        .relative()
                        .position()
                        .minus(request.end().position())
                        .norm())
                .isLessThan(1);
        assertThat(flight.last()
                        .relative()
                        .velocity()
                        .minus(request.end().velocity())
                        .norm())
                .isLessThan(0.01);
        assertThat(flight.log().totalDv()).isLessThan(request.budget());
        assertThat(flight.steps())
                .filteredOn(step -> step.dv() > 0)
                .allSatisfy(step -> assertThat(step.apsides().perigee()).isGreaterThan(request.floor()));
        return result;
    }

    double cost(PlanRequest request) {
        return plan(request).flight().log().totalDv();
    }

    /** The times that a refusal offers. */
    static List<Double> offered(String refusal) {
        return Pattern.compile("--arrive ([\\d.]+)h")
                .matcher(refusal)
                .results()
                .map(match -> 3600 * Double.parseDouble(match.group(1)))
                .toList();
    }
}
