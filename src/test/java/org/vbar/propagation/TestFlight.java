package org.vbar.propagation;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Environment.SpaceWeather;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.orekit.OrekitPropagator;
import org.vbar.simulation.PropagatorKind;

/** Coasts of every kind, for the engines' tests and their benchmark. Apsides are osculating altitudes in km. */
public enum TestFlight {
    STATION(weather(68, 5), orbit(340, 345, 51.6, 20), 0.007, 0),
    ORBITER(weather(68, 5), orbit(229, 296, 51.6, 200), 0.003, 0),
    STATION_ACTIVE_SUN(weather(200, 30), orbit(410, 420, 51.6, 80), 0.007, 0),
    GEMINI(weather(100, 4), orbit(161, 270, 28.9, 0), 0.005, 0),
    SUN_SYNCHRONOUS(everything(), orbit(690, 700, 98, 10), 0.02, 0.015),
    EQUATORIAL(Environment.DEFAULT, orbit(500, 500, 0, 0), 0.01, 0),
    RETROGRADE(Environment.DEFAULT, orbit(500, 520, 180, 0), 0.01, 0),
    ECCENTRIC(Environment.DEFAULT, orbit(400, 2000, 63.4, 100), 0.01, 0),
    TRANSFER(everything(), orbit(250, 35786, 28.5, 170), 0.01, 0.01),
    GEOSTATIONARY(everything(), orbit(35786, 35786, 0, 0), 0.02, 0.02),
    HYPERBOLIC(everything(), orbit(500, -50000, 40, -100), 0.01, 0.01);

    public static final double MASS = 1000;
    public static final AbsoluteDate EPOCH = epoch();

    public final Environment environment;
    public final State start;
    public final Surfaces surfaces;

    TestFlight(Environment environment, State start, double dragPerMass, double radiationPerMass) {
        this.environment = environment;
        this.start = start;
        this.surfaces = new Surfaces(dragPerMass * MASS, radiationPerMass * MASS);
    }

    private static AbsoluteDate epoch() {
        return new AbsoluteDate("2007-10-23T15:38:19", Almanac.builtIn().utc());
    }

    public static Environment weather(double f107, double ap) {
        return new Environment(
                CentralBody.EARTH, 8, 8, Optional.of(new SpaceWeather.Steady(f107, ap)), false, false, false);
    }

    public static Environment gravity(int degree, int order) {
        return new Environment(CentralBody.EARTH, degree, order, Optional.empty(), false, false, false);
    }

    private static Environment everything() {
        return new Environment(CentralBody.EARTH, 8, 8, Optional.of(SpaceWeather.MODERATE), true, true, true);
    }

    /** An apogee below the Earth's centre gives a hyperbola. Angles are in degrees. */
    public static State orbit(double perigee, double apogee, double inclination, double anomaly) {
        double low = CentralBody.EARTH.radius() + 1000 * perigee;
        double high = CentralBody.EARTH.radius() + 1000 * apogee;
        KeplerianOrbit orbit = new KeplerianOrbit(
                (low + high) / 2,
                (high - low) / (high + low),
                Math.toRadians(inclination),
                1,
                2.8,
                Math.toRadians(anomaly),
                PositionAngleType.TRUE,
                Almanac.builtIn().eme2000(),
                epoch(),
                CentralBody.EARTH.mu());
        return new State(0, orbit.getPosition(), orbit.getVelocity(), MASS, CentralBody.EARTH);
    }

    public static Propagator propagator(PropagatorKind kind, Environment environment) {
        return kind.create(Almanac.builtIn(), environment, EPOCH);
    }

    public OrekitPropagator orekit() {
        return new OrekitPropagator(Almanac.builtIn(), environment, EPOCH);
    }

    /** The start with a little more speed. */
    public State nudged(double speed) {
        return start.withVelocity(new Vector3D(1 + speed / start.speed(), start.velocity()));
    }
}
