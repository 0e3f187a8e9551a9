package org.vbar.simulation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbar.events.Event;
import org.vbar.events.EventQueue;
import org.vbar.events.Tie;
import org.vbar.plan.Cause;
import org.vbar.plan.MissionException;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.scenario.Effect;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;
import org.vbar.vehicle.RocketEngine;

/** The chaser's engines in one flight: which have failed, and the one that is burning. */
final class EngineBay {
    /** Why an engine stopped. */
    enum Stop {
        AS_ORDERED,
        FAILED,
        DRY
    }

    private final Simulation flight;
    private final List<RocketEngine> engines;
    private final Set<String> failed = new HashSet<>();
    private List<RocketEngine> inUse = List.of();
    private EventQueue.@Nullable Entry cutoff;
    private Stop stop = Stop.AS_ORDERED;

    EngineBay(Simulation flight, List<RocketEngine> engines) {
        this.flight = flight;
        this.engines = engines;
    }

    void watchTheTanks() {
        flight.queue.watch(Finders.whileFlying(flight.truth::whenDry), Event.of(Tie.FINISH, () -> {
            flight.truth.vehicle(Effect.Whom.CHASER).stopLeaks(flight.now());
            if (cutoff == null) {
                flight.log.add(LogEntry.Kind.WARNING, "", () -> "the tanks have leaked dry");
            }
            shutDown(Stop.DRY);
            watchTheTanks();
        }));
    }

    /** Runs the queue, with one of some engines on from the present, until the arc ends or is cut short. The caller then stops the thrust. */
    Stop burn(Manoeuvre.Arc arc, List<RocketEngine> candidates) {
        flight.truth.vehicle(Effect.Whom.CHASER).setEngine(arc.start(), arc.thrust());
        EventQueue.Entry entry =
                flight.queue.schedule(Math.max(arc.end(), flight.now()), Event.of(Tie.FINISH, () -> {}));
        inUse = candidates;
        stop = Stop.AS_ORDERED;
        cutoff = entry;
        try {
            flight.queue.runThrough(entry);
            return stop;
        } finally {
            cutoff = null;
        }
    }

    void fail(String engine) {
        failed.add(engine);
        if (inUse.stream().anyMatch(this::hasFailed)) {
            shutDown(Stop.FAILED);
        }
        flight.amend(withoutFailed(flight.part().plan()));
    }

    private void shutDown(Stop why) {
        if (cutoff != null) {
            stop = why;
            cutoff.cancel();
        }
    }

    private boolean hasFailed(RocketEngine engine) {
        return failed.contains(engine.name());
    }

    /** Fails the step if the engine is dead, which is so only when no other is left. */
    void requireWorking(RocketEngine engine) {
        if (hasFailed(engine)) {
            throw new MissionException(
                    Cause.ENGINE_FAILURE, "the engine " + engine.name() + " has failed, and no other is left");
        }
    }

    Plan withoutFailed(Plan plan) {
        return failed.isEmpty()
                ? plan
                : plan.withSteps(
                        plan.steps().stream().map(step -> without(failed, step)).toList());
    }

    /** The step on the rest of its own engines, or else on the chaser's others. */
    Step without(Set<String> dead, Step step) {
        Firing firing = step.firing();
        return Stream.of(firing.engines(), engines)
                .map(some -> some.stream()
                        .filter(engine -> !dead.contains(engine.name()))
                        .toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .map(left -> step.withFiring(firing.withEngines(left)))
                .orElse(step);
    }
}
