package org.vbar.simulation;

import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Event;
import org.vbar.events.EventQueue;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.MissionException;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;
import org.vbar.plan.Step;
import org.vbar.propagation.Thrust;
import org.vbar.targeting.BurnChecks;
import org.vbar.targeting.BurnRequest;
import org.vbar.units.Words;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;
import org.vbar.vehicle.RocketEngine;

/** The pilot of one step of a real flight: turns each order into events, and runs the queue until they have fired. */
final class FlightPilot implements Pilot {
    /** A finite burn is computed this many of its impulse's burn lengths before its time, and this many seconds more. */
    private static final double LEAD_LENGTHS = 0.75;

    private static final double LEAD_SECONDS = 5;

    private final Sequencer sequencer;
    private final Simulation flight;
    private final Step step;
    private final int index;
    private final double time;
    private final BurnExecutor executor;
    private final Set<String> warnedOf = new HashSet<>();
    private @Nullable Phase phase;
    private int ordinal;
    private double handOver;
    private boolean begun;

    FlightPilot(Sequencer sequencer, Simulation flight, int index, double time) {
        this.sequencer = sequencer;
        this.flight = flight;
        this.step = flight.part().plan().step(index);
        this.index = index;
        this.time = time;
        this.handOver = time;
        this.executor = new BurnExecutor(sequencer, flight, step, this);
    }

    /** The time from which later triggers count: that of the last burn, or the end of the last coast or thrust. */
    double handOver() {
        return handOver;
    }

    boolean hasBegun() {
        return begun;
    }

    /** The step starts: at its time, or if it is one burn, at the ignition. */
    void begin() {
        if (!begun) {
            begun = true;
            flight.progress.begin(step.name());
        }
    }

    /** The step as far as it has been flown. */
    FlownStep flown() {
        return flown(time, handOver);
    }

    /** The step, cut short at the present. */
    FlownStep interrupted() {
        return flown(Math.min(time, now()), now());
    }

    private FlownStep flown(double at, double until) {
        double begin = at;
        double end = until;
        for (Delivery delivery : executor.deliveries()) {
            begin = Math.min(begin, delivery.manoeuvre().start());
            end = Math.max(end, delivery.manoeuvre().end());
        }
        return new FlownStep(step, phase(), at, begin, end, executor.deliveries());
    }

    private Phase phase() {
        if (phase == null) {
            phase = sequencer.phaseOf(step);
        }
        return phase;
    }

    /** The step's first entry opens its phase. */
    void log(LogEntry.Kind kind, Supplier<String> detail) {
        flight.log.open(phase());
        flight.log.add(kind, step.name(), detail);
    }

    @Override
    public double now() {
        return flight.now();
    }

    @Override
    public Belief belief() {
        return flight.belief(new BurnId(index, ordinal));
    }

    @Override
    public Firing firing() {
        return flight.part().plan().step(index).firing();
    }

    @Override
    public void coastTo(double until) {
        handOver = Math.max(handOver, Math.min(until, sequencer.stop()));
        sequencer.coastTo(until);
    }

    @Override
    public boolean coastToContact(Gap gap, double until) {
        double end = Math.min(until, sequencer.stop());
        EventQueue.Entry patience = flight.queue.schedule(Math.max(end, now()), Event.of(Tie.RESUME, () -> {}));
        AtomicBoolean touching = new AtomicBoolean();
        EventQueue.Watch contact = flight.queue.watch(
                Finders.whileFlying((now, horizon) ->
                        Math.max(now, gap.closes(flight.truth.chaser(), flight.truth.target(), now, horizon))),
                Event.of(Tie.FINISH, () -> {
                    touching.set(true);
                    patience.cancel();
                }));
        try {
            flight.queue.runThrough(patience);
        } finally {
            contact.cancel();
        }
        coastTo(touching.get() ? now() : until);
        return touching.get();
    }

    @Override
    public LocalVector burn(double burnTime, Burn burn) {
        sequencer.requireBeforeStop(burnTime);
        sequencer.requireEngineFree(burnTime);
        Optional<LocalVector> order = Optional.empty();
        while (order.isEmpty()) {
            order = attempt(burnTime, burn, firing());
        }
        ordinal++;
        handOver = Math.max(handOver, burnTime);
        return order.get();
    }

    /** Empty if the engine fails before the burn starts, so that it has to be computed for another. */
    private Optional<LocalVector> attempt(double burnTime, Burn burn, Firing firing) {
        BurnId id = new BurnId(index, ordinal);
        double lead = firing.lead();
        OptionalDouble impulse = OptionalDouble.empty();
        if (firing.isFinite()) {
            BurnRequest request = new BurnRequest(belief(), id, burn, burnTime, firing, now());
            double size = sequencer.guidance().solve(request.asImpulse()).norm();
            double mass = request.belief().chaser().at(now()).mass();
            if (firing.timing() == Firing.Timing.CENTRE) {
                lead += LEAD_LENGTHS * firing.engineFor(size).durationOf(size, mass) + LEAD_SECONDS;
            }
            impulse = burn.freeAxes().isEmpty() ? impulse : OptionalDouble.of(size);
        }
        flight.await(Ticks.round(burnTime - lead), Tie.TARGET);
        if (!firing.equals(firing())) {
            return Optional.empty();
        }
        LocalVector dv = compute(new BurnRequest(belief(), id, burn, burnTime, firing, now()));
        BurnExecutor.Order order = order(id, burnTime, dv, sequencer.guidance().firingOf(id, firing), impulse);
        flight.await(order.manoeuvre().start(), Tie.EXECUTE);
        if (!firing.equals(firing())) {
            return Optional.empty();
        }
        executor.execute(order);
        return Optional.of(dv);
    }

    private LocalVector compute(BurnRequest request) {
        LocalVector dv = sequencer.guidance().solve(request);
        if (!Double.isFinite(dv.norm())) {
            throw new MissionException(Cause.NO_SOLUTION, "no solution: the two orbits are too unlike each other");
        }
        log(LogEntry.Kind.TARGET, () -> BurnExecutor.describe(dv) + " for MET " + Words.met(request.time()));
        BurnChecks.review(this, sequencer.guidance(), request, dv);
        return dv;
    }

    private BurnExecutor.Order order(
            BurnId id, double burnTime, LocalVector dv, Firing firing, OptionalDouble impulse) {
        RocketEngine engine = firing.engineFor(dv.norm());
        Track believed = flight.beliefs.chaser();
        double centre = firing.centreOf(believed.at(burnTime), dv.norm());
        if (firing.isFinite()) {
            double ignition =
                    centre - engine.durationOf(dv.norm(), believed.at(burnTime).mass()) / 2;
            sequencer.requireEngineFree(ignition);
            if (ignition < now() - Ticks.RESOLUTION) {
                warn("the burn cannot start " + Words.duration(burnTime - ignition)
                        + " before its time, so it is not centred on it");
            }
        }
        return new BurnExecutor.Order(
                id,
                burnTime,
                dv,
                engine,
                firing.mode(),
                believed.at(centre).frame(),
                firing.manoeuvre(believed, burnTime, dv, now()),
                impulse);
    }

    @Override
    public void thrust(Thrust thrust, double until) {
        double end = Math.min(until, sequencer.stop());
        Firing firing = firing();
        if (end > now()) {
            flight.await(now(), Tie.EXECUTE);
        }
        // After an engine's failure the step has to give its order again.
        if (end > now() && firing.equals(firing())) {
            executor.thrust(new BurnId(index, ordinal++), new Manoeuvre.Arc(now(), end, thrust), firing);
            handOver = Math.max(handOver, now());
        }
        if (now() >= end) {
            sequencer.requireBeforeStop(until);
        }
    }

    @Override
    public void note(Supplier<String> text) {
        log(LogEntry.Kind.NOTE, text);
    }

    @Override
    public void warn(String text) {
        log(LogEntry.Kind.WARNING, () -> text);
    }

    @Override
    public void check(Deviation deviation) {
        if (deviation.warns() && warnedOf.add(deviation.what())) {
            warn(deviation.describe());
        }
    }

    @Override
    public void steerAlong(DoubleFunction<LocalVector> course) {
        executor.steerAlong(course);
    }

    @Override
    public void inspect(Inspection inspection) {
        String verdict = inspection.judge(flight.truth.chaser(), flight.truth.target(), now(), sequencer::note);
        log(LogEntry.Kind.VERDICT, () -> verdict);
    }
}
