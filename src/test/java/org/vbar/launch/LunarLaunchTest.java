package org.vbar.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

class LunarLaunchTest {
    /** Eagle's ascent, from tables 3-I and 5-V of the mission report and the press kit's ground range. */
    private static final String[] EAGLE = {
        "epoch=1969-07-21T17:54:00.8Z",
        "chaser.state=null",
        "chaser.launch={site: Apollo 11, ascent: {time: 434.9 s, altitude: 16.6 km, speed: 5537.9 ft/s,"
                + " path_angle: 0.28 deg, ground_range: 166 nmi}}"
    };

    /** The plane stands still, and holds the Moon's axis. */
    private static final String POLAR = """
    epoch: 2028-01-01T00:00:00Z
    environment: {body: moon, gravity: {degree: 0}}
    target:
      state: {frame: TOD, keplerian: {a: 1838 km, e: 0, i: 90 deg, raan: 20 deg, argp: 0 deg, true_anomaly: 0 deg}}
    chaser: {launch: {site: {latitude: 0 deg, longitude: 0 deg}, ascent: {steering: 0 m/s}}}
    plan: [{name: End, type: mark, at: {met: 1 h}}]
    """;

    private static Windows windows(Scenario scenario) {
        Propagator propagator =
                PropagatorKind.FAST.create(scenario.almanac(), scenario.environment(), scenario.epoch());
        Trajectory target = scenario.target().state().trajectory(propagator, Surfaces.POINT, 1, null);
        return new Windows(LaunchSource.of(scenario).orElseThrow(), propagator, target, 10, 20e3);
    }

    @Test
    void eagleReachesOrbitWhereTheReportHasIt() {
        Scenario scenario = Flights.shipped("apollo-11", EAGLE);
        State cutoff = Flights.fly(scenario, PropagatorKind.FAST).log().chaser().at(434.9);
        Vector3D place = scenario.almanac()
                .rotation(CentralBody.MOON, scenario.epoch().shiftedBy(434.9))
                .applyTo(cutoff.position());
        assertThat(Math.toDegrees(place.getDelta())).isCloseTo(0.73, within(0.15));
        // 166 nmi is 10.14 deg west of the pad, which the press kit planned; the report has 12.99 deg.
        assertThat(Math.toDegrees(place.getAlpha())).isCloseTo(23.473 - 10.14, within(0.01));
    }

    @Test
    void eaglesLiftoffLiesInAWindowOfMinutes() {
        Windows windows = windows(Flights.shipped("apollo-11", EAGLE));
        List<Opportunity> found = new ArrivalWindows(windows, 4 * 3600)
                .within(windows.between(-3600, 3600).opportunities(), -3600, 3600);
        assertThat(found).hasSize(1);
        assertThat(found.get(0).window().holds(0)).isTrue();
        assertThat(found.get(0).window().length()).isBetween(60.0, 900.0);
    }

    /** The pad is within 10 m/s of the plane while it turns through twice 10 / 1633 rad, at one turn in 27.32 days. */
    @Test
    void aPolarOrbitComesRoundEveryHalfMonth() {
        Windows windows = windows(Flights.scenario(POLAR));
        List<Opportunity> found = windows.between(0, 27 * 86_400).opportunities();
        double month = 27.3217 * 86_400;
        assertThat(found).hasSize(2);
        assertThat(found.get(1).best().time() - found.get(0).best().time()).isCloseTo(month / 2, within(600.0));
        assertThat(found.get(0).window().length())
                .isCloseTo(20 / 1633.237 / (2 * Math.PI) * month, withinPercentage(1));
        assertThat(windows.nextPass(0)).isCloseTo(found.get(0).best().time(), within(600.0));
    }

    @Test
    void aSiteOnTheOtherBodyIsRefused() {
        assertThatThrownBy(() -> Flights.scenario(POLAR, "chaser.launch.site=Kennedy"))
                .hasMessageContaining("is on the Earth");
        assertThatThrownBy(() -> Flights.shipped("sts-120", "chaser.launch.site=Apollo 11"))
                .hasMessageContaining("is on the Moon");
    }
}
