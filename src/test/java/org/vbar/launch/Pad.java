package org.vbar.launch;

import java.util.List;
import java.util.Locale;
import org.vbar.environment.Surfaces;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

/** A pad and a target on a circle 400 km up, with no atmosphere. */
record Pad(Scenario scenario, Launch launch, Propagator propagator, Trajectory target) {
    static final double SPEED = Math.sqrt(3.986004415e14 / 6778137);
    static final double ROTATION = 7.292115e-5;

    static String yaml(double latitude, double inclination, int degree) {
        return String.format(Locale.ROOT, """
                epoch: 2026-03-01T00:00:00Z
                environment: {gravity: {degree: %d, order: 0}, atmosphere: {model: none}}
                target:
                  state:
                    at: {utc: 2026-03-01T00:00:00Z}
                    frame: TOD
                    keplerian: {a: 6778.137 km, e: 0, i: %s deg, raan: 40 deg, argp: 0 deg, true_anomaly: 0 deg}
                chaser:
                  launch:
                    site: {latitude: %s deg, longitude: 10 deg}
                """, degree, inclination, latitude);
    }

    static Pad of(double latitude, double inclination, int degree, String... settings) {
        Scenario scenario = Flights.scenario(yaml(latitude, inclination, degree), settings);
        Propagator propagator =
                PropagatorKind.FAST.create(scenario.almanac(), scenario.environment(), scenario.epoch());
        return new Pad(
                scenario,
                LaunchSource.of(scenario).orElseThrow(),
                propagator,
                scenario.target().state().trajectory(propagator, Surfaces.POINT, 1, null));
    }

    /** On WGS 84: the tangents are as 1 - e^2. */
    static double geocentric(double degrees) {
        return Math.atan((1 - 0.00669437999) * Math.tan(Math.toRadians(degrees)));
    }

    List<Opportunity> days(int count, double budget) {
        return new Windows(launch, propagator, target, budget, 200e3)
                .between(0, count * 86_400.0)
                .opportunities();
    }

    Insertion insertion(double liftoff) {
        return launch.insertion(propagator, launch.geometry(propagator, target, liftoff), Surfaces.POINT, 1);
    }

    /** On the first day, with a budget of 10 m/s. */
    List<Opportunity> arriving(double longest) {
        return new ArrivalWindows(new Windows(launch, propagator, target, 10, 200e3), longest)
                .within(days(1, 10), 0, 86_400);
    }
}
