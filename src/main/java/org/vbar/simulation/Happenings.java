package org.vbar.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.vbar.events.Event;
import org.vbar.events.Tie;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.propagation.Disturbance;
import org.vbar.propagation.DisturbedPropagator;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Search;
import org.vbar.scenario.Effect;
import org.vbar.scenario.MissionEvent;
import org.vbar.steps.rendezvous.ShortBurn;
import org.vbar.units.Words;

/** Makes the scenario's events happen to one flight, and lets guidance foresee those that are known. */
final class Happenings {
    private final Simulation flight;
    private final EngineBay engineBay;
    private final Propagator onBoard;
    private final List<Incidents.Incident> happened = new ArrayList<>();
    private final Map<String, Double> times = new HashMap<>();
    private final Map<String, Integer> failedIn = new HashMap<>();
    private Map<String, Double> foreseen = Map.of();

    /** The propagator is guidance's, with no event in it. */
    Happenings(Simulation flight, EngineBay engineBay, Propagator onBoard) {
        this.flight = flight;
        this.engineBay = engineBay;
        this.onBoard = onBoard;
    }

    void watch() {
        for (MissionEvent event : flight.world.events()) {
            event.trigger()
                    .ifPresent(trigger -> flight.queue.watch(
                            Finders.of(trigger, flight.progress, flight::trueView), new Happening(event)));
        }
    }

    List<Incidents.Incident> happened() {
        return List.copyOf(happened);
    }

    /** {@link Search#NEVER} if it has not happened. */
    double timeOf(String event) {
        return times.getOrDefault(event, Search.NEVER);
    }

    /** The share of an order that a step's engine delivers, as it starts now. A failure strikes only the step's first flight. */
    double shareDelivered(String step) {
        double share = 1;
        int part = flight.part().number();
        for (MissionEvent event : flight.world.events()) {
            if (event.effect() instanceof Effect.BurnFailure failure
                    && failure.step().equals(step)
                    && failedIn.computeIfAbsent(event.name(), name -> part) == part) {
                if (!times.containsKey(event.name())) {
                    note(event, step + " delivers " + Words.number(100 * failure.share()) + " % of what it should");
                }
                share *= event.known() ? 1 : failure.share();
            }
        }
        return share;
    }

    /** A plan that is about to be flown, with the failures that are known worked in. */
    Plan withKnownFailures(Plan plan) {
        Plan amended = engineBay.withoutFailed(plan);
        for (MissionEvent event : flight.world.events()) {
            if (event.known()
                    && event.effect() instanceof Effect.BurnFailure failure
                    && !times.containsKey(event.name())
                    && plan.names().contains(failure.step())) {
                Step step = amended.step(plan.indexOf(failure.step()));
                amended = amended.withStep(
                        step.withAction(new ShortBurn(step.burn().orElseThrow(), step.firing(), failure.share())));
            }
        }
        return amended;
    }

    /** Tells guidance of each known event whose time is settled by now. */
    void foresee() {
        Map<Effect.Whom, List<Disturbance>> disturbances = new EnumMap<>(Effect.Whom.class);
        Map<String, Double> settled = new HashMap<>();
        for (MissionEvent event : flight.world.events()) {
            double time = !event.known()
                    ? Search.NEVER
                    : times.getOrDefault(
                            event.name(),
                            event.trigger()
                                    .map(trigger -> Math.max(flight.now(), flight.progress.settledTime(trigger)))
                                    .orElse(Search.NEVER));
            if (time < Search.NEVER && event.effect() instanceof Effect.OnVehicle effect) {
                settled.put(event.name(), time);
                disturbances
                        .computeIfAbsent(effect.vehicle(), whom -> new ArrayList<>())
                        .add(effect.from().apply(time));
            } else if (time < Search.NEVER && event.effect() instanceof Effect.EngineFailure failure) {
                Plan plan = flight.part().plan();
                flight.amend(plan.withSteps(plan.steps().stream()
                        .map(step -> isAfter(step, time) ? engineBay.without(Set.of(failure.engine()), step) : step)
                        .toList()));
            }
        }
        if (!settled.equals(foreseen)) {
            foreseen = settled;
            Propagator chaser =
                    DisturbedPropagator.of(onBoard, disturbances.getOrDefault(Effect.Whom.CHASER, List.of()));
            Propagator target =
                    DisturbedPropagator.of(onBoard, disturbances.getOrDefault(Effect.Whom.TARGET, List.of()));
            flight.beliefs.foresee(chaser, target);
            flight.world.navigator().foresee(chaser, target);
        }
    }

    private boolean isAfter(Step step, double time) {
        double due = flight.progress.timeOf(step.name());
        return due >= time && due < Search.NEVER;
    }

    private void note(MissionEvent event, String what) {
        times.put(event.name(), flight.now());
        happened.add(new Incidents.Incident(event.name(), event.type(), flight.now()));
        flight.log.add(LogEntry.Kind.EVENT, "", () -> event.name() + ": " + what);
        if (!event.known()) {
            flight.world.navigator().surprised();
        }
        flight.queue.lookAgain();
    }

    private final class Happening implements Event {
        private final MissionEvent event;

        Happening(MissionEvent event) {
            this.event = event;
        }

        @Override
        public Tie tie() {
            return Tie.HAPPEN;
        }

        @Override
        public void fire() {
            double now = flight.now();
            if (event.effect() instanceof Effect.OnVehicle effect) {
                Disturbance disturbance = effect.from().apply(now);
                TrueVehicle vehicle = flight.truth.vehicle(effect.vehicle());
                note(
                        event,
                        describe(disturbance, "the " + effect.vehicle().name().toLowerCase(Locale.ROOT)));
                vehicle.disturb(disturbance);
                // A new arc, so that every piece of the track is smooth.
                endAt(disturbance.end(), () -> vehicle.restart(vehicle.track().at(disturbance.end())));
            } else if (event.effect() instanceof Effect.EngineFailure failure) {
                note(event, "the engine " + failure.engine() + " fails");
                engineBay.fail(failure.engine());
            } else if (event.effect() instanceof Effect.SensorOutage outage) {
                note(event, outage.sensor() + " is out of service");
                flight.world.navigator().blind(outage.sensor(), now + outage.duration());
                endAt(now + outage.duration(), () -> {});
            }
            foresee();
        }

        private void endAt(double time, Runnable action) {
            if (time > flight.now() && time < Search.NEVER) {
                flight.queue.schedule(time, Event.of(Tie.HAPPEN, () -> {
                    action.run();
                    flight.log.add(LogEntry.Kind.EVENT, "", () -> event.name() + " ends");
                }));
            }
        }
    }

    private static String describe(Disturbance disturbance, String vehicle) {
        if (disturbance instanceof Disturbance.Kick kick) {
            return vehicle + " changes its velocity by " + Words.speed(kick.dv().norm());
        }
        if (disturbance instanceof Disturbance.Force force) {
            return "a force of " + Words.number(force.thrust().force()) + " N acts on " + vehicle;
        }
        return "the drag of " + vehicle + " becomes " + Words.number(((Disturbance.DragChange) disturbance).factor())
                + " times what it started with";
    }
}
