package org.vbar.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbar.dispersion.Actuator;
import org.vbar.events.Event;
import org.vbar.events.EventQueue;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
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
import org.vbar.scenario.Effect;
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
    private final List<Delivery> deliveries = new ArrayList<>();
    private final Set<String> warnedOf = new HashSet<>();
    private @Nullable Phase phase;
    private int ordinal;
    private double handOver;
    private boolean begun;
    private boolean steered;

    FlightPilot(Sequencer sequencer, Simulation flight, int index, double time) {
        this.sequencer = sequencer;
        this.flight = flight;
        this.step = flight.part().plan().step(index);
        this.index = index;
        this.time = time;
        this.handOver = time;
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
        for (Delivery delivery : deliveries) {
            begin = Math.min(begin, delivery.manoeuvre().start());
            end = Math.max(end, delivery.manoeuvre().end());
        }
        return new FlownStep(step, phase(), at, begin, end, List.copyOf(deliveries));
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
        Order order = order(id, burnTime, dv, sequencer.guidance().firingOf(id, firing), impulse);
        flight.await(order.manoeuvre.start(), Tie.EXECUTE);
        if (!firing.equals(firing())) {
            return Optional.empty();
        }
        execute(order);
        return Optional.of(dv);
    }

    private LocalVector compute(BurnRequest request) {
        LocalVector dv = sequencer.guidance().solve(request);
        if (!Double.isFinite(dv.norm())) {
            throw new MissionException(Cause.NO_SOLUTION, "no solution: the two orbits are too unlike each other");
        }
        log(LogEntry.Kind.TARGET, () -> describe(dv) + " for MET " + Words.met(request.time()));
        BurnChecks.review(this, sequencer.guidance(), request, dv);
        return dv;
    }

    /**
     * A burn as guidance has ordered it.
     *
     * @param axes the chaser's at the burn's time, as believed
     * @param impulse the size of the impulse that would have met the same aims
     */
    private record Order(
            BurnId id,
            double time,
            LocalVector dv,
            RocketEngine engine,
            Firing.Mode mode,
            LocalFrame axes,
            Manoeuvre manoeuvre,
            OptionalDouble impulse) {}

    private Order order(BurnId id, double burnTime, LocalVector dv, Firing firing, OptionalDouble impulse) {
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
        return new Order(
                id,
                burnTime,
                dv,
                engine,
                firing.mode(),
                believed.at(centre).frame(),
                firing.manoeuvre(believed, burnTime, dv, now()),
                impulse);
    }

    private void execute(Order order) {
        if (order.dv.norm() > 0) {
            sequencer.engineBay().requireWorking(order.engine);
        }
        begin();
        Actuator actuator = flight.world.actuator();
        LocalVector dv = actuator.deliver(flight.part().name(order.id), order.dv)
                .times(sequencer.happenings().shareDelivered(step.name()));
        RocketEngine engine = actuator.actual(order.engine);
        String name = order.engine.name();
        Supplier<String> words = () -> describe(dv) + (name.isEmpty() ? "" : " on " + name);
        if (order.mode == Firing.Mode.IMPULSE || dv.norm() == 0) {
            flight.await(order.time, Tie.EXECUTE);
            Manoeuvre.Impulse kick = (Manoeuvre.Impulse)
                    Manoeuvre.of(flight.truth.chaser(), order.time, dv, engine, Firing.Mode.IMPULSE, now());
            State coasting = flight.truth.chaser().at(order.time);
            State after = flight.truth.kick(kick);
            started(order);
            deliver(new Delivery.OfBurn(kick, coasting, after, dv, name, order.impulse));
            log(LogEntry.Kind.BURN, words);
            return;
        }
        // For the record alone: where the chaser would be at the burn's time if the engine stayed off.
        State coasting = flight.truth.chaser().at(order.time);
        double start = order.manoeuvre.start();
        double seconds =
                engine.durationOf(dv.norm(), flight.truth.chaser().at(start).mass());
        Manoeuvre.Arc arc = new Manoeuvre.Arc(
                start, start + seconds, engine.firing(Manoeuvre.steering(order.axes, dv, order.mode)));
        started(order);
        fire(
                arc,
                List.of(order.engine),
                words,
                after -> new Delivery.OfBurn(arc, coasting, after, dv, name, order.impulse));
    }

    private void started(Order order) {
        flight.beliefs.ordered(order.manoeuvre);
        flight.world.navigator().burn(now(), order.manoeuvre);
        if (step.action().isInstant()) {
            flight.progress.countFrom(step.name(), order.time);
        }
        expectCoast();
    }

    private void expectCoast() {
        if (!steered) {
            sequencer.alarms().expectCoast();
        }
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
            RocketEngine engine = firing.engines().get(0);
            sequencer.engineBay().requireWorking(engine);
            Manoeuvre.Arc order = new Manoeuvre.Arc(now(), end, thrust);
            Thrust given =
                    flight.world.actuator().actual(flight.part().name(new BurnId(index, ordinal++)), engine, thrust);
            double share = sequencer.happenings().shareDelivered(step.name());
            Manoeuvre.Arc arc = new Manoeuvre.Arc(now(), end, given.times(share));
            flight.beliefs.ordered(order);
            flight.world.navigator().thrust(order);
            expectCoast();
            fire(arc, firing.engines(), () -> Words.number(arc.thrust().force()) + " N", after -> thrusted(arc, after));
            handOver = Math.max(handOver, now());
        }
        if (now() >= end) {
            sequencer.requireBeforeStop(until);
        }
    }

    /** However the arc ends, the engine stops and what it gave is recorded. */
    private void fire(
            Manoeuvre.Arc arc, List<RocketEngine> engines, Supplier<String> words, Function<State, Delivery> whole) {
        log(LogEntry.Kind.IGNITION, words);
        EngineBay.Stop stop;
        try {
            stop = sequencer.engineBay().burn(arc, engines);
        } catch (Alarms.Interruption interruption) {
            noticeCutoff();
            throw interruption;
        } finally {
            cutOff(arc, whole);
        }
        if (stop != EngineBay.Stop.AS_ORDERED) {
            noticeCutoff();
        }
        if (stop == EngineBay.Stop.DRY) {
            throw new MissionException(
                    Cause.OUT_OF_PROPELLANT,
                    "out of propellant: the tanks run dry after %s of a burn of %s"
                            .formatted(Words.duration(now() - arc.start()), Words.duration(arc.end() - arc.start())));
        }
    }

    /** The chaser knows at once that its engine has stopped. */
    private void noticeCutoff() {
        flight.beliefs.cutOff(now());
        flight.world.navigator().cutOff(now());
    }

    private void cutOff(Manoeuvre.Arc arc, Function<State, Delivery> whole) {
        double cutoff = Math.min(now(), arc.end());
        State after = flight.truth.vehicle(Effect.Whom.CHASER).setEngine(cutoff, null);
        boolean early = cutoff < arc.end();
        Delivery delivery =
                early ? thrusted(new Manoeuvre.Arc(arc.start(), cutoff, arc.thrust()), after) : whole.apply(after);
        deliver(delivery);
        log(
                LogEntry.Kind.CUTOFF,
                () -> Words.speed(delivery.size()) + " in " + Words.duration(cutoff - arc.start())
                        + (early ? ", cut short" : ""));
    }

    private Delivery thrusted(Manoeuvre.Arc arc, State after) {
        boolean leaking = flight.truth
                .vehicle(Effect.Whom.CHASER)
                .leaks(arc.start(), arc.end())
                .findAny()
                .isPresent();
        return Delivery.OfThrust.of(arc, flight.truth.chaser(), after, leaking);
    }

    private void deliver(Delivery delivery) {
        deliveries.add(delivery);
        sequencer.engineUsed(step.name(), delivery.manoeuvre().end());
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
        steered = true;
        sequencer.alarms().setCourse(course);
    }

    @Override
    public void inspect(Inspection inspection) {
        String verdict = inspection.judge(flight.truth.chaser(), flight.truth.target(), now(), sequencer::note);
        log(LogEntry.Kind.VERDICT, () -> verdict);
    }

    private static String describe(LocalVector dv) {
        return String.format(
                        Locale.ROOT,
                        "%.3f m/s (radial %.3f, along %.3f, cross %.3f)",
                        dv.norm(),
                        dv.radial(),
                        dv.along(),
                        dv.cross())
                .replace("-0.000", "0.000");
    }
}
