package org.vbar.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;

/**
 * Finds the part of a burn after which a cutoff would drift deepest into an ellipsoid. In curvilinear axes a drift is
 * nearly linear in that part, so two flown drifts foretell all between them; the worst of those is flown, and splits
 * the bracket for the next round.
 */
record WorstCut(LocalVector semiAxes, DoubleFunction<FreeFlight> cutAt) {
    private static final int ROUNDS = 6;

    /** A cut is flown if it promises to come closer than the closest yet by this part of that, and this many metres. */
    private static final double GAIN = 0.01;

    private static final double GAIN_METRES = 0.05;
    private static final double NARROWEST = 1e-7;

    private record Bracket(FreeFlight low, FreeFlight high, double part, double depth) {}

    /**
     * The drifts that were flown on the way.
     *
     * @param knots in order of their parts
     * @param least the least depth of the knots
     */
    List<FreeFlight> search(List<FreeFlight> knots, double least) {
        List<Bracket> brackets = new ArrayList<>();
        for (int i = 1; i < knots.size(); i++) {
            brackets.add(foretell(knots.get(i - 1), knots.get(i)));
        }
        List<FreeFlight> flown = new ArrayList<>();
        double best = least;
        while (flown.size() < ROUNDS) {
            Bracket worst = null;
            for (Bracket bracket : brackets) {
                boolean inside =
                        Math.min(bracket.part - bracket.low.part, bracket.high.part - bracket.part) > NARROWEST;
                if (inside && (worst == null || bracket.depth < worst.depth)) {
                    worst = bracket;
                }
            }
            if (worst == null || worst.depth > (1 - GAIN) * best - GAIN_METRES / semiAxes.radial()) {
                break;
            }
            FreeFlight cut = cutAt.apply(worst.part);
            flown.add(cut);
            best = Math.min(best, cut.closest(semiAxes).depth());
            brackets.remove(worst);
            brackets.add(foretell(worst.low, cut));
            brackets.add(foretell(cut, worst.high));
        }
        return flown;
    }

    private Bracket foretell(FreeFlight low, FreeFlight high) {
        double end = Math.min(low.end, high.end);
        if (end <= high.start) {
            return new Bracket(low, high, low.part, Double.POSITIVE_INFINITY);
        }
        Closest closest = new Closest(
                        semiAxes, (from, to) -> low.envelope.between(from, to).with(high.envelope.between(from, to)))
                .scan(time -> blend(low, high, time).state, low.pair.target(), high.start, end);
        double share = blend(low, high, closest.time()).share;
        return new Bracket(low, high, low.part + share * (high.part - low.part), closest.depth());
    }

    private record Blend(double share, RelativeState state) {}

    /** The point nearest the target on the line between two drifts. */
    private Blend blend(FreeFlight low, FreeFlight high, double time) {
        State target = low.pair.target().at(time);
        RelativeState one = Axes.CURVILINEAR.relative(target, low.pair.chaser().at(time));
        RelativeState other = high.pair.curvilinear(time);
        double lap = 2 * Math.PI * target.radius();
        LocalVector apart = other.position().minus(one.position());
        apart = new LocalVector(apart.radial(), Math.IEEEremainder(apart.along(), lap), apart.cross());
        LocalVector line = apart.over(semiAxes);
        double along = -one.position().over(semiAxes).dot(line);
        double share = along <= 0 ? 0 : Math.min(1, along / line.dot(line));
        return new Blend(
                share,
                new RelativeState(
                        one.position().plus(apart.times(share)),
                        one.velocity()
                                .plus(other.velocity().minus(one.velocity()).times(share))));
    }
}
