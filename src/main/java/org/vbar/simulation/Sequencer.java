package org.vbar.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Limit;
import org.vbar.plan.MissionException;
import org.vbar.plan.Phase;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Search;
import org.vbar.relative.Sighting;
import org.vbar.scenario.Contingency;
import org.vbar.scenario.Effect;
import org.vbar.scenario.Scenario;
import org.vbar.targeting.BurnChecks;
import org.vbar.targeting.Guidance;
import org.vbar.units.Words;

/**
 * Flies one scenario in one world. It finds each step's time and gives the step a {@link FlightPilot}, and goes over to a
 * contingency's plan when one fires.
 */
final class Sequencer {
    /** The plan's fixed end has come in the middle of a step. */
    private static final class TimeUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Scenario scenario;
    private final GuidanceModel recorded;
    private final Simulation flight;
    private final EngineBay engineBay;
    private final Happenings happenings;
    private final Alarms alarms;
    private final Marks marks;
    private final StepTimer timer;
    private final List<FlownStep> flown = new ArrayList<>();
    private final List<Limit.Margin> margins = new ArrayList<>();
    private Guidance guidance;
    private @Nullable FlightPilot pilot;
    private @Nullable Failure abort;
    private double abortTime = Search.NEVER;
    private Phase reached = Phase.PHASING;
    private double stop = Search.NEVER;
    private String lastToBurn = Plan.START;
    private double engineFreeAt = Double.NEGATIVE_INFINITY;

    /** The propagator flies the truth, and the model's own flies the belief. */
    Sequencer(Scenario scenario, Propagator propagator, GuidanceModel model, World world, Guidance guidance) {
        this.scenario = scenario;
        this.recorded = model.withPropagator(propagator);
        this.guidance = guidance;
        this.flight = new Simulation(scenario, propagator, model, world);
        this.engineBay = new EngineBay(flight, scenario.chaser().engines());
        this.happenings = new Happenings(flight, engineBay, model.propagator());
        this.alarms = new Alarms(flight, scenario, happenings);
        this.marks = new Marks(flight);
        this.timer = new StepTimer(this, flight);
    }

    FlightLog fly() {
        Optional<Failure> failure;
        try {
            flight.launch();
            engineBay.watchTheTanks();
            happenings.watch();
            alarms.watch();
            Optional<PlanPart> part = Optional.of(flight.part());
            while (part.isPresent()) {
                part = flyOrLeave(part.get());
            }
            flight.log.add(LogEntry.Kind.END, "", () -> "");
            failure = Optional.ofNullable(abort);
        } catch (Simulation.Lost lost) {
            failure = Optional.of(failure(lost.end));
        } catch (NoSolutionException e) {
            failure = Optional.of(failure(e));
        }
        failure.ifPresent(ending -> flight.log.add(LogEntry.Kind.FAILURE, ending.step(), ending::reason));
        Incidents incidents = new Incidents(
                happenings.happened(),
                alarms.fired(),
                abortTime,
                flight.truth.vehicle(Effect.Whom.CHASER).disturbances(),
                flight.truth.vehicle(Effect.Whom.TARGET).disturbances());
        forgetMarksToCome();
        flown.sort(Comparator.comparingDouble(FlownStep::time));
        return new FlightLog(
                recorded,
                flight.world,
                flight.truth.chaser(),
                flight.truth.target(),
                List.copyOf(flown),
                flight.log.entries(),
                incidents,
                List.copyOf(margins),
                flight.now(),
                failure,
                Optional.empty());
    }

    void note(Limit.Margin margin) {
        margins.add(margin);
    }

    /** Returns the plan that follows, if one does. */
    private Optional<PlanPart> flyOrLeave(PlanPart part) {
        try {
            try {
                fly(part);
                return sequel(part);
            } catch (NoSolutionException failure) {
                Optional<Contingency> answer = alarms.answerTo(Cause.of(failure), nextStep());
                if (answer.isEmpty()) {
                    throw new Blame(flight).flownTo(failure);
                }
                flight.log.add(LogEntry.Kind.WARNING, nextStep(), () -> String.valueOf(failure.getMessage()));
                throw new Alarms.Interruption(answer.get());
            }
        } catch (Alarms.Interruption interruption) {
            return Optional.of(respond(interruption.contingency));
        }
    }

    private void fly(PlanPart part) {
        if (part.number() > 0) {
            guidance = new Guidance();
        }
        flight.follow(part.withPlan(happenings.withKnownFailures(part.plan())));
        Plan plan = flight.part().plan();
        stop = plan.triggerOf(plan.size()) instanceof Trigger.At end ? Ticks.round(end.time()) : Search.NEVER;
        flight.await(flight.now(), Tie.HAPPEN);
        for (int index = 0; index < plan.size(); index++) {
            flyStep(index);
        }
        double end = timer.timeOfNextStep();
        BurnChecks.beforePause(guidance, flight.guidanceView(), flight.now(), end);
        coastTo(Math.min(end, stop));
        marks.finish();
        for (Deviation miss : BurnChecks.misses(guidance)) {
            if (miss.warns()) {
                flight.log.add(LogEntry.Kind.WARNING, Plan.END, miss::describe);
            }
        }
    }

    private void flyStep(int index) {
        Step step = flight.part().plan().step(index);
        OptionalDouble passed = marks.timeOf(step);
        marks.watchThoseAhead(index);
        double time = passed.isPresent()
                ? inOrder(passed.getAsDouble())
                : step.startsAt(timer.timeOfNextStep(), flight.now());
        if (passed.isEmpty() && StepTimer.isOvertaken(flight.guidanceView(), time)) {
            marks.postpone(step, when -> flown.add(new FlightPilot(this, flight, index, when).flown()));
            flight.stepFlown(time, time);
            return;
        }
        if (time > stop) {
            coastTo(stop);
            throw new MissionException(
                    Cause.OUT_OF_ORDER,
                    "the steps are out of order: it would come at MET %s, after the end".formatted(Words.met(time)));
        }
        boolean passive = !step.action().usesEngine();
        FlightPilot own = new FlightPilot(this, flight, index, time);
        if (passive) {
            BurnChecks.beforePause(guidance, flight.guidanceView(), flight.now(), time);
            marks.name(step, time, own);
        } else {
            if (step.burn().isEmpty()) {
                requireEngineFree(time);
                marks.begin(step, time, own);
            }
            marks.watchThoseAfter(index);
        }
        pilot = own;
        try {
            step.action().fly(own, time);
            // What the step has set off at its last instant still falls within it.
            if (!passive) {
                flight.await(flight.now(), Tie.ALARM);
            }
        } catch (TimeUp e) {
            own.note(() -> "cut short by the end of the mission");
        }
        pilot = null;
        FlownStep done = own.flown();
        flown.add(done);
        if (!passive) {
            engineUsed(step.name(), done.end());
            flight.progress.end(step.name(), own.handOver());
            if (step.action().makesContact()) {
                alarms.contactMade();
            }
        }
        flight.stepFlown(time, own.handOver());
    }

    private double inOrder(double time) {
        flight.guidanceView().requireInOrder(time);
        return time;
    }

    /** Ends the step under way, and returns the contingency's plan. */
    private PlanPart respond(Contingency contingency) {
        String step = nextStep();
        if (pilot != null && pilot.hasBegun()) {
            flown.add(pilot.interrupted());
            flight.progress.end(step, flight.now());
        }
        pilot = null;
        marks.cancel();
        forgetMarksToCome();
        engineFreeAt = Math.min(engineFreeAt, flight.now());
        alarms.fire(contingency, step);
        if (contingency.then() == Contingency.Then.ABORT && abort == null) {
            giveUp(contingency, step);
        }
        return PlanPart.of(
                contingency.plan(), flight.progress.places(), flight.part().number() + 1, Optional.of(contingency));
    }

    private void giveUp(Contingency contingency, String step) {
        abortTime = flight.now();
        abort = new Failure(
                step,
                Cause.ABORTED,
                "the mission is aborted by %s at MET %s, on %s"
                        .formatted(
                                contingency.name(),
                                Words.met(abortTime),
                                contingency.when().describe()));
    }

    /** What a plan that has been flown to its end leads to. */
    private Optional<PlanPart> sequel(PlanPart part) {
        return part.contingency().flatMap(Contingency::resume).map(step -> {
            Optional<Contingency> owner = scenario.contingencies().stream()
                    .filter(other -> other.plan().names().contains(step))
                    .findFirst();
            if (owner.filter(other -> other.then() == Contingency.Then.ABORT).isPresent() && abort == null) {
                giveUp(part.contingency().orElseThrow(), step);
            }
            Plan rest = PlanPart.rest(
                    owner.map(Contingency::plan).orElse(scenario.plan()), step, flight.progress, flight.now());
            return PlanPart.of(rest, flight.progress.places(), part.number() + 1, owner);
        });
    }

    private Failure failure(NoSolutionException cause) {
        boolean burning = false;
        if (pilot != null && !pilot.flown().deliveries().isEmpty()) {
            FlownStep step = pilot.flown();
            flown.add(step);
            burning = step.deliveries()
                            .get(step.deliveries().size() - 1)
                            .manoeuvre()
                            .end()
                    >= flight.now();
        }
        return new Blame(flight).failure(cause, burning);
    }

    /** The one that is being flown or waited for. */
    private String nextStep() {
        return flight.part().plan().nameOf(flight.timetable().next());
    }

    private void forgetMarksToCome() {
        flown.removeIf(step -> step.begin() > flight.now() + Ticks.RESOLUTION);
    }

    /** A flight does not go back to an earlier phase, unless the scenario says so. */
    Phase phaseOf(Step step) {
        Phase usual = step.action()
                .phase(Sighting.range(
                        flight.truth.chaser().at(flight.now()),
                        flight.truth.target().at(flight.now())));
        reached = step.phase().orElse(usual.compareTo(reached) > 0 ? usual : reached);
        return reached;
    }

    void coastTo(double time) {
        flight.await(Math.min(time, stop), Tie.RESUME);
        requireBeforeStop(time);
    }

    /** Ends the step, at the plan's fixed end, if a time is beyond that. */
    void requireBeforeStop(double time) {
        if (time > stop) {
            flight.await(stop, Tie.RESUME);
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
                                    nextStep(),
                                    Words.met(time),
                                    Words.duration(engineFreeAt - time),
                                    lastToBurn));
        }
    }

    double stop() {
        return stop;
    }

    Guidance guidance() {
        return guidance;
    }

    EngineBay engineBay() {
        return engineBay;
    }

    Happenings happenings() {
        return happenings;
    }

    Alarms alarms() {
        return alarms;
    }
}
