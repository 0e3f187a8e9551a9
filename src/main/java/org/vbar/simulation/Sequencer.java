package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.Cause;
import org.vbar.plan.Condition;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.MissionException;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Timetable;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.targeting.Guidance;
import org.vbar.targeting.PhantomPlane;
import org.vbar.units.Words;

/** Flies one plan in one world: finds each step's time, and gives the step a {@link FlightPilot} to fly from. */
final class Sequencer {
    /** A condition that was forecast is looked for again this long before it is due, or at its burn's lead if that is longer. */
    private static final double SECOND_LOOK = 300;

    /** The scenario's fixed end has come in the middle of a step. */
    private static final class TimeUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final GuidanceModel model;
    private final Plan plan;
    private final World world;
    private final Guidance guidance;
    private final Clock clock = new Clock();
    private final Truth truth;
    private final BeliefTracker beliefs;
    private final double stop;
    private final List<FlownStep> flown = new ArrayList<>();
    private Timetable timetable;
    private String lastToBurn = Plan.START;
    private double engineFreeAt = Double.NEGATIVE_INFINITY;

    /** The propagator flies the truth, and the model's own flies the belief. */
    Sequencer(Propagator propagator, GuidanceModel model, Plan plan, World world, Guidance guidance) {
        this.model =
                new GuidanceModel(propagator, model.environment(), model.sunlight(), model.chaser(), model.target());
        this.plan = plan;
        this.world = world;
        this.guidance = guidance;
        this.truth = new Truth(world, propagator);
        this.beliefs = new BeliefTracker(model, plan, world.planned());
        this.timetable = Timetable.startingAt(world.start());
        this.stop = plan.triggerOf(plan.size()) instanceof Trigger.At end
                ? Ticks.round(end.time())
                : Double.POSITIVE_INFINITY;
    }

    FlightLog fly() {
        Optional<Failure> failure = Optional.empty();
        try {
            begin();
            for (Step step : plan.steps()) {
                fly(step);
            }
            coastTo(Math.min(timeOfNextStep(), stop));
            clock.log(LogEntry.Kind.END, LogEntry.NO_STEP, () -> "");
        } catch (NoSolutionException e) {
            failure = Optional.of(fail(e));
        }
        List<FlownStep> steps = flown.stream()
                .filter(step -> step.begin() <= clock.now() + Ticks.RESOLUTION)
                .toList();
        return new FlightLog(
                model,
                world,
                truth.chaser(),
                truth.target(),
                steps,
                clock.events(),
                clock.now(),
                failure,
                Optional.empty());
    }

    private void begin() {
        for (World.Milestone milestone : world.milestones()) {
            clock.schedule(
                    milestone.time(),
                    Tie.FINISH,
                    () -> clock.log(milestone.kind(), LogEntry.NO_STEP, milestone::detail));
        }
        clock.await(world.start(), Tie.FINISH, () -> {
            if (world.milestones().isEmpty()) {
                clock.log(LogEntry.Kind.START, LogEntry.NO_STEP, () -> "");
            }
        });
        scheduleMeasurement();
    }

    private void scheduleMeasurement() {
        double time = world.navigator().nextMeasurement(clock.now());
        if (time < Double.POSITIVE_INFINITY) {
            clock.schedule(time, Tie.MEASURE, () -> {
                double now = clock.now();
                truth.requireFlying(now);
                world.navigator()
                        .measure(truth.chaser().at(now), truth.target().at(now))
                        .ifPresent(text -> clock.log(LogEntry.Kind.MEASUREMENT, LogEntry.NO_STEP, text));
                scheduleMeasurement();
            });
        }
    }

    private void fly(Step step) {
        int index = timetable.next();
        double time = step.startsAt(timeOfNextStep(), clock.now());
        if (time > stop) {
            coastTo(stop);
            throw new MissionException(
                    Cause.OUT_OF_ORDER,
                    "the steps are out of order: it would come at MET %s, after the end".formatted(Words.met(time)));
        }
        boolean passive = !step.action().usesEngine();
        if (step.burn().isEmpty()) {
            if (!passive) {
                requireEngineFree(time);
            }
            LogEntry.Kind kind = passive ? LogEntry.Kind.MARK : LogEntry.Kind.BEGIN;
            clock.schedule(time, Tie.MARK, () -> {
                truth.requireFlying(time);
                clock.log(new LogEntry(time, kind, index, step::type));
            });
        }
        FlightPilot pilot = new FlightPilot(this, step, index, time);
        try {
            step.action().fly(pilot, time);
        } catch (TimeUp e) {
            pilot.note(() -> "cut short by the end of the mission");
        } catch (NoSolutionException e) {
            if (!pilot.flown().deliveries().isEmpty()) {
                flown.add(pilot.flown());
            }
            throw e;
        }
        FlownStep done = pilot.flown();
        flown.add(done);
        if (!passive) {
            engineUsed(step.name(), done.end());
        }
        timetable = timetable.then(time, pilot.handOver());
    }

    private double timeOfNextStep() {
        int index = timetable.next();
        BurnId id = new BurnId(index, 0);
        Belief belief = belief(id);
        double time = guidance.timeOfNextStep(belief, clock.now());
        belief.requireInOrder(time);
        double lookAgain = time
                - Math.max(
                        SECOND_LOOK,
                        index < plan.size() ? plan.step(index).firing().lead() : 0);
        if (isForecast(index) && lookAgain - clock.now() > SECOND_LOOK) {
            coastTo(Math.min(lookAgain, stop));
            time = Math.max(guidance.timeOfNextStep(belief(id), clock.now()), clock.now());
        }
        return time;
    }

    /** Whether a step's time depends on the orbits, and its burn can wait until shortly before. */
    private boolean isForecast(int index) {
        return plan.triggerOf(index) instanceof Trigger.After after
                && !(after.condition() instanceof Condition.Wait)
                && !PhantomPlane.mayMove(plan, index)
                && (index == plan.size() || !plan.step(index).firing().isFinite());
    }

    /** A loss that was only foreseen is flown to, so that the results show the flight up to it. */
    private Failure fail(NoSolutionException cause) {
        NoSolutionException reason = cause;
        if (cause instanceof TrajectoryEndException foreseen) {
            try {
                truth.requireFlying(Math.max(foreseen.time() + 1, clock.now()));
                reason = new MissionException(Cause.of(cause), "no solution: looking ahead, " + cause.getMessage());
            } catch (TrajectoryEndException lost) {
                reason = lost;
                if (lost.time() > clock.now()) {
                    clock.await(lost.time(), Tie.FINISH, () -> {});
                }
                clock.rewind(lost.time());
            }
        }
        // What goes wrong after the last step is laid at its door.
        int index = Math.min(timetable.next(), plan.size() - 1);
        String step = plan.nameOf(index < 0 ? plan.size() : index);
        if (timetable.next() == plan.size() && index >= 0 && !(reason instanceof TrajectoryEndException)) {
            step = Plan.END;
        }
        String text = String.valueOf(reason.getMessage());
        if (reason instanceof TrajectoryEndException && timetable.next() > 0) {
            text = timetable.next() == plan.size()
                    ? "after this step, " + text
                    : "after " + plan.nameOf(timetable.next() - 1) + ", " + text;
        }
        Failure failure = new Failure(step, Cause.of(reason), text);
        clock.log(LogEntry.Kind.FAILURE, index, failure::reason);
        return failure;
    }

    Belief belief(BurnId burn) {
        double now = clock.now();
        return beliefs.update(
                world.navigator()
                        .estimate(burn, truth.chaser().at(now), truth.target().at(now)),
                timetable);
    }

    BeliefTracker beliefs() {
        return beliefs;
    }

    void coastTo(double time) {
        double until = Math.min(time, stop);
        clock.await(until, Tie.RESUME, () -> truth.requireFlying(clock.now()));
        requireBeforeStop(time);
    }

    /** Ends the step, at the scenario's fixed end, if a time is beyond that. */
    void requireBeforeStop(double time) {
        if (time > stop) {
            clock.await(stop, Tie.RESUME, () -> truth.requireFlying(clock.now()));
            throw new TimeUp();
        }
    }

    void engineUsed(String step, double until) {
        lastToBurn = step;
        engineFreeAt = until;
    }

    /** Checks that a burn, or a step that will burn, does not start before the last burn has ended. */
    void requireEngineFree(double time) {
        if (time < engineFreeAt - Ticks.RESOLUTION) {
            throw new MissionException(
                    Cause.OVERLAP,
                    "%s and %s overlap: it would start at MET %s, %s before %s ends. Space them out, or use more thrust"
                            .formatted(
                                    lastToBurn,
                                    plan.nameOf(timetable.next()),
                                    Words.met(time),
                                    Words.duration(engineFreeAt - time),
                                    lastToBurn));
        }
    }

    double stop() {
        return stop;
    }

    Clock clock() {
        return clock;
    }

    Truth truth() {
        return truth;
    }

    World world() {
        return world;
    }

    Guidance guidance() {
        return guidance;
    }
}
