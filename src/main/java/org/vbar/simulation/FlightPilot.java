package org.vbar.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Ticks;
import org.vbar.events.Tie;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Cause;
import org.vbar.plan.Deviation;
import org.vbar.plan.MissionException;
import org.vbar.plan.Pilot;
import org.vbar.plan.Step;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.TrajectoryEndException;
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

    private final Sequencer flight;
    private final Clock clock;
    private final Truth truth;
    private final World world;
    private final Step step;
    private final int index;
    private final double time;
    private final List<Delivery> deliveries = new ArrayList<>();
    private final Set<String> warnedOf = new HashSet<>();
    private int ordinal;
    private double handOver;
    private @Nullable LocalVector ordered;

    FlightPilot(Sequencer flight, Step step, int index, double time) {
        this.flight = flight;
        this.clock = flight.clock();
        this.truth = flight.truth();
        this.world = flight.world();
        this.step = step;
        this.index = index;
        this.time = time;
        this.handOver = time;
    }

    /** The time from which later triggers count: that of the last burn, or the end of the last coast or thrust. */
    double handOver() {
        return handOver;
    }

    /** The step as far as it has been flown. */
    FlownStep flown() {
        double begin = time;
        double end = handOver;
        for (Delivery delivery : deliveries) {
            begin = Math.min(begin, delivery.manoeuvre().start());
            end = Math.max(end, delivery.manoeuvre().end());
        }
        return new FlownStep(step, time, begin, end, List.copyOf(deliveries));
    }

    @Override
    public double now() {
        return clock.now();
    }

    @Override
    public Belief belief() {
        return flight.belief(new BurnId(index, ordinal));
    }

    @Override
    public Firing firing() {
        return step.firing();
    }

    @Override
    public void coastTo(double until) {
        handOver = Math.max(handOver, Math.min(until, flight.stop()));
        flight.coastTo(until);
    }

    @Override
    public boolean coastToContact(Gap gap, double until) {
        double contact = gap.closes(truth.chaser(), truth.target(), now(), until);
        coastTo(Math.min(contact, until));
        return Double.isFinite(contact);
    }

    @Override
    public LocalVector burn(double burnTime, Burn burn) {
        flight.requireBeforeStop(burnTime);
        flight.requireEngineFree(burnTime);
        Firing firing = step.firing();
        BurnId id = new BurnId(index, ordinal);
        double lead = firing.lead();
        OptionalDouble impulse = OptionalDouble.empty();
        if (firing.isFinite()) {
            BurnRequest request = new BurnRequest(belief(), id, burn, burnTime, firing, now());
            double size = flight.guidance().solve(request.asImpulse()).norm();
            double mass = request.belief().chaser().at(now()).mass();
            lead += LEAD_LENGTHS * firing.engineFor(size).durationOf(size, mass) + LEAD_SECONDS;
            impulse = burn.freeAxes().isEmpty() ? impulse : OptionalDouble.of(size);
        }
        clock.await(Ticks.round(burnTime - lead), Tie.TARGET, () -> ordered = compute(id, burn, burnTime));
        LocalVector order = Objects.requireNonNull(ordered);
        execute(id, burnTime, order, impulse);
        ordinal++;
        handOver = Math.max(handOver, burnTime);
        return order;
    }

    private LocalVector compute(BurnId id, Burn burn, double burnTime) {
        truth.requireFlying(now());
        Belief belief = belief();
        BurnRequest request = new BurnRequest(belief, id, burn, burnTime, step.firing(), now());
        LocalVector dv = flight.guidance().solve(request);
        if (!Double.isFinite(dv.norm())) {
            throw new MissionException(Cause.NO_SOLUTION, "no solution: the two orbits are too unlike each other");
        }
        clock.log(LogEntry.Kind.TARGET, index, () -> describe(dv) + " for MET " + Words.met(burnTime));
        BurnChecks.review(this, flight.guidance(), request, dv);
        return dv;
    }

    private void execute(BurnId id, double burnTime, LocalVector order, OptionalDouble impulse) {
        RocketEngine rated = step.firing().engineFor(order.norm());
        Firing.Mode mode = step.firing().mode();
        State coasting = truth.chaser().at(burnTime);
        if (step.firing().isFinite()) {
            double ignition = burnTime - rated.durationOf(order.norm(), coasting.mass()) / 2;
            flight.requireEngineFree(ignition);
            if (ignition < now() - Ticks.RESOLUTION) {
                warn("the burn cannot start " + Words.duration(burnTime - ignition)
                        + " before its time, so it is not centred on it");
            }
        }
        LocalVector dv = world.actuator().deliver(id, order);
        Manoeuvre planned = Manoeuvre.of(truth.chaser(), burnTime, order, rated, mode, now());
        Manoeuvre actual =
                Manoeuvre.of(truth.chaser(), burnTime, dv, world.actuator().actual(rated), mode, now());
        BeliefTracker beliefs = flight.beliefs();
        beliefs.ordered(Manoeuvre.of(beliefs.chaser(), burnTime, order, rated, mode, now()));
        Supplier<String> words = () -> describe(dv) + (rated.name().isEmpty() ? "" : " on " + rated.name());
        if (actual instanceof Manoeuvre.Impulse kick) {
            clock.await(kick.start(), Tie.EXECUTE, () -> {
                truth.requireFlying(kick.start());
                State after = truth.kick(kick);
                world.navigator().burn(now(), planned);
                deliver(new Delivery.OfBurn(kick, coasting, after, dv, rated.name(), impulse));
                clock.log(LogEntry.Kind.BURN, index, words);
            });
        } else {
            Manoeuvre.Arc arc = (Manoeuvre.Arc) actual;
            fire(
                    () -> world.navigator().burn(now(), planned),
                    arc,
                    words,
                    after -> new Delivery.OfBurn(arc, coasting, after, dv, rated.name(), impulse));
        }
    }

    @Override
    public void thrust(Thrust thrust, double until) {
        double start = now();
        double end = Math.min(until, flight.stop());
        if (end > start) {
            Manoeuvre.Arc arc = new Manoeuvre.Arc(
                    start,
                    end,
                    world.actuator()
                            .actual(
                                    new BurnId(index, ordinal++),
                                    step.firing().engines().get(0),
                                    thrust));
            Manoeuvre.Arc order = new Manoeuvre.Arc(start, end, thrust);
            flight.beliefs().ordered(order);
            fire(
                    () -> world.navigator().thrust(order),
                    arc,
                    () -> Words.number(arc.thrust().force()) + " N",
                    after -> Delivery.OfThrust.of(arc, truth.chaser(), after));
            handOver = Math.max(handOver, end);
        }
        flight.requireBeforeStop(until);
    }

    private void fire(
            Runnable tellNavigator, Manoeuvre.Arc arc, Supplier<String> words, Function<State, Delivery> whole) {
        clock.await(arc.start(), Tie.EXECUTE, () -> {
            truth.requireFlying(arc.start());
            tellNavigator.run();
            clock.log(LogEntry.Kind.IGNITION, index, words);
        });
        double cutoff;
        try {
            cutoff = truth.ignite(arc);
            truth.requireFlying(cutoff);
        } catch (TrajectoryEndException lost) {
            cutOff(arc, lost.time(), whole);
            throw new MissionException(Cause.of(lost), String.valueOf(lost.getMessage()));
        }
        cutOff(arc, cutoff, whole);
        if (cutoff < arc.end()) {
            throw new MissionException(
                    Cause.OUT_OF_PROPELLANT,
                    "out of propellant: the tanks run dry after %s of a burn of %s"
                            .formatted(Words.duration(cutoff - arc.start()), Words.duration(arc.end() - arc.start())));
        }
    }

    private void cutOff(Manoeuvre.Arc arc, double cutoff, Function<State, Delivery> whole) {
        clock.await(cutoff, Tie.FINISH, () -> {
            State after = truth.cutOff(cutoff);
            Delivery delivery = cutoff < arc.end()
                    ? Delivery.OfThrust.of(new Manoeuvre.Arc(arc.start(), cutoff, arc.thrust()), truth.chaser(), after)
                    : whole.apply(after);
            deliver(delivery);
            clock.log(
                    LogEntry.Kind.CUTOFF,
                    index,
                    () -> Words.speed(delivery.size()) + " in " + Words.duration(cutoff - arc.start()));
        });
    }

    private void deliver(Delivery delivery) {
        deliveries.add(delivery);
        flight.engineUsed(step.name(), delivery.manoeuvre().end());
    }

    @Override
    public void note(Supplier<String> text) {
        clock.log(LogEntry.Kind.NOTE, index, text);
    }

    @Override
    public void warn(String text) {
        clock.log(LogEntry.Kind.WARNING, index, () -> text);
    }

    @Override
    public void check(Deviation deviation) {
        if (!(deviation.size() <= deviation.bound())) {
            throw new MissionException(deviation.cause(), deviation.describe());
        }
        if (deviation.size() > deviation.tolerated() && warnedOf.add(deviation.what())) {
            warn(deviation.describe());
        }
    }

    @Override
    public void inspect(Inspection inspection) {
        String verdict = inspection.judge(truth.chaser(), truth.target(), now());
        clock.log(LogEntry.Kind.VERDICT, index, () -> verdict);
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
