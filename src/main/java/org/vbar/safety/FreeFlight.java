package org.vbar.safety;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/** The drift after a part of a burn, between two times. */
final class FreeFlight {

    final double part;
    final Pair pair;
    final Envelope envelope;
    final double start;
    final double end;
    private final Map<LocalVector, Closest> found = new HashMap<>(4);

    private FreeFlight(double part, Pair pair, Envelope envelope, double start, double end) {
        this.part = part;
        this.pair = pair;
        this.envelope = envelope;
        this.start = start;
        this.end = end;
    }

    /** For so many seconds, or until either vehicle is lost. */
    static FreeFlight of(double part, Pair pair, Envelope envelope, double start, double seconds) {
        double end = start + seconds;
        // To read the end is to integrate all of it.
        if (!envelope.reaches(end)) {
            for (Trajectory vehicle : List.of(pair.chaser(), pair.target())) {
                try {
                    vehicle.at(end);
                } catch (TrajectoryEndException lost) {
                    end = Math.max(start, lost.time());
                }
            }
        }
        return new FreeFlight(part, pair, envelope, start, end);
    }

    /** What is left of it at a time. */
    FreeFlight from(double time) {
        return new FreeFlight(part, pair, envelope, time, end);
    }

    Closest closest(LocalVector semiAxes) {
        return found.computeIfAbsent(semiAxes, shape -> new Closest(shape, envelope::between).scan(pair, start, end));
    }
}
