package org.vbar.relative;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Almanac;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.testing.Flights;

class RelativeElementsTest {
    private static final CentralBody EARTH = CentralBody.EARTH;
    private static final String ELEMENTS = "{dlambda: -400 m, dex: 60 m, dey: -80 m, dix: 90 m, diy: -120 m}";
    private static final List<Double> VALUES = List.of(0.0, -400.0, 60.0, -80.0, 90.0, -120.0);

    /** From Orekit's Keplerian elements, with the mean anomaly. */
    private static State state(double a, double e, double i, double node, double perigee, double anomaly) {
        PVCoordinates pv = new KeplerianOrbit(
                        a,
                        e,
                        i,
                        perigee,
                        node,
                        anomaly,
                        PositionAngleType.MEAN,
                        Almanac.builtIn().eme2000(),
                        AbsoluteDate.ARBITRARY_EPOCH,
                        EARTH.mu())
                .getPVCoordinates();
        return new State(0, pv.getPosition(), pv.getVelocity(), 1, EARTH);
    }

    private static void assertNear(Optional<RelativeElements> found, List<Double> wanted, double metres) {
        assertThat(found.orElseThrow().values())
                .zipSatisfy(wanted, (one, other) -> assertThat(one).isCloseTo(other, within(metres)));
    }

    @ParameterizedTest
    @CsvSource({"7000e3, 0.001, 1.7", "26560e3, 0.72, 1.1"})
    void theyAreDamicosDifferences(double a, double e, double i) {
        State chaser = state(a + 300, e + 2e-5, i + 3e-5, 0.5 - 4e-5, 2 + 1e-4, 1 - 3e-4);
        assertNear(
                RelativeElements.of(Reference.withoutDrag(state(a, e, i, 0.5, 2, 1), 0), chaser),
                List.of(
                        300.0,
                        a * (-2e-4 - 4e-5 * Math.cos(i)),
                        a * ((e + 2e-5) * Math.cos(2 + 1e-4) - e * Math.cos(2)),
                        a * ((e + 2e-5) * Math.sin(2 + 1e-4) - e * Math.sin(2)),
                        a * 3e-5,
                        -a * 4e-5 * Math.sin(i)),
                1e-4);
    }

    /** D'Amico's linear map, at an argument of latitude u. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.03, 51.6, 179.5, 180})
    void theyPlaceTheChaserAlikeAtEveryInclination(double degrees) {
        double u = 0.7;
        Reference reference = Reference.withoutDrag(state(42_164e3, 0, Math.toRadians(degrees), 0, 0, u), 0);
        RelativeElements elements = new RelativeElements(10, -400, 60, -80, 90, -120);
        RelativeState relative = elements.beside(reference);
        LocalVector linear = new LocalVector(
                10 - 60 * Math.cos(u) + 80 * Math.sin(u),
                -400 + 120 * Math.sin(u) + 160 * Math.cos(u),
                90 * Math.sin(u) + 120 * Math.cos(u));
        assertThat(relative.position().minus(linear).norm()).isLessThan(0.02);
        assertNear(
                RelativeElements.of(reference, Axes.CURVILINEAR.chaser(reference.target(), relative, 1)),
                elements.values(),
                1e-4);
    }

    /** With no difference of size or tilt, J2 only turns the eccentricity vector. Osculating elements would swing by metres. */
    @Test
    void meanElementsStayAsGivenUnderJ2() {
        FlightRecord flight = Flights.fly(
                Flights.scenario(
                        Flights.POINT_MASS + "end: {met: 3 h}",
                        "environment.gravity={degree: 2, order: 0}",
                        "chaser.state.relative={elements: {dlambda: -5 km}}"),
                PropagatorKind.FAST);
        assertThat(flight.samples())
                .allSatisfy(sample -> assertNear(of(flight, sample), List.of(0.0, -5000.0, 0.0, 0.0, 0.0, 0.0), 0.3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"guidance: numerical", "guidance: numerical, finite: true", "guidance: low_thrust, force: 1 N"})
    void anInterceptTakesThemUp(String guidance) {
        FlightRecord flight = Flights.fly(
                Flights.scenario(
                        Flights.POINT_MASS
                                + "plan: [{name: Go, type: intercept, at: {met: 0 s}, %s, aim: {elements: %s, in: 1 h}}]"
                                        .formatted(guidance, ELEMENTS),
                        "environment.gravity={degree: 2, order: 0}",
                        "chaser.engines={rcs: {thrust: 400 N, isp: 280 s}}"),
                PropagatorKind.FAST);
        assertNear(of(flight, flight.last()), VALUES, 0.1);
        assertThat(flight.warnings()).isEmpty();
    }

    @Test
    void elementsThatLeaveNoEllipseAreBadInput() {
        assertThatThrownBy(
                        () -> Flights.scenario(Flights.POINT_MASS, "chaser.state.relative={elements: {dex: 7000 km}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("need both vehicles on ellipses");
    }

    private static Optional<RelativeElements> of(FlightRecord flight, FlightRecord.Sample sample) {
        return RelativeElements.of(flight.log().model().reference(sample.target()), sample.chaser());
    }
}
