package org.vbar.steps.thrust;

import java.util.Optional;
import org.hipparchus.linear.RealVector;
import org.vbar.events.Ticks;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.Belief;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.relative.RelativeState;
import org.vbar.steps.thrust.Influence.Profile;
import org.vbar.units.Words;
import org.vbar.vehicle.RocketEngine;

/**
 * Reaches a relative position and velocity at a time by continuous, throttled thrust. Each plan is flown ahead on the
 * full dynamics, and the linear model is asked only to mend what it misses, so the model's errors shrink with the miss.
 */
public record LowThrustIntercept(RelativeState aim, double seconds, Drive drive) implements Action {
    /** The shares of the thrust that a plan may use, tried in order: what is held back pays for later corrections. */
    private static final double[] SHARES = {0.9, 0.95, 0.98, 1};

    /** A transfer that needs more than this share from the start is refused. */
    private static final double MOST_AT_START = 0.95;

    /** A plan is flown for this part of the time to go, so that plans crowd toward the end, where they count most. */
    private static final double FLOWN = 1.0 / 3;

    /** The last plan covers no more than this part of a revolution, or of the transfer. */
    private static final double LAST = 1.0 / 16;

    /** A miss of more than this many metres is no noise of navigation's, but a failure. */
    private static final double LOST = 1000;

    private static final double LONGEST_ADVICE = 30 * 86_400.0;

    @Override
    public void fly(Pilot pilot, double time) {
        pilot.coastTo(time);
        RocketEngine engine = pilot.firing().engines().get(0);
        double arrival = Ticks.round(time + seconds);
        double last =
                LAST * Math.min(arrival - time, pilot.belief().target().at(time).period());
        Profile profile = firstPlan(pilot.belief(), pilot.now(), arrival, engine);
        boolean reachable = true;
        while (pilot.now() < arrival) {
            Belief belief = pilot.belief();
            double now = pilot.now();
            State chaser = belief.chaser().at(now);
            GuidanceModel model = belief.model();
            Belief ahead = belief.withChaser(belief.chaser()
                    .then(now, model.propagator().thrust(chaser, model.chaser(), thrust(profile, engine, chaser))));
            Influence influence = new Influence(ahead, now, arrival);
            RealVector change = influence.wanted(profile, shortfall(ahead, arrival));
            double limit = drive.acceleration(engine, chaser.mass());
            Optional<Profile> plan = plan(influence, change, limit, 1);
            reachable = plan.isPresent();
            profile = plan.orElseGet(() -> influence.towards(limit, change));
            double toGo = arrival - now;
            pilot.thrust(thrust(profile, engine, chaser), toGo <= last ? arrival : Ticks.round(now + FLOWN * toGo));
        }
        if (!reachable) {
            RelativeState miss = shortfall(pilot.belief(), arrival);
            String words = "the engine is at its limit to the end, and leaves %s and %s to the aim. Allow more time"
                    .formatted(
                            Words.length(miss.position().norm()),
                            Words.speed(miss.velocity().norm()));
            if (miss.position().norm() > LOST) {
                throw new NoSolutionException(words + ", or start closer");
            }
            pilot.warn(words);
        }
    }

    @Override
    public Phase phase(double range) {
        return range < 5000 ? Phase.CLOSING : Phase.HOMING;
    }

    private Profile firstPlan(Belief belief, double now, double arrival, RocketEngine engine) {
        double limit = drive.acceleration(engine, belief.chaser().at(now).mass());
        return fromCoast(belief, now, arrival, limit, MOST_AT_START)
                .orElseThrow(() ->
                        new NoSolutionException("the engine is too weak: %s mm/s2 does not reach the aim in %s. %s"
                                .formatted(
                                        Words.number(1000 * limit),
                                        Words.duration(arrival - now),
                                        advice(belief, now, arrival - now, limit))));
    }

    private Optional<Profile> fromCoast(Belief belief, double now, double arrival, double limit, double share) {
        Influence influence = new Influence(belief, now, arrival);
        return plan(influence, influence.wanted(Profile.NONE, shortfall(belief, arrival)), limit, share);
    }

    private static Optional<Profile> plan(Influence influence, RealVector change, double limit, double most) {
        for (double share : SHARES) {
            Optional<Profile> profile = share <= most ? influence.within(share * limit, change) : Optional.empty();
            if (profile.isPresent()) {
                return profile;
            }
        }
        return Optional.empty();
    }

    /** Names a time that works with the whole reserve in hand, so that rounding it does not spoil it. */
    private String advice(Belief belief, double now, double tooShort, double limit) {
        double low = tooShort;
        double high = tooShort;
        try {
            do {
                if (high > Math.max(LONGEST_ADVICE, 2 * tooShort)) {
                    return "Nor would " + Words.duration(high) + " do: use a stronger engine, or start closer";
                }
                low = high;
                high *= 1.5;
            } while (fromCoast(belief, now, now + high, limit, SHARES[0]).isEmpty());
        } catch (TrajectoryEndException end) {
            return "Use a stronger engine, or start closer: with more time, " + end.getMessage();
        }
        while (high - low > 0.005 * high) {
            double middle = (low + high) / 2;
            if (fromCoast(belief, now, now + middle, limit, SHARES[0]).isPresent()) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return "Allow " + Words.duration(high) + ", or use a stronger engine";
    }

    private RelativeState shortfall(Belief belief, double arrival) {
        RelativeState reached = belief.relative(arrival);
        LocalVector gap = aim.position().minus(reached.position());
        double lap = 2 * Math.PI * belief.target().at(arrival).radius();
        return new RelativeState(
                gap.with(Axis.ALONG, Math.IEEEremainder(gap.along(), lap)),
                aim.velocity().minus(reached.velocity()));
    }

    private Thrust thrust(Profile profile, RocketEngine engine, State start) {
        Thrust full = drive.thrust(engine, start.mass(), state -> state.velocity());
        return new Thrust(
                full.force(),
                full.massFlow(),
                state -> state.frame().toInertial(profile.at(state.time()).times(state.mass() / full.force())));
    }
}
