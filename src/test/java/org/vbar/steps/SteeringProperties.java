package org.vbar.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vbar.steps.RandomOrbit.MU;
import static org.vbar.steps.RandomOrbit.chaserAt;
import static org.vbar.steps.RandomOrbit.end;
import static org.vbar.steps.RandomOrbit.go;
import static org.vbar.steps.RandomOrbit.start;
import static org.vbar.steps.RandomOrbit.text;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Cause;
import org.vbar.relative.RelativeState;
import org.vbar.simulation.Failure;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.LogEntry;

/** Thrust and proximity steps. Costs are held to the closed forms of a circular orbit, widened by the orbit's unevenness. */
final class SteeringProperties {
    private SteeringProperties() {}

    private static LocalVector onVbar(RandomOrbit orbit) {
        return new LocalVector(0, orbit.eitherWay(200, 1000), 0);
    }

    private static void assertAtRest(FlightLog log, LocalVector aim) {
        assertThat(log.relative(log.end()).position().minus(aim).norm())
                .as("miss")
                .isLessThan(1);
        assertThat(log.relative(log.end()).velocity().norm()).as("speed").isLessThan(2e-3);
    }

    private static DoubleSummaryStatistics ranges(FlightLog log, LocalVector from) {
        return IntStream.rangeClosed(0, 400)
                .mapToDouble(i -> log.relative(300 + (log.end() - 300) * i / 400)
                        .position()
                        .minus(from)
                        .norm())
                .summaryStatistics();
    }

    /** Thrust along the velocity adds energy at the rate of the speed, which lies between that at the two apsides. */
    static void spiral(RandomOrbit orbit) {
        double axis = orbit.axis * orbit.between(1.03, 1.06);
        double acceleration = MU / (orbit.axis * orbit.axis) * orbit.between(5e-4, 2e-3);
        FlightLog log = orbit.fly(go(
                "type: thrust, steering: velocity, acceleration: %s m/s2, until: {semi_major_axis: %s m}",
                acceleration, axis));

        double circular = Math.sqrt(MU / start(log).semiMajorAxis()) - Math.sqrt(MU / axis);
        double spread = Math.sqrt((1 + orbit.eccentricity) / (1 - orbit.eccentricity));
        assertThat(end(log).semiMajorAxis()).isCloseTo(axis, within(5.0));
        assertThat(log.totalDv()).as("cost").isBetween(0.85 * circular / spread, 1.15 * circular * spread);
    }

    /** Edelbaum's (1961) cost between two circles. An ellipse must be refused, or warned of. */
    static void edelbaum(RandomOrbit orbit) {
        double axis = orbit.axis * orbit.between(1.01, 1.1);
        double inclination = Math.max(0, Math.min(180, orbit.inclination + orbit.eitherWay(0, 3)));
        double acceleration = MU / (orbit.axis * orbit.axis) * orbit.between(2e-4, 1e-3);
        FlightLog log = orbit.attempt(go(
                "type: thrust, steering: edelbaum, acceleration: %s m/s2, aim: {radius: %s m, inclination: %s deg}",
                acceleration, axis, inclination));
        if (orbit.eccentricity > 0.5) {
            assertThat(log.failure().orElseThrow().message()).contains("eccentricity is over 0.5");
            return;
        }
        assertThat(log.failure()).isEmpty();
        double from = Math.sqrt(MU / start(log).semiMajorAxis());
        double to = Math.sqrt(MU / axis);
        double turn = Math.toRadians(inclination) - Vector3D.angle(start(log).momentum(), Vector3D.PLUS_K);
        double cost = Math.sqrt(from * from + to * to - 2 * from * to * Math.cos(Math.PI / 2 * turn));
        double ripple = orbit.flattened ? 20 : 3;
        double shortBy = Math.hypot(
                Math.sqrt(MU / end(log).semiMajorAxis()) - to,
                Math.PI
                        / 2
                        * to
                        * (Vector3D.angle(end(log).momentum(), Vector3D.PLUS_K) - Math.toRadians(inclination)));
        if (shortBy > ripple + cost / 100) {
            assertThat(warnings(log)).anyMatch(warning -> warning.contains("short of its aim"));
        }
        if (end(log).eccentricity() > 0.02) {
            assertThat(warnings(log)).anyMatch(warning -> warning.contains("eccentricity"));
        }
        assertThat(shortBy).as("short by").isLessThan(ripple + cost * (0.02 + orbit.eccentricity / 2));
        assertThat(log.totalDv()).as("cost").isCloseTo(cost, within(ripple + cost * (0.05 + orbit.eccentricity)));
    }

    /** From a higher orbit that drifts to about the aim in the time. Two impulses would take n h / 2 about a circle. */
    static void lowThrustIntercept(RandomOrbit orbit) {
        double height = orbit.between(1e3, 5e3);
        double seconds = orbit.between(1.5, 3) * orbit.period;
        LocalVector aim = onVbar(orbit);
        FlightLog log = orbit.fly(
                go(
                        "type: intercept, guidance: low_thrust, acceleration: 5 mm/s2, aim: {position: %s, in: %s s}",
                        text(aim, "m"), seconds),
                orbit.chaserOn(
                        orbit.axis + height,
                        Math.toDegrees(0.75 * orbit.meanMotion() * seconds * height / orbit.axis)));
        assertAtRest(log, aim);
        double circular = orbit.meanMotion() * height / 2;
        assertThat(log.totalDv())
                .as("cost")
                .isBetween(0.9 * circular / orbit.unevenness(), 4 * circular * orbit.unevenness());
    }

    static void hold(RandomOrbit orbit) {
        LocalVector place = new LocalVector(orbit.eitherWay(20, 200), orbit.eitherWay(0, 200), orbit.eitherWay(0, 50));
        double seconds = orbit.between(0.1, 1) * orbit.period;
        FlightLog log = orbit.fly(
                "{name: Go, type: hold, at: {met: 0 s}, duration: %s s, control: %s}"
                        .formatted(seconds + 300, control(orbit)),
                chaserAt(place));
        assertThat(ranges(log, place).getMax()).as("stray").isLessThan(0.05 * place.norm());
        assertThat(log.totalDv())
                .as("cost")
                .isLessThan(4 * place.norm() * orbit.meanMotion() * orbit.unevenness() * (1 + swept(log)));
    }

    static void approach(RandomOrbit orbit) {
        LocalVector from = orbit.chance(0.5) ? onVbar(orbit) : new LocalVector(orbit.eitherWay(100, 300), 0, 0);
        double speed = orbit.between(0.1, 0.3);
        FlightLog log = orbit.fly(
                "{name: Go, type: approach, at: {met: 0 s}, speed: %s m/s, control: %s, aim: {position: %s}}"
                        .formatted(speed, control(orbit), text(from.times(0.1), "m")),
                chaserAt(from));
        assertAtRest(log, from.times(0.1));
        assertThat(log.totalDv())
                .as("cost")
                .isBetween(
                        1.5 * speed,
                        2.5 * speed
                                + swept(log) * (2 * speed + 3 * from.norm() * orbit.meanMotion() * orbit.unevenness()));
    }

    static void hop(RandomOrbit orbit) {
        LocalVector from = onVbar(orbit);
        LocalVector aim = from.times(orbit.between(0.2, 0.6));
        FlightLog log = orbit.fly(
                "{name: Go, type: hop, kind: %s, at: {met: 0 s}, aim: {downrange: %s m}}"
                        .formatted(orbit.chance(0.5) ? "radial" : "tangential", aim.along()),
                chaserAt(from));
        assertAtRest(log, aim);
        assertThat(log.totalDv())
                .as("cost")
                .isLessThan(from.norm() * orbit.meanMotion() * (0.5 + 3 * (orbit.unevenness() - 1)));
    }

    static void flyaround(RandomOrbit orbit) {
        LocalVector from = onVbar(orbit);
        String kind = List.of("natural", "safety_ellipse", "forced").get((int) orbit.between(0, 3));
        FlightLog log =
                orbit.fly("{name: Go, type: flyaround, kind: %s, at: {met: 0 s}}".formatted(kind), chaserAt(from));
        DoubleSummaryStatistics ranges = ranges(log, LocalVector.ZERO);
        assertThat(ranges.getMax()).as("farthest").isLessThan(1.5 * from.norm());
        assertThat(ranges(log, from).getMax()).as("far side").isGreaterThan(1.1 * from.norm());
        // Forcing 300 m round a transfer orbit is known to take 1.4 m/s, 3.1 of these units; to start and stop takes
        // one more.
        assertThat(log.totalDv())
                .as("cost")
                .isLessThan((kind.equals("forced") ? 20 : 4.1) * from.norm() * orbit.meanMotion() * orbit.unevenness());
    }

    static void dock(RandomOrbit orbit) {
        LocalVector from = (orbit.chance(0.5) ? new LocalVector(0, 1, 0) : new LocalVector(1, 0, 0))
                .times(orbit.eitherWay(20, 50));
        FlightLog log = orbit.fly(
                "{name: Go, type: dock, at: {met: 0 s}, control: %s}".formatted(control(orbit)), chaserAt(from));
        assertThat(log.relative(log.end()).position().norm()).as("miss").isLessThan(0.1);
        assertThat(log.totalDv())
                .as("cost")
                .isBetween(0.04, 0.07 + swept(log) * (0.1 + 3 * from.norm() * orbit.meanMotion() * orbit.unevenness()));
    }

    /** The verdict is held to the true drift, read at 200 instants. */
    static void berth(RandomOrbit orbit) {
        LocalVector box =
                (orbit.chance(0.5) ? new LocalVector(0, 1, 0) : new LocalVector(1, 0, 0)).times(orbit.eitherWay(8, 15));
        LocalVector from = box.times(orbit.between(2, 4));
        double dwell = orbit.between(30, 400);
        FlightLog log = orbit.attempt(
                "{name: Go, type: dock, at: {met: 0 s}, control: %s, aim: {position: %s}, box: {size: 2 m, dwell: %s s}}"
                        .formatted(control(orbit), text(box, "m"), dwell),
                chaserAt(from));
        // A moment late, since rounding could put it before the burn that stops the chaser.
        double released = log.end() - dwell + 1e-5;
        assertThat(log.relative(released).position().minus(box).norm())
                .as("miss")
                .isLessThan(0.05);
        assertThat(log.relative(released).velocity().norm()).as("speed").isLessThan(1e-3);
        double outside = -1;
        double fastest = 0;
        for (int i = 0; i <= 200; i++) {
            RelativeState drifting = log.relative(log.end() - (log.end() - released) * i / 200);
            for (Axis axis : Axis.values()) {
                outside = Math.max(
                        outside, Math.abs(drifting.position().minus(box).get(axis)) - 1);
            }
            fastest = Math.max(fastest, drifting.velocity().norm());
        }
        assertThat(log.failure().map(Failure::cause))
                .isEqualTo(Optional.ofNullable(
                        outside > 0 ? Cause.CAPTURE_BOX : fastest > 0.02 ? Cause.CAPTURE_SPEED : null));
        assertThat(log.totalDv())
                .as("cost")
                .isBetween(0.08, 0.13 + swept(log) * (0.1 + 3 * from.norm() * orbit.meanMotion() * orbit.unevenness()));
    }

    /** Equal semi-major axes keep the chaser from drifting, and the tilt between the planes is the length of di. */
    static void elements(RandomOrbit orbit) {
        double size = orbit.between(100, 500);
        FlightLog log = orbit.fly(
                go(
                        "type: intercept, aim: {elements: {dlambda: %s m, dey: %s m, dix: %s m}, in: %s s}",
                        orbit.eitherWay(0, 1000), size, size, orbit.between(0.15, 0.35) * orbit.period),
                chaserAt(onVbar(orbit)));
        State target = log.target().at(log.end());
        double slack = orbit.flattened ? 0.02 * size * orbit.unevenness() : 0.5;
        assertThat(end(log).semiMajorAxis()).isCloseTo(target.semiMajorAxis(), within(slack));
        assertThat(orbit.axis * Vector3D.angle(end(log).momentum(), target.momentum()))
                .isCloseTo(size, within(slack));
        assertThat(log.totalDv()).as("cost").isGreaterThan(0.9 * size * orbit.meanMotion() / orbit.unevenness());
    }

    private static List<String> warnings(FlightLog log) {
        return log.events().stream()
                .filter(entry -> entry.kind() == LogEntry.Kind.WARNING)
                .map(entry -> entry.detail().get())
                .toList();
    }

    private static String control(RandomOrbit orbit) {
        return orbit.chance(0.25) ? "continuous" : "pulses";
    }

    /** The angle that the target travels during the flight. */
    private static double swept(FlightLog log) {
        return IntStream.range(0, 100)
                .mapToDouble(i -> Vector3D.angle(
                        log.target().at(log.end() * i / 100).position(),
                        log.target().at(log.end() * (i + 1) / 100).position()))
                .sum();
    }
}
