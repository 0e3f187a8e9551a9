package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Event;
import org.vbar.events.EventQueue;
import org.vbar.events.Finder;
import org.vbar.events.Tie;
import org.vbar.navigation.Navigator;
import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Phase;
import org.vbar.plan.Plan;
import org.vbar.plan.Timetable;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Search;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.scenario.Scenario;

/** What all the parts of one flight share: the queue, the truth, the belief, and how far the steps have come. */
final class Simulation {
    /** A vehicle is lost. No step may catch this. */
    static final class Lost extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final TrajectoryEndException end;

        Lost(TrajectoryEndException end) {
            super(null, end, false, false);
            this.end = end;
        }
    }

    final World world;
    final EventQueue queue;
    final EventLog log;
    final Truth truth;
    final BeliefTracker beliefs;
    final FlightProgress progress;
    private final GuidanceModel model;
    private final List<EventQueue.Watch> onBelief = new ArrayList<>();
    private PlanPart part;
    private Timetable timetable;
    private BurnId burn = new BurnId(0, 0);
    private double nextMeasurement = Search.NEVER;

    /** The propagator flies the truth, and the model's own flies the belief. */
    Simulation(Scenario scenario, Propagator propagator, GuidanceModel model, World world) {
        this.world = world;
        this.model = model;
        this.queue = new EventQueue(world.milestones().stream()
                .mapToDouble(World.Milestone::time)
                .reduce(Math.min(0, world.start()), Math::min));
        this.log = new EventLog(queue);
        this.truth = new Truth(world, propagator, queue);
        this.beliefs = new BeliefTracker(model, world.planned());
        this.progress = new FlightProgress(scenario.places(), scenario.plan(), world.start(), queue::lookAgain);
        this.part = PlanPart.of(scenario.plan(), progress.places(), 0, Optional.empty());
        this.timetable = Timetable.startingAt(world.start());
    }

    /** Runs the launch, if there is one, up to the start of free flight. */
    void launch() {
        for (World.Milestone milestone : world.milestones()) {
            queue.schedule(milestone.time(), Event.of(Tie.FINISH, () -> {
                log.open(milestone.time() < world.start() ? Phase.LAUNCH : Phase.PHASING);
                log.add(milestone.kind(), "", milestone::detail);
            }));
        }
        await(world.start(), Tie.FINISH);
        if (world.milestones().isEmpty()) {
            log.open(Phase.PHASING);
            log.add(LogEntry.Kind.START, "", () -> "");
        }
        Loss loss = new Loss();
        queue.watch(loss, loss);
        scheduleMeasurement();
    }

    double now() {
        return queue.now();
    }

    /** Runs the queue up to a time, or through the events of the present if that time has passed. */
    void await(double time, Tie tie) {
        queue.runThrough(queue.schedule(Math.max(time, now()), Event.of(tie, () -> {})));
    }

    PlanPart part() {
        return part;
    }

    Timetable timetable() {
        return timetable;
    }

    /** Goes over to another plan, whose start is now. */
    void follow(PlanPart next) {
        part = next;
        timetable = Timetable.startingAt(now());
        burn = new BurnId(0, 0);
        progress.follow(next);
    }

    /** The same steps, with some of them changed. */
    void amend(Plan plan) {
        part = part.withPlan(plan);
    }

    void stepFlown(double time, double end) {
        timetable = timetable.then(time, end);
    }

    /** Guidance looks at its instruments, while it prepares a burn. */
    Belief belief(BurnId next) {
        burn = next;
        Navigator.Estimate estimate = world.navigator()
                .estimate(
                        part.name(next),
                        truth.chaser().at(now()),
                        truth.target().at(now()));
        Belief belief = beliefs.update(estimate, part.plan(), timetable);
        onBelief.forEach(EventQueue.Watch::lookAgain);
        return belief;
    }

    /** The true flights, in the form in which conditions are looked for. */
    Belief trueView() {
        return view(truth.snapshot());
    }

    /** What navigation gives from moment to moment, whether or not guidance looks. */
    Belief navigatedView() {
        return view(world.navigator().view(part.name(burn), truth.snapshot()));
    }

    /** What guidance saw when it last looked, with its orders since. */
    Belief guidanceView() {
        return view(beliefs.flights());
    }

    private Belief view(Pair flights) {
        return new Belief(model, part.plan(), timetable, JoinedTrajectory.of(flights.chaser()), flights.target());
    }

    /** A watch that is looked for again whenever the belief changes, and so no further than the next reading. */
    EventQueue.Watch watchBelief(Finder finder, Event event) {
        EventQueue.Watch watch = queue.watch(
                (now, horizon) -> finder.find(now, Math.min(horizon, Math.max(now, nextMeasurement))), event);
        onBelief.add(watch);
        return watch;
    }

    private void scheduleMeasurement() {
        nextMeasurement = world.navigator().nextMeasurement(now());
        if (nextMeasurement < Search.NEVER) {
            queue.schedule(Math.max(nextMeasurement, now()), new Measurement());
        }
    }

    private final class Measurement implements Event {
        @Override
        public Tie tie() {
            return Tie.MEASURE;
        }

        @Override
        public void fire() {
            world.navigator()
                    .measure(truth.chaser().at(now()), truth.target().at(now()))
                    .ifPresent(text -> log.add(LogEntry.Kind.MEASUREMENT, "", text));
            scheduleMeasurement();
            onBelief.forEach(EventQueue.Watch::lookAgain);
        }
    }

    private final class Loss implements Finder, Event {
        private @Nullable TrajectoryEndException foreseen;

        @Override
        public double find(double now, double horizon) {
            foreseen = truth.lossBy(horizon).orElse(null);
            return foreseen == null ? Search.NEVER : Math.max(now, foreseen.time());
        }

        @Override
        public Tie tie() {
            return Tie.LOSS;
        }

        @Override
        public void fire() {
            throw new Lost(Objects.requireNonNull(foreseen));
        }
    }
}
