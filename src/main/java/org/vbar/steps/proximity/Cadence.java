package org.vbar.steps.proximity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.units.Words;

/** How often guidance acts: evenly about a circle, and about an ellipse as the pace of the orbit asks. */
final class Cadence {
    /** Radians of orbit. Towards half a revolution, a pulse loses its effect out of plane. */
    private static final double LONGEST_CYCLE = Math.PI / 2;
    /** Radians of orbit, over which one steady acceleration still follows a course. */
    private static final double LONGEST_THROTTLE_CYCLE = 0.1;
    /** Radians, over the root of the eccentricity. The tide then bends the path by about 1 % of the range between pulses. */
    private static final double ECCENTRIC_CYCLE = 0.15;

    private static final int MOST_CYCLES = 100_000;
    /** A stretch may overrun a whole number of cycles by this part of one, so that round inputs are not on the edge. */
    private static final double SLACK = 0.13;

    private final Control control;
    private final State target;
    private final boolean eccentric;

    /** For a step that begins with the target in this state. */
    Cadence(Control control, State target) {
        this.control = control;
        this.target = target;
        eccentric = Pulse.isEccentric(target);
    }

    /** The interval about a time. */
    double at(double time) {
        double radians = control.continuous() ? LONGEST_THROTTLE_CYCLE : LONGEST_CYCLE;
        if (!eccentric) {
            return Math.min(control.intervalAt(target), radians / target.angularRate());
        }
        State then = Kepler.propagate(target, time - target.time());
        return Math.min(
                control.intervalAt(then),
                Math.min(radians, ECCENTRIC_CYCLE / Math.sqrt(target.eccentricity())) * Search.secondsPerRadian(then));
    }

    /** The shortest cycle that is worth flying about a time. A gate is kept however slow the orbit is. */
    double shortest(double time) {
        return Math.min(control.interval(), at(time)) / 3;
    }

    /** The furthest ahead that a pulse can aim from a time. */
    double reach(double time) {
        return eccentric
                ? LONGEST_CYCLE / 2 * Search.secondsPerRadian(Kepler.propagate(target, time - target.time()))
                : LONGEST_CYCLE / target.angularRate();
    }

    /** The ends of the cycles that fill a stretch of time. */
    double[] ends(double from, double seconds) {
        if (!eccentric) {
            requireFew(seconds / at(from), seconds);
            int cycles = Math.max(1, (int) Math.ceil(seconds / at(from) - SLACK));
            return IntStream.rangeClosed(1, cycles)
                    .mapToDouble(cycle -> from + seconds * cycle / cycles)
                    .toArray();
        }
        List<Double> marks = new ArrayList<>(List.of(from));
        double time = from;
        while (time <= from + seconds) {
            requireFew(marks.size(), seconds);
            time += at(time + at(time) / 2);
            marks.add(time);
        }
        // The last interval overshoots, so all are shortened alike.
        double before = marks.get(marks.size() - 2);
        double count = marks.size() - 2 + (from + seconds - before) / (time - before);
        int cycles = Math.max(1, (int) Math.ceil(count - SLACK));
        return IntStream.rangeClosed(1, cycles)
                .mapToDouble(cycle -> {
                    double place = count * cycle / cycles;
                    int mark = Math.min((int) place, marks.size() - 2);
                    return marks.get(mark) + (place - mark) * (marks.get(mark + 1) - marks.get(mark));
                })
                .toArray();
    }

    private void requireFew(double cycles, double seconds) {
        if (!(cycles < MOST_CYCLES)) {
            throw new NoSolutionException(
                    "it would take %s, which is more than %s guidance cycles of %s. Lengthen the interval, or shorten the step"
                            .formatted(
                                    Words.duration(seconds),
                                    Words.number(MOST_CYCLES),
                                    Words.duration(at(target.time()))));
        }
    }
}
