package org.vbar.steps.thrust;

import java.util.HashMap;
import java.util.Map;
import org.orekit.orbits.EquinoctialLongitudeArgumentUtility;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.TrajectoryEndException;

/**
 * Finds a first plan between two orbits. Each whole number of laps on the way is a problem of its own, and the best of
 * them is searched for, from the number that a steady spiral would make.
 */
final class LapSearch {
    /** Orbits whose periods differ by less than this share meet much the same drag and other small forces. */
    private static final double ALIKE = 0.03;

    private static final double TURN = 2 * Math.PI;

    private final GuidanceModel model;
    private final Propulsion propulsion;
    private final State chaser;
    private final GaussModel gauss;
    private final Equinoctial start;
    private final Equinoctial aim;
    private final double first;
    private final double last;
    private final double startRate;
    private final double endRate;

    LapSearch(GuidanceModel model, Propulsion propulsion, State chaser, State arrival) {
        if (!chaser.isBound() || !arrival.isBound()) {
            throw new NoSolutionException("no solution: low thrust joins closed orbits, and the %s is on an escape path"
                    .formatted(chaser.isBound() ? "aim" : "chaser"));
        }
        this.model = model;
        this.propulsion = propulsion;
        this.chaser = chaser;
        gauss = new GaussModel(model, chaser, arrival);
        start = gauss.elements(chaser);
        aim = gauss.elements(arrival);
        first = gauss.longitude(chaser, 0);
        last = gauss.longitude(arrival, 0);
        startRate = TURN / (grid(first, first + TURN).coast(start).time() - start.time());
        endRate = TURN / (grid(last, last + TURN).coast(aim).time() - aim.time());
    }

    Equinoctial aim() {
        return aim;
    }

    /** About how many revolutions the transfer takes. */
    double turns() {
        return meanRate() * (aim.time() - start.time()) / TURN;
    }

    /** What the model leaves out, as far as a coast can show it. */
    Equinoctial coastingDefect() {
        if (Math.abs(endRate / startRate - 1) > ALIKE) {
            return Equinoctial.ZERO;
        }
        double angle = Math.max(last + TURN * Math.rint(laps(Equinoctial.ZERO)) - first, turns());
        ThrustDraft coast = ThrustDraft.between(grid(first, first + angle), propulsion, start, aim)
                .flown();
        try {
            return new ThrustProgram(model, coast, ThrustObjective.GENTLEST).defect(chaser);
        } catch (TrajectoryEndException lost) {
            // The thrust may yet keep it up.
            return Equinoctial.ZERO;
        }
    }

    /** The gentlest plan, or the one that needs the least thrust, of those found in so many tries. */
    ThrustSolution best(Equinoctial defect, int tries) {
        double laps = laps(defect);
        int best = (int) Math.max(Math.rint(laps), Math.floor((first - last) / TURN) + 1);
        Map<Integer, ThrustSolution> tried = new HashMap<>();
        tried.put(best, solve(best, defect));
        Equinoctial gap = aim.minus(start);
        double spread = turns()
                * (Math.abs(endRate - startRate) / meanRate()
                        + gap.eccentricity()
                        + 2 * Math.hypot(gap.hx(), gap.hy()));
        if (spread < 0.2 && Math.abs(laps - best) < 0.25) {
            return tried.get(best);
        }
        int side = laps > best ? 1 : -1;
        int stride = (int) Math.ceil(Math.min(spread, turns()) / 16 + 1e-9);
        int finest = Math.max(1, stride / 4);
        ThrustSolution found = tried.get(best);
        for (int misses = 0; stride >= finest && tried.size() < tries; ) {
            int next = best + side * stride;
            ThrustSolution other =
                    last + TURN * next > first ? tried.computeIfAbsent(next, count -> solve(count, defect)) : found;
            if (isBetter(other, found)) {
                best = next;
                found = other;
                misses = 0;
            } else if (++misses == 2) {
                stride /= 2;
                misses = 0;
            } else {
                side = -side;
            }
        }
        return found;
    }

    /** Whether a plan keeps above the height at which the chaser is lost. */
    boolean isClear(ThrustSolution plan) {
        return plan.draft().lowestRadius()
                > chaser.body().radius() + chaser.body().lowestAltitude();
    }

    private boolean isBetter(ThrustSolution one, ThrustSolution other) {
        if (one.settled() != other.settled()) {
            return one.settled();
        }
        if (Math.max(one.need(), other.need()) <= 1 && isClear(one) != isClear(other)) {
            return isClear(one);
        }
        boolean strained = Math.max(one.need(), other.need()) > ThrustSolution.USUAL_SHARE || !one.settled();
        return strained
                ? one.need() < other.need()
                : one.draft().total(size -> size * size) < other.draft().total(size -> size * size);
    }

    private ThrustSolution solve(int laps, Equinoctial defect) {
        Equinoctial goal = aim.minus(defect);
        return ThrustSolution.gentlest(
                ThrustDraft.between(grid(first, last + TURN * laps), propulsion, start, goal), goal, start.time());
    }

    /** The laps, with their fraction, that a steady spiral adds to the aim's longitude. */
    private double laps(Equinoctial defect) {
        double apart = EquinoctialLongitudeArgumentUtility.trueToMean(aim.ex(), aim.ey(), last)
                - EquinoctialLongitudeArgumentUtility.trueToMean(start.ex(), start.ey(), first);
        return turns() - (meanRate() * defect.time() + apart) / TURN;
    }

    /** On a spiral the circular speed, whose cube the mean motion goes as, changes evenly. */
    private double meanRate() {
        double from = Math.cbrt(startRate);
        double to = Math.cbrt(endRate);
        return (from + to) * (from * from + to * to) / 4;
    }

    private LongitudeGrid grid(double from, double to) {
        return new LongitudeGrid(gauss, from, to, Math.max(start.eccentricity(), aim.eccentricity()));
    }
}
