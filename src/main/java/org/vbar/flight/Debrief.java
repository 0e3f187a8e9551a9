package org.vbar.flight;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.Sighting;
import org.vbar.scenario.Recorded;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;

/** Works out from a flight's log what each step did, and puts its events into words. */
record Debrief(Scenario scenario, FlightLog log) {
    List<FlightRecord.StepRow> steps() {
        return log.steps().stream().map(this::row).toList();
    }

    private FlightRecord.StepRow row(FlownStep flown) {
        State chaser = place(flown);
        State target = log.target().at(chaser.time());
        double range = Sighting.range(chaser, target);

        State after = after(flown);
        LocalVector vector = LocalVector.ZERO;
        for (Delivery delivery : flown.deliveries()) {
            vector = vector.plus(delivery.dv(log.chaser()));
        }
        return new FlightRecord.StepRow(
                flown.step().name(),
                flown.step().type(),
                flown.phase(),
                flown.time(),
                flown.begin(),
                Math.min(flown.end(), log.end()),
                flown.dv(),
                vector,
                loss(flown),
                flown.burns().stream().map(Delivery.OfBurn::engine).distinct().collect(Collectors.joining(", ")),
                after.mass(),
                Apsides.of(coast(after), after.time()),
                Axes.CURVILINEAR.relative(target, chaser).position(),
                range,
                Sighting.elevation(chaser, target),
                scenario.recorded().getOrDefault(flown.step().name(), Recorded.NONE),
                flown.step().action().usesEngine(),
                flown.step().action().usesEngine() && !flown.step().action().isGiven());
    }

    private State place(FlownStep flown) {
        List<Delivery.OfBurn> burns = flown.burns();
        if (!burns.isEmpty() && flown.step().stops()) {
            return burns.get(0).after();
        }
        if (!burns.isEmpty() && burns.get(0).coasting().time() == flown.time()) {
            return burns.get(0).coasting();
        }
        return log.chaser().before(Math.min(flown.time(), log.end()));
    }

    /** The chaser when a step is over, before a later step burns at the same instant. */
    private State after(FlownStep flown) {
        State state = log.chaser().before(Math.min(flown.end(), log.end()));
        for (FlownStep earlier : log.steps()) {
            List<Delivery> deliveries = earlier.deliveries();
            if (!deliveries.isEmpty()
                    && deliveries.get(deliveries.size() - 1).after().time() == flown.end()) {
                state = deliveries.get(deliveries.size() - 1).after();
            }
            if (earlier.equals(flown)) {
                break;
            }
        }
        return state;
    }

    private Trajectory coast(State state) {
        return log.model().propagator().coast(state, log.world().chaserSurfaces());
    }

    private OptionalDouble loss(FlownStep flown) {
        List<Delivery.OfBurn> finite = flown.burns().stream()
                .filter(burn -> burn.manoeuvre() instanceof Manoeuvre.Arc)
                .toList();
        try {
            return finite.stream()
                    .mapToDouble(burn -> burn.size()
                            - burn.impulse()
                                    .orElseGet(() ->
                                            equivalentImpulse(burn, flown.step().firing())))
                    .reduce(Double::sum);
        } catch (NoSolutionException e) {
            // The orbit after the burn cannot be traced back to the burn's time.
            return OptionalDouble.empty();
        }
    }

    /** For a burn without aims: the jump in velocity, at its time, from the orbit before to the orbit after. */
    private double equivalentImpulse(Delivery.OfBurn burn, Firing firing) {
        if (firing.timing() == Firing.Timing.IGNITION) {
            double middle = (burn.manoeuvre().start() + burn.manoeuvre().end()) / 2;
            return coast(burn.after())
                    .at(middle)
                    .velocity()
                    .distance(coast(burn.coasting()).at(middle).velocity());
        }
        return coast(burn.after())
                .at(burn.coasting().time())
                .velocity()
                .distance(burn.coasting().velocity());
    }

    List<FlightRecord.EventRow> events() {
        return log.events().stream()
                .map(entry -> new FlightRecord.EventRow(
                        entry.time(),
                        entry.phase(),
                        entry.kind().key(),
                        entry.step(),
                        entry.detail().get()))
                .toList();
    }
}
