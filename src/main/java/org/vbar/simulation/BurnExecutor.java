package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vbar.dispersion.Actuator;
import org.vbar.events.Tie;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.plan.Cause;
import org.vbar.plan.MissionException;
import org.vbar.plan.Step;
import org.vbar.propagation.Thrust;
import org.vbar.scenario.Effect;
import org.vbar.units.Words;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;
import org.vbar.vehicle.RocketEngine;

/** Carries out one step's orders on the true chaser, with the engine's errors and failures, and records what it gave. */
final class BurnExecutor {

    /**
     * A burn as guidance has ordered it.
     *
     * @param axes the chaser's at the burn's time, as believed
     * @param impulse the size of the impulse that would have met the same aims
     */
    record Order(
            BurnId id,
            double time,
            LocalVector dv,
            RocketEngine engine,
            Firing.Mode mode,
            LocalFrame axes,
            Manoeuvre manoeuvre,
            OptionalDouble impulse) {}

    private final Sequencer sequencer;
    private final Simulation flight;
    private final Step step;
    private final FlightPilot pilot;
    private final List<Delivery> deliveries = new ArrayList<>();
    private boolean steered;

    BurnExecutor(Sequencer sequencer, Simulation flight, Step step, FlightPilot pilot) {
        this.sequencer = sequencer;
        this.flight = flight;
        this.step = step;
        this.pilot = pilot;
    }

    List<Delivery> deliveries() {
        return List.copyOf(deliveries);
    }

    /** From now on the chaser is expected on a course, and no longer on the coast after each burn. */
    void steerAlong(DoubleFunction<LocalVector> course) {
        steered = true;
        sequencer.alarms().setCourse(course);
    }

    void execute(Order order) {
        if (order.dv.norm() > 0) {
            sequencer.engineBay().requireWorking(order.engine);
        }
        pilot.begin();
        Actuator actuator = flight.world.actuator();
        LocalVector dv = actuator.deliver(flight.part().name(order.id), order.dv)
                .times(sequencer.happenings().shareDelivered(step.name()));
        RocketEngine engine = actuator.actual(order.engine);
        String name = order.engine.name();
        Supplier<String> words = () -> describe(dv) + (name.isEmpty() ? "" : " on " + name);
        if (order.mode == Firing.Mode.IMPULSE || dv.norm() == 0) {
            flight.await(order.time, Tie.EXECUTE);
            Manoeuvre.Impulse kick = (Manoeuvre.Impulse)
                    Manoeuvre.of(flight.truth.chaser(), order.time, dv, engine, Firing.Mode.IMPULSE, flight.now());
            State coasting = flight.truth.chaser().at(order.time);
            State after = flight.truth.kick(kick);
            started(order);
            deliver(new Delivery.OfBurn(kick, coasting, after, dv, name, order.impulse));
            pilot.log(LogEntry.Kind.BURN, words);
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
        flight.world.navigator().burn(flight.now(), order.manoeuvre);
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

    /** An arc of continuous thrust that starts at the present. */
    void thrust(BurnId id, Manoeuvre.Arc order, Firing firing) {
        RocketEngine engine = firing.engines().get(0);
        sequencer.engineBay().requireWorking(engine);

        Thrust given = flight.world.actuator().actual(flight.part().name(id), engine, order.thrust());
        double share = sequencer.happenings().shareDelivered(step.name());
        Manoeuvre.Arc arc = new Manoeuvre.Arc(flight.now(), order.end(), given.times(share));
        flight.beliefs.ordered(order);
        flight.world.navigator().thrust(order);
        expectCoast();
        fire(arc, firing.engines(), () -> Words.number(arc.thrust().force()) + " N", after -> thrusted(arc, after));
    }

    /** However the arc ends, the engine stops and what it gave is recorded. */
    private void fire(
            Manoeuvre.Arc arc, List<RocketEngine> engines, Supplier<String> words, Function<State, Delivery> whole) {
        pilot.log(LogEntry.Kind.IGNITION, words);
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
                            .formatted(
                                    Words.duration(flight.now() - arc.start()),
                                    Words.duration(arc.end() - arc.start())));
        }
    }

    /** The chaser knows at once that its engine has stopped. */
    private void noticeCutoff() {
        flight.beliefs.cutOff(flight.now());
        flight.world.navigator().cutOff(flight.now());
    }

    private void cutOff(Manoeuvre.Arc arc, Function<State, Delivery> whole) {
        double cutoff = Math.min(flight.now(), arc.end());
        State after = flight.truth.vehicle(Effect.Whom.CHASER).setEngine(cutoff, null);
        boolean early = cutoff < arc.end();
        Delivery delivery =
                early ? thrusted(new Manoeuvre.Arc(arc.start(), cutoff, arc.thrust()), after) : whole.apply(after);
        deliver(delivery);
        pilot.log(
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

    static String describe(LocalVector dv) {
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
