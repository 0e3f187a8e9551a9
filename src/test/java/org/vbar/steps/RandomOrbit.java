package org.vbar.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.testing.Flights;

/** One seeded case: an orbit of a family, from any anomaly, about a point mass or with J2, with impulses or finite burns. */
final class RandomOrbit {
    static final double MU = 3.986004415e14;
    static final double EARTH = 6378137;

    /** The bounds of the perigee's and the apogee's altitudes in km, and of the inclination in degrees. */
    enum Family {
        LOW(400, 600, 600, 900, 20, 100),
        GEOSTATIONARY(35776, 35786, 35786, 35796, 0, 0.1),
        MOLNIYA(600, 1500, 38800, 39800, 63, 64),
        TRANSFER(400, 700, 35000, 36000, 5, 29),
        RETROGRADE(500, 500, 500, 500, 100, 180),
        EQUATORIAL(400, 900, 900, 4000, 0, 0);

        private final double[] bounds;

        Family(double... bounds) {
            this.bounds = bounds;
        }
    }

    final double axis;
    final double eccentricity;
    final double inclination;
    final double period;
    final boolean flattened;
    final boolean finite;

    private final SplittableRandom random;
    private final String angles;
    private final double anomaly;
    private String flown = "";

    RandomOrbit(Family family, long seed) {
        random = new SplittableRandom(seed);
        double perigee = EARTH + 1000 * between(family.bounds[0], family.bounds[1]);
        double apogee = EARTH + 1000 * between(family.bounds[2], family.bounds[3]);
        axis = (perigee + apogee) / 2;
        eccentricity = (apogee - perigee) / (apogee + perigee);
        period = 2 * Math.PI * Math.sqrt(axis * axis * axis / MU);
        inclination = family == Family.EQUATORIAL && chance(0.3) ? 180 : between(family.bounds[4], family.bounds[5]);
        angles = "i: %s deg, raan: %s deg, argp: %s deg".formatted(inclination, between(0, 360), between(0, 360));
        anomaly = chance(0.2) ? 90 * random.nextInt(4) : between(0, 360);
        flattened = chance(0.5);
        finite = chance(0.3);
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** Of a size between two bounds, and of either sign. */
    double eitherWay(double least, double most) {
        return between(least, most) * (chance(0.5) ? 1 : -1);
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    double meanMotion() {
        return 2 * Math.PI / period;
    }

    /** The orbit's pace at perigee over its mean: how far the closed forms of a circular orbit may be out. */
    double unevenness() {
        return Math.sqrt(1 + eccentricity) / Math.pow(1 - eccentricity, 1.5);
    }

    /** The setting that puts the chaser on an orbit of this shape and plane, so many degrees ahead. */
    String chaserOn(double otherAxis, double ahead) {
        return "chaser.state.keplerian=" + elements(otherAxis, ahead);
    }

    /** The setting that puts the chaser at rest, at a place from the target. */
    static String chaserAt(LocalVector position) {
        return "chaser.state.relative.position=" + text(position, "m");
    }

    static String text(LocalVector vector, String unit) {
        return "{radial: %s %4$s, along: %s %4$s, cross: %s %4$s}"
                .formatted(vector.radial(), vector.along(), vector.cross(), unit);
    }

    private String elements(double otherAxis, double ahead) {
        return "{a: %s m, e: %s, %s, true_anomaly: %s deg}"
                .formatted(otherAxis, eccentricity, angles, (anomaly + ahead + 360) % 360);
    }

    /** The flight may fail.  */
    FlightLog attempt(String steps, String... settings) {
        boolean placed = Arrays.stream(settings).anyMatch(setting -> setting.startsWith("chaser.state"));
        String yaml = """
epoch: 2026-03-01T00:00:00Z
environment: {gravity: {degree: %d, order: 0}, atmosphere: {model: none}}
burns: %s
target: {state: {keplerian: %s}}
chaser: {mass: 1000 kg, engines: {main: {thrust: 20 kN, isp: 3000 s}}, state: {%s}}
plan: [%s]
""".formatted(
                        flattened ? 2 : 0,
                        finite ? "finite" : "impulsive",
                        elements(axis, 0),
                        placed ? "" : "relative: {position: {along: 0 m}}",
                        steps);
        flown = yaml + String.join("\n", settings);
        return Mission.of(Flights.scenario(yaml, settings), PropagatorKind.FAST).fly();
    }

    FlightLog fly(String steps, String... settings) {
        FlightLog log = attempt(steps, settings);
        assertThat(log.failure()).isEmpty();
        return log;
    }

    /** A step named Go, five minutes in. */
    static String go(String keys, Object... values) {
        return "{name: Go, at: {met: 300 s}, " + keys.formatted(values) + "}";
    }

    /** The chaser at the time of that step, had it not burned. */
    static State start(FlightLog log) {
        return log.world().chaser().at(300);
    }

    static State end(FlightLog log) {
        return log.chaser().at(log.end());
    }

    /** Holds a flight's cost to a two-body figure, with room for what J2 and the length of the burns add. */
    void assertCost(FlightLog log, double twoBody) {
        assertThat(log.totalDv())
                .as("cost")
                .isCloseTo(
                        twoBody, within(0.01 + (flattened ? 25 + 0.02 * twoBody : 0) + (finite ? 0.03 * twoBody : 0)));
    }

    /** The scenario that was flown last, to try by hand. */
    @Override
    public String toString() {
        return flown;
    }
}
