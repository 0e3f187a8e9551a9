package org.vbar.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.utils.Constants;
import org.vbar.flight.FlightRecord;
import org.vbar.launch.Launch;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.State;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;

/**
 * The views in three dimensions. The globe needs both vehicles at any time of a flight that may last thousands of
 * revolutions, so it is given states, not points, and follows each as a conic until the next.
 */
record SpacePanel(DrawnFlight drawn) {
    /** Of the distance from the body's centre: how far a conic may stray from the flight, if there is room for that. */
    private static final double TOLERANCE = 1e-3;

    private static final int MOST_STATES = 2500;
    private static final double BETWEEN_SUNS = 2 * Constants.JULIAN_DAY;

    /** In the body's radii: up to here the view makes room for an apogee that was not reached. */
    private static final double ROOM = 12;

    static Panel of(DrawnFlight drawn) {
        List<String> files = new ArrayList<>(List.of(
                "space/space.css",
                "space/turntable.js",
                "space/conic.js",
                "space/globe.js",
                "space/nearby.js",
                "space/run.js"));
        if (drawn.flight().scenario().environment().body() == CentralBody.EARTH) {
            files.add(0, "space/land.js");
        }
        return Panel.of("space", "3D views", new SpacePanel(drawn).data(), files.toArray(String[]::new));
    }

    /** The samples come from the study's panels of trajectories and of the arrival. */
    static Panel ofStudy(Scenario scenario) {
        return Panel.of(
                "cloud",
                "3D views",
                new Fields()
                        .with("target", scenario.target().name())
                        .with("body", scenario.environment().body().title())
                        .with(
                                "rules",
                                scenario.safety()
                                        .map(rules -> SafetyPanel.zones(rules).map()))
                        .map(),
                "space/space.css",
                "space/turntable.js",
                "space/nearby.js",
                "safety/zones.js",
                "space/cloud.js");
    }

    /** Vectors are in the axes that the body had at MET 0, so that it only spins about z from then on. */
    private Map<String, Object> data() {
        Scenario scenario = drawn.flight().scenario();
        CentralBody body = scenario.environment().body();
        Rotation axes = scenario.almanac().rotation(body, scenario.epoch());
        double tolerance = TOLERANCE;
        List<FlightRecord.Sample> kept = within(tolerance);
        while (kept.size() > MOST_STATES) {
            tolerance *= 2;
            kept = within(tolerance);
        }
        return new Fields()
                .with("mu", body.mu())
                .with("radius", body.radius())
                .with("spin", body.rotation())
                .with("reach", reach(body))
                .with("tolerance", tolerance)
                .with(
                        "pad",
                        LaunchSource.of(scenario)
                                .map(Launch::site)
                                .map(site -> new Fields()
                                        .with("name", site.name())
                                        .with(
                                                "place",
                                                List.of(
                                                        Math.toDegrees(site.longitude()),
                                                        Math.toDegrees(site.latitude())))
                                        .map()))
                .with("sun", sun(axes).data())
                .with(
                        "time",
                        kept.stream()
                                .mapToDouble(sample -> Curve.instant(sample.time()))
                                .toArray())
                .with(
                        "chaser",
                        kept.stream()
                                .map(sample -> numbers(sample.chaser(), axes))
                                .toList())
                .with(
                        "target",
                        kept.stream()
                                .map(sample -> numbers(sample.target(), axes))
                                .toList())
                .map();
    }

    /** Both vehicles start anew at the same times, so that their errors are alike when they are close. Gives up at too many. */
    private List<FlightRecord.Sample> within(double tolerance) {
        List<FlightRecord.Sample> kept = new ArrayList<>(List.of(drawn.samples().get(0)));
        for (FlightRecord.Sample sample : drawn.samples()) {
            FlightRecord.Sample last = kept.get(kept.size() - 1);
            if (kept.size() <= MOST_STATES
                    && (strays(last.chaser(), sample.chaser(), tolerance)
                            || strays(last.target(), sample.target(), tolerance))) {
                kept.add(sample);
            }
        }
        return kept;
    }

    private static boolean strays(State from, State flown, double tolerance) {
        State conic = Kepler.propagate(from, flown.time() - from.time());
        return conic.position().distance(flown.position()) > tolerance * flown.radius()
                || conic.velocity().distance(flown.velocity()) > tolerance * flown.speed();
    }

    private double reach(CentralBody body) {
        return drawn.samples().stream()
                .flatMap(sample -> Stream.of(sample.chaser(), sample.target()))
                .mapToDouble(state -> {
                    double apogee = state.isBound() ? state.semiMajorAxis() * (1 + state.eccentricity()) : 0;
                    return Math.max(state.radius(), Math.min(apogee, ROOM * body.radius()));
                })
                .max()
                .orElseThrow();
    }

    private Curve sun(Rotation axes) {
        FlightLog log = drawn.flight().log();
        Curve sun = new Curve("x", "y", "z");
        for (double time = Math.min(0, log.start()); time <= log.end() + BETWEEN_SUNS; time += BETWEEN_SUNS) {
            sun.add(
                    time,
                    axes.applyTo(log.model().sunlight().sun(time)).normalize().toArray());
        }
        return sun;
    }

    /** Finer than a curve's six figures, which would lose the phase within some hundred revolutions. */
    private static List<Double> numbers(State state, Rotation axes) {
        return Stream.of(state.position(), state.velocity())
                .flatMap(vector -> Arrays.stream(axes.applyTo(vector).toArray()).boxed())
                .map(value -> Math.rint(value * 1e4) / 1e4)
                .toList();
    }
}
