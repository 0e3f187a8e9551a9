package org.vbar.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.steps.RandomOrbit.EARTH;
import static org.vbar.steps.RandomOrbit.MU;
import static org.vbar.steps.RandomOrbit.end;
import static org.vbar.steps.RandomOrbit.go;
import static org.vbar.steps.RandomOrbit.start;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.simulation.FlightLog;

/** Expected values are two-body closed forms, from the vis-viva equation. */
final class TransferProperties {
    /** Between the air, which ends a flight, and the height from which J2 and a long burn cannot take it there. */
    private static final double LOW = EARTH + 130e3;

    private TransferProperties() {}

    private static double horizontal(State state) {
        return state.momentum().getNorm() / state.radius();
    }

    /** The horizontal speed at one radius that gives another half a turn later. */
    private static double towards(double radius, double opposite) {
        return Math.sqrt(2 * MU * opposite / (radius * (radius + opposite)));
    }

    private static void assertCircle(RandomOrbit orbit, FlightLog log) {
        assertThat(end(log).eccentricity()).isLessThan(orbit.flattened ? 3e-3 : 1e-6);
    }

    static void circularize(RandomOrbit orbit) {
        FlightLog log = orbit.fly(go("type: circularize"));
        State start = start(log);
        assertCircle(orbit, log);
        orbit.assertCost(log, Math.hypot(start.radialRate(), Math.sqrt(MU / start.radius()) - horizontal(start)));
    }

    static void hohmann(RandomOrbit orbit) {
        double radius = Math.max(EARTH + 300e3, orbit.axis * orbit.between(0.6, 1.6));
        halfTurns(orbit, go("type: hohmann, aim: {radius: %s m}", radius), radius);
    }

    static void bielliptic(RandomOrbit orbit) {
        double via = orbit.axis * orbit.between(2, 4);
        double radius = orbit.axis * orbit.between(1, 1.8);
        halfTurns(orbit, go("type: bielliptic, via: {radius: %s m}, aim: {radius: %s m}", via, radius), via, radius);
    }

    private static void halfTurns(RandomOrbit orbit, String step, double... radii) {
        FlightLog log = orbit.attempt(step);
        State start = start(log);
        double radius = start.radius();
        double speed = horizontal(start);
        double climb = start.radialRate();
        double cost = 0;
        boolean possible = true;
        for (double next : radii) {
            double leave = towards(radius, next);
            cost += Math.abs(leave - speed);
            double semiLatus = leave * leave * radius * radius / MU;
            double eccentricity = Math.hypot(semiLatus / radius - 1, climb * Math.sqrt(semiLatus / MU));
            // Falling, it passes its perigee within the half turn; climbing, its apogee.
            possible &= climb < 0 ? semiLatus / (1 + eccentricity) > LOW && eccentricity < 0.97 : eccentricity < 0.97;
            speed = leave * radius / next;
            climb = -climb;
            radius = next;
        }
        if (!possible && log.failure().isPresent()) {
            assertThat(log.failure().get().message()).containsAnyOf("escape", "re-ent");
            return;
        }
        assertThat(log.failure()).isEmpty();
        assertCircle(orbit, log);
        assertThat(end(log).radius()).isCloseTo(radius, within(5.0));
        if (possible) {
            orbit.assertCost(log, cost + Math.hypot(climb, Math.sqrt(MU / radius) - speed));
        }
    }

    static void planeChange(RandomOrbit orbit) {
        double inclination = Math.max(0, Math.min(180, orbit.inclination + orbit.eitherWay(0.1, 20)));
        boolean withNode = orbit.chance(0.3);
        double node = orbit.between(0, 360);
        FlightLog log = orbit.fly(go(
                "type: plane_change, aim: {inclination: %s deg%s}",
                inclination, withNode ? ", raan: " + node + " deg" : ""));
        Vector3D pole = end(log).momentum();
        State burn = log.steps().get(0).burns().get(0).coasting();
        double turn = Vector3D.angle(burn.momentum(), pole);
        double slack = 1e-5 + (orbit.finite ? turn / 50 : 0);
        assertThat(Vector3D.angle(pole, Vector3D.PLUS_K)).isCloseTo(Math.toRadians(inclination), within(slack));
        if (withNode) {
            assertThat(Vector3D.angle(pole, new Vector3D(Math.toRadians(node - 90), Math.toRadians(90 - inclination))))
                    .isLessThan(slack);
        }
        assertThat(end(log).semiMajorAxis()).isCloseTo(burn.semiMajorAxis(), within(1.0));
        orbit.assertCost(log, 2 * horizontal(burn) * Math.sin(turn / 2));
    }

    static void phasing(RandomOrbit orbit) {
        int revolutions = (int) orbit.between(1, 6);
        double downrange = orbit.eitherWay(0, 5e3);
        FlightLog log = orbit.attempt(
                go("type: phasing, aim: {revs: %d, downrange: %s m}", revolutions, downrange),
                orbit.chaserOn(orbit.axis, orbit.eitherWay(0.5, 15)));
        State start = start(log);
        double lag = Math.IEEEremainder(
                meanAnomalyAt(start, start.position())
                        - meanAnomalyAt(start, log.target().at(300).position()),
                2 * Math.PI);
        double axis = start.semiMajorAxis() * Math.pow(1 + lag / (2 * Math.PI * revolutions), 2 / 3.0);
        double speed = Math.sqrt(MU * (2 / start.radius() - 1 / axis));
        double semiLatus = Math.pow(start.momentum().getNorm() * speed / start.speed(), 2) / MU;
        if (!(axis * (1 - Math.sqrt(1 - semiLatus / axis)) > LOW)
                && log.failure().isPresent()) {
            assertThat(log.failure().get().message()).containsAnyOf("perigee", "re-ent");
            return;
        }
        assertThat(log.failure()).isEmpty();
        assertThat(log.relative(log.end()).position().along()).isCloseTo(downrange, within(20.0));
        assertThat(log.totalDv())
                .as("cost")
                .isLessThan(2.1 * Math.abs(speed - start.speed()) + (orbit.flattened ? 25 : 3));
    }

    private static double meanAnomalyAt(State orbit, Vector3D direction) {
        double e = orbit.eccentricity();
        Vector3D perigee = e < 1e-9
                ? orbit.position().normalize()
                : orbit.eccentricityVector().normalize();
        double anomaly = Math.atan2(
                direction.dotProduct(orbit.momentum().normalize().crossProduct(perigee)),
                direction.dotProduct(perigee));
        double eccentric = 2 * Math.atan(Math.sqrt((1 - e) / (1 + e)) * Math.tan(anomaly / 2));
        return eccentric - e * Math.sin(eccentric);
    }

    /** From a larger orbit of the same shape, which the target overtakes. */
    static void timedHohmann(RandomOrbit orbit) {
        double share = orbit.between(0.02, 0.05);
        LocalVector aim = new LocalVector(orbit.eitherWay(0, 2e3), orbit.eitherWay(0, 10e3), 0);
        FlightLog log = orbit.fly(
                go("type: hohmann, aim: {height: %s m, downrange: %s m}", aim.radial(), aim.along()),
                orbit.chaserOn(orbit.axis * (1 + share), orbit.between(15, 60)));
        assertThat(log.relative(log.end())
                        .position()
                        .with(Axis.CROSS, 0)
                        .minus(aim)
                        .norm())
                .isLessThan(5);
        double circular = share / 2 * orbit.axis * orbit.meanMotion();
        assertThat(log.totalDv())
                .as("cost")
                .isBetween(0.7 * circular / orbit.unevenness(), 1.3 * circular * orbit.unevenness() + 10);
    }
}
