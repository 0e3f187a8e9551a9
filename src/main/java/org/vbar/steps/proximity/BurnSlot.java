package org.vbar.steps.proximity;

import java.util.function.DoubleFunction;
import org.vbar.events.Ticks;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.steps.rendezvous.Match;
import org.vbar.targeting.BurnRequest;
import org.vbar.targeting.Guidance;
import org.vbar.units.Words;

/**
 * When a burn within a step can be made. A finite one that is due too soon to be centred on its time is put off.
 *
 * @param time {@link Search#NEVER} if the engine is too weak for any
 * @param seconds how long it is expected to last
 */
record BurnSlot(double time, double seconds) {
    /** The part of a burn's expected length that is kept free before its middle. */
    static final double HALF_WITH_MARGIN = 0.55;

    private static final int PASSES = 8;

    /** Radians of orbit. In a longer burn the tide, and not the engine, decides where the chaser goes. */
    private static final double LONGEST = 1;

    /** The burn may depend on its own time, which has to be before the latest. */
    static BurnSlot find(Pilot pilot, double due, double latest, DoubleFunction<Burn> burn) {
        double time = Math.max(due, pilot.now());
        if (!pilot.firing().isFinite()) {
            return new BurnSlot(time, 0);
        }
        Belief belief = pilot.belief();
        BurnId id = new BurnId(belief.timetable().next(), 0);
        double longest = LONGEST * Search.secondsPerRadian(belief.target().at(pilot.now()));
        for (int pass = 0; pass < PASSES && time < latest; pass++) {
            BurnRequest request = new BurnRequest(belief, id, burn.apply(time), time, pilot.firing(), pilot.now());
            if (length(pilot, belief, request.burn().guess(belief, time).norm()) > longest) {
                break;
            }
            double seconds = length(pilot, belief, new Guidance().solve(request).norm());
            if (time >= pilot.now() + (0.5 + HALF_WITH_MARGIN) / 2 * seconds) {
                return new BurnSlot(time, seconds);
            }
            time = Ticks.round(pilot.now() + HALF_WITH_MARGIN * seconds + 1e-3);
        }
        return new BurnSlot(Search.NEVER, 0);
    }

    /** How long a burn of this size would last. */
    static double length(Pilot pilot, Belief belief, double dv) {
        return pilot.firing()
                .engineFor(dv)
                .durationOf(dv, belief.chaser().at(pilot.now()).mass());
    }

    /** Makes a burn when it is due, or as soon after that as the engine is free. Returns its time. */
    static double fire(Pilot pilot, double due, double latest, DoubleFunction<Burn> burn) {
        double time = find(pilot, due, latest, burn).time;
        if (time == Search.NEVER) {
            throw tooWeak(pilot);
        }
        pilot.burn(time, burn.apply(time));
        return time;
    }

    /** Sets the relative velocity. */
    static void match(Pilot pilot, double due, LocalVector velocity) {
        fire(pilot, due, Search.NEVER, time -> new Match(velocity));
        finish(pilot, due);
    }

    /** Coasts to a time, or past the last cutoff to the next tick, since later triggers are rounded to ticks. */
    static void finish(Pilot pilot, double due) {
        double tick = Ticks.round(pilot.now());
        pilot.coastTo(Math.max(due, tick < pilot.now() ? Ticks.round(tick + Ticks.RESOLUTION) : tick));
    }

    static NoSolutionException tooWeak(Pilot pilot) {
        return new NoSolutionException(
                "the engine is too weak to keep the chaser on its course from MET %s. Go slower, allow more time, or use more thrust"
                        .formatted(Words.met(pilot.now())));
    }
}
