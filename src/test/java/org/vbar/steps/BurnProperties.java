package org.vbar.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.vbar.steps.RandomOrbit.chaserAt;
import static org.vbar.steps.RandomOrbit.end;
import static org.vbar.steps.RandomOrbit.go;
import static org.vbar.steps.RandomOrbit.start;
import static org.vbar.steps.RandomOrbit.text;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.relative.Axes;
import org.vbar.simulation.FlightLog;

/**
 * Each aim is one that a given burn has been seen to meet, so a solution exists and that burn bounds its cost. The
 * other expected values are two-body closed forms.
 */
final class BurnProperties {
    private BurnProperties() {}

    /** A burn that moves the far side of the orbit by up to some tens of kilometres. */
    private static double gentle(RandomOrbit orbit) {
        return orbit.eitherWay(1e3, 15e3) * orbit.meanMotion();
    }

    private static FlightLog given(RandomOrbit orbit, LocalVector dv, String... settings) {
        FlightLog log = orbit.fly(go("type: dv, dv: %s", text(dv, "m/s")), settings);
        assertThat(log.totalDv()).isCloseTo(dv.norm(), within(1e-6));
        return log;
    }

    private static LocalVector place(FlightLog log) {
        return log.relative(log.end()).position();
    }

    private static String endAfter(RandomOrbit orbit, double least, double most) {
        return "end={met: " + (300 + orbit.between(least, most) * orbit.period) + " s}";
    }

    private static void assertNoDearer(FlightLog log, double known) {
        assertThat(log.totalDv()).as("cost").isLessThan(1.02 * Math.abs(known) + 0.01);
    }

    static void phase(RandomOrbit orbit) {
        double dv = gentle(orbit);
        String[] settings = {orbit.chaserOn(orbit.axis, orbit.eitherWay(0, 20)), endAfter(orbit, 0.9, 6)};
        double downrange =
                place(given(orbit, new LocalVector(0, dv, 0), settings)).along();
        FlightLog log = orbit.fly(go("type: nc, aim: {downrange: %s m, at: end}", downrange), settings);
        assertThat(place(log).along()).isCloseTo(downrange, within(20.0));
        assertNoDearer(log, dv);
    }

    static void height(RandomOrbit orbit) {
        double dv = gentle(orbit) / 5;
        String[] settings = {
            chaserAt(new LocalVector(0, orbit.eitherWay(0, 5e3), 0)), "end={revs: " + orbit.between(0.3, 0.7) + "}"
        };
        double height = place(given(orbit, new LocalVector(0, dv, 0), settings)).radial();
        FlightLog log = orbit.fly(go("type: nh, aim: {height: %s m, at: end}", height), settings);
        assertThat(place(log).radial()).isCloseTo(height, within(2.0));
        assertNoDearer(log, dv);
    }

    static void plane(RandomOrbit orbit) {
        String offset = "chaser.state.relative={position: {cross: %s m}, velocity: {cross: %s m/s}}"
                .formatted(orbit.eitherWay(0, 5e3), gentle(orbit));
        FlightLog log = orbit.fly("{name: Go, type: npc, at: {node: 2}}", offset);
        State burn = log.steps().get(0).burns().get(0).coasting();
        double wedge =
                Vector3D.angle(burn.momentum(), log.target().at(burn.time()).momentum());
        assertThat(Vector3D.angle(
                        end(log).momentum(), log.target().at(log.end()).momentum()))
                .isLessThan(wedge / 100);
        assertThat(log.totalDv()).isCloseTo(wedge * burn.momentum().getNorm() / burn.radius(), withinPercentage(1));
    }

    static void apsis(RandomOrbit orbit) {
        double dv = 3 * gentle(orbit);
        boolean apogee = dv > 0 || (orbit.eccentricity > 0.1 && orbit.chance(0.5));
        double altitude = apsis(given(orbit, new LocalVector(0, dv, 0)), apogee);
        FlightLog log = orbit.attempt(go("type: apsis, aim: {%s: %s m}", apogee ? "apogee" : "perigee", altitude));
        if (log.failure()
                .filter(failure -> failure.message().contains("no effect"))
                .isPresent()) {
            // At the apsis itself. Half a turn from it, the burn would move it by 4 dv / n.
            assertThat(altitude)
                    .isCloseTo(
                            apsis(given(orbit, LocalVector.ZERO), apogee),
                            within(Math.abs(dv) / orbit.meanMotion() / 100));
            return;
        }
        assertThat(log.failure()).isEmpty();
        assertThat(apsis(log, apogee)).isCloseTo(altitude, within(1.0));
        assertNoDearer(log, dv);
    }

    private static double apsis(FlightLog log, boolean apogee) {
        Apsides apsides =
                Apsides.of(log.model().propagator().coast(end(log), log.model().chaser()), log.end());
        return apogee ? apsides.apogee() : apsides.perigee();
    }

    static void intercept(RandomOrbit orbit) {
        LocalVector dv = new LocalVector(gentle(orbit), gentle(orbit), gentle(orbit)).times(0.2);
        String[] settings = {
            chaserAt(new LocalVector(orbit.eitherWay(0, 2e3), orbit.eitherWay(0, 30e3), orbit.eitherWay(0, 2e3))),
            endAfter(orbit, 0.05, 1.3)
        };
        LocalVector aim = place(given(orbit, dv, settings));
        FlightLog log = orbit.fly(go("type: intercept, aim: {position: %s, at: end}", text(aim, "m")), settings);
        assertThat(place(log).minus(aim).norm()).isLessThan(2);
        assertNoDearer(log, dv.norm());
    }

    /** The planned burn is a tenth off one that is known to arrive, and a trim shares the mending. */
    static void guided(RandomOrbit orbit) {
        LocalVector dv = new LocalVector(gentle(orbit), gentle(orbit), gentle(orbit)).times(0.2);
        double seconds = orbit.between(0.3, 2) * orbit.period;
        String[] settings = {
            chaserAt(new LocalVector(orbit.eitherWay(0, 2e3), orbit.eitherWay(0, 30e3), orbit.eitherWay(0, 2e3))),
            "end={met: " + (300 + seconds) + " s}"
        };
        LocalVector aim = place(given(orbit, dv, settings));
        String aimed = "aim: {position: %s, at: There}".formatted(text(aim, "m"));
        FlightLog log = orbit.fly(
                String.join(
                        ", ",
                        go("type: guided, dv: %s, %s", text(dv.times(0.9), "m/s"), aimed),
                        "{name: Trim, type: guided, at: {wait: %s s}, %s}"
                                .formatted(orbit.between(0.2, 0.8) * seconds, aimed),
                        "{name: There, type: mark, at: {met: %s s}}".formatted(300 + seconds)),
                settings[0]);
        // Near a whole number of half revolutions before the aim, the trim leaves what the first burn did not foresee.
        assertThat(place(log).minus(aim).norm()).as("miss").isLessThan(10);
        // The least sum of two squares is at most that of mending it all at once.
        assertNoDearer(log, (0.9 + 0.1 * Math.sqrt(2)) * dv.norm());
    }

    static void match(RandomOrbit orbit) {
        FlightLog log = orbit.fly(
                go("type: match"),
                "chaser.state.relative={position: {along: 1 km}, velocity: %s}"
                        .formatted(text(new LocalVector(gentle(orbit), gentle(orbit), gentle(orbit)), "m/s")));
        assertThat(log.relative(log.end()).velocity().norm()).isLessThan(1e-4);
        assertThat(log.totalDv())
                .isCloseTo(
                        Axes.CURVILINEAR
                                .relative(log.target().at(300), start(log))
                                .velocity()
                                .norm(),
                        withinPercentage(1));
    }

    /** The two orbits are compared where each passes the same direction. */
    static void coelliptic(RandomOrbit orbit) {
        double height = orbit.eitherWay(1e3, 20e3);
        FlightLog log = orbit.fly(go("type: nsr"), chaserAt(new LocalVector(height, 0, 0)), endAfter(orbit, 0.1, 1));
        double kept = heightOverOrbit(start(log), log.target().at(300));
        assertThat(heightOverOrbit(end(log), log.target().at(log.end())))
                .isCloseTo(
                        kept * spacing(end(log)) / spacing(start(log)),
                        within(Math.abs(kept) * 0.03 + (orbit.flattened ? 300 : 0)));
        assertThat(log.totalDv()).isLessThan(3 * Math.abs(kept) * orbit.meanMotion() * orbit.unevenness());
    }

    /** How fast the radius in this direction grows with the semi-major axis, while the centre and the focus stay. */
    private static double spacing(State state) {
        double along = state.eccentricityVector().dotProduct(state.position().normalize());
        return (1 + 2 * along + state.eccentricityVector().getNormSq()) / Math.pow(1 + along, 2);
    }

    private static double heightOverOrbit(State chaser, State target) {
        return chaser.radius()
                - target.momentum().getNormSq()
                        / RandomOrbit.MU
                        / (1
                                + target.eccentricityVector()
                                        .dotProduct(chaser.position().normalize()));
    }
}
