package org.vbar.flight;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.vbar.launch.AscentGeometry;
import org.vbar.launch.Launch;
import org.vbar.propagation.Search;
import org.vbar.simulation.FlightLog;
import org.vbar.units.Words;

/** Checks that a flight from the pad gained the laps which its ascent's plane allowed for. */
record LapCheck(Launch launch, FlightLog log) {
    /** A flight that ends within this phase angle of the target has made its rendezvous. */
    private static final double ARRIVED = 0.01;

    /** In m/s of plane change. */
    private static final double WORTH_A_WARNING = 1;

    Optional<String> warning() {
        if (log.failure().isPresent() || Math.abs(phase(log.end())) > ARRIVED) {
            return Optional.empty();
        }
        AscentGeometry allowed = geometry(launch);
        double time = log.start();
        double ahead = MathUtils.normalizeAngle(phase(time), allowed.phase());
        while (time < log.end()) {
            time = Math.min(
                    log.end(),
                    time
                            + Math.min(
                                    Search.secondsPerRadian(log.chaser().at(time)),
                                    Search.secondsPerRadian(log.target().at(time))));
            ahead = MathUtils.normalizeAngle(phase(time), ahead);
        }
        int laps = (int) Math.round(-ahead / (2 * Math.PI));
        AscentGeometry gained = geometry(launch.withLaps(laps));
        double cost = Vector3D.angle(allowed.aim(), gained.aim()) * allowed.orbitSpeed();
        return cost <= WORTH_A_WARNING
                ? Optional.empty()
                : Optional.of(
                        "the ascent's plane allows for %s of phase, but the plan gains %s, which leaves the planes %s apart. Set chaser.launch.laps to %d"
                                .formatted(
                                        Words.angle(allowed.gain()),
                                        Words.angle(gained.gain()),
                                        Words.speed(cost),
                                        laps));
    }

    private AscentGeometry geometry(Launch of) {
        return of.geometry(log.model().propagator(), log.target(), 0);
    }

    /** How far the target is ahead. */
    private double phase(double time) {
        return -log.relative(time).position().along() / log.target().at(time).radius();
    }
}
