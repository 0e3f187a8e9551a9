package org.vbar.steps.thrust;

import java.util.Optional;
import java.util.OptionalDouble;
import org.vbar.events.Ticks;
import org.vbar.orbit.Spiral;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.Belief;
import org.vbar.plan.Cause;
import org.vbar.plan.Condition;
import org.vbar.plan.MissionException;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.units.Words;
import org.vbar.vehicle.RocketEngine;

/**
 * Continuous thrust, until a condition is met or the law reaches its own aim.
 *
 * @param within how long that may take; by default, several times what a spiral would
 * @param sunlitOnly whether the thrust is off in the Earth's shadow
 */
public record Thrusting(
        SteeringLaw law, Drive drive, Optional<Condition> until, OptionalDouble within, boolean sunlitOnly)
        implements Action {
    private static final double PATIENCE_REVOLUTIONS = 200;
    private static final double LONGEST_PATIENCE = 400 * 86_400.0;

    /** Which side of the shadow's edge the chaser is on is judged this much later, so as not to ask on the edge. */
    static final double PAST_THE_EDGE = 0.01;

    /** The cutoff at a height is forecast again after this share of the time to it, since no engine is exact. */
    private static final double BEFORE_LOOKING_AGAIN = 0.9;

    @Override
    public void fly(Pilot pilot, double time) {
        pilot.coastTo(time);
        double start = pilot.now();
        State first = chaser(pilot);
        double height = height(first);
        Run run = run(pilot, start, height);
        Optional<SteeringLaw> next = Optional.of(law);
        while (next.isPresent()) {
            run = run.isCurrent() ? run : run(pilot, start, height);
            State state = chaser(pilot);
            SteeringLaw.Stretch stretch = next.get().next(state, drive.acceleration(run.engine(), state.mass()));
            if (fly(run, stretch)) {
                return;
            }
            next = run.isCurrent() ? stretch.then() : next;
        }
        law.deviations(
                        first,
                        chaser(pilot),
                        pilot.belief().model().environment().j2())
                .forEach(pilot::check);
    }

    private Run run(Pilot pilot, double start, double height) {
        RocketEngine engine = pilot.firing().engines().get(0);
        law.caution(chaser(pilot), drive.acceleration(engine, chaser(pilot).mass()))
                .ifPresent(pilot::warn);
        double limit =
                within.isPresent() ? start + within.getAsDouble() : pilot.now() + patience(chaser(pilot), engine);
        return new Run(pilot, engine, start, height, limit);
    }

    @Override
    public boolean countsFromItsStart() {
        return until.filter(condition -> condition.revolutions() > 0).isPresent();
    }

    /** The step on one engine. It began at a {@link #height} and must be over by the limit. */
    private record Run(Pilot pilot, RocketEngine engine, double start, double height, double limit) {

        /** False once the engine has failed and another has taken over. */
        boolean isCurrent() {
            return pilot.firing().engines().get(0).equals(engine);
        }
    }

    /** Returns whether the step's condition was met. */
    private boolean fly(Run run, SteeringLaw.Stretch stretch) {
        Pilot pilot = run.pilot();
        double end = Ticks.round(Math.min(stretch.end(), run.limit()));
        while (pilot.now() < end) {
            Belief belief = pilot.belief();
            double now = pilot.now();
            State state = chaser(pilot);
            if (height(state) * run.height() < 0) {
                // An engine that is stronger than believed has carried the chaser through.
                return true;
            }
            boolean waiting = now < Ticks.round(stretch.start());
            boolean on = !waiting
                    && (!sunlitOnly
                            || belief.model().sunlight().margin(belief.chaser().at(now + PAST_THE_EDGE)) > 0);
            Thrust thrust = drive.thrust(run.engine(), state.mass(), stretch.steering());
            Belief ahead = on
                    ? belief.withChaser(belief.chaser()
                            .then(
                                    now,
                                    belief.model()
                                            .propagator()
                                            .thrust(state, belief.model().chaser(), thrust)))
                    : belief;
            Stop stop = stop(run, ahead, now, waiting ? Math.min(end, stretch.start()) : end);
            if (on && stop.done() && run.height() != 0 && stop.time() - now > Search.secondsPerRadian(state)) {
                stop = new Stop(now + BEFORE_LOOKING_AGAIN * (stop.time() - now), false);
            }
            if (on) {
                pilot.thrust(thrust, Ticks.round(stop.time()));
            } else {
                pilot.coastTo(Ticks.round(stop.time()));
            }
            if (!run.isCurrent()) {
                return false;
            }
            if (stop.done()) {
                return true;
            }
        }
        if (stretch.end() > run.limit()) {
            throw new MissionException(
                    Cause.NO_TRIGGER,
                    "the thrust never ends: %s is not reached in %s. Change it or the steering, or allow longer with within"
                            .formatted(
                                    until.map(Condition::describe).orElse("the aim"),
                                    Words.duration(run.limit() - run.start())));
        }
        return false;
    }

    /** Where a piece of thrust or coast ends, and whether the step does too. */
    private record Stop(double time, boolean done) {}

    private Stop stop(Run run, Belief ahead, double now, double end) {
        Trajectory chaser = ahead.chaser();
        Search shadow = new Search(chaser, time -> ahead.model().sunlight().margin(chaser.at(time)));
        // The shadow and the condition are sought side by side, so that neither search runs far past the other's
        // answer.
        double from = now;
        double reach = sunlitOnly ? 2 * Math.PI * Search.secondsPerRadian(chaser.at(now)) : end - now;
        while (true) {
            double to = Math.min(end, now + reach);
            double edge = Search.NEVER;
            try {
                edge = sunlitOnly
                        ? shadow.nth(1, Search.Sense.EITHER, Math.max(from - 0.002, now + PAST_THE_EDGE), to)
                        : edge;
            } catch (TrajectoryEndException ends) {
                to = Math.min(end, ends.time() + 1);
            }
            to = Math.min(to, edge);
            try {
                double met = met(run, ahead, now, to);
                if (met <= to) {
                    return new Stop(Math.max(now, met), true);
                }
            } catch (TrajectoryEndException ends) {
                // Flying on to that end keeps the flight up to it, and lets the mission name the cause.
                return new Stop(Math.min(to, ends.time() + 1), false);
            }
            if (to >= end || to < now + reach) {
                return new Stop(to, false);
            }
            from = to;
            reach *= 2;
        }
    }

    /** A level is looked for from now; whatever counts, counts from the step's start. */
    private double met(Run run, Belief ahead, double now, double limit) {
        return until.map(condition ->
                        condition.find(ahead, condition instanceof Condition.Level ? now : run.start(), limit))
                .orElse(Search.NEVER);
    }

    /** About how many millimetres the chaser is above the altitude or semi-major axis that ends the step; zero if none does. */
    private double height(State state) {
        if (!(until.orElse(null) instanceof Condition.Level level)) {
            return 0;
        }
        return switch (level.gauge()) {
            case ALTITUDE -> Math.rint(1000 * (state.altitude() - level.value()));
            case SEMI_MAJOR_AXIS -> Math.rint(1000 * level.value() * (1 - level.value() / state.semiMajorAxis()));
            default -> 0;
        };
    }

    private double patience(State state, RocketEngine engine) {
        double usual = Math.min(PATIENCE_REVOLUTIONS * state.period(), LONGEST_PATIENCE);
        double acceleration = drive.acceleration(engine, state.mass());
        Condition condition = until.orElse(null);
        if (condition instanceof Condition.Wait wait) {
            return wait.seconds() + 1;
        }
        if (law.hasAim()) {
            return usual + 4 * law.costFrom(state) / acceleration;
        }
        if (condition instanceof Condition.Level level) {
            return usual
                    + switch (level.gauge()) {
                        case ALTITUDE ->
                            4
                                    * new Spiral(
                                                    state.body(),
                                                    state.radius(),
                                                    state.body().radius() + level.value(),
                                                    0)
                                            .total()
                                    / acceleration;
                        case SEMI_MAJOR_AXIS ->
                            4 * new Spiral(state.body(), state.radius(), level.value(), 0).total() / acceleration;
                        default -> 0;
                    };
        }
        return LONGEST_PATIENCE + (condition == null ? 0 : 2 * condition.revolutions() * state.period());
    }

    private static State chaser(Pilot pilot) {
        return pilot.belief().chaser().at(pilot.now());
    }
}
