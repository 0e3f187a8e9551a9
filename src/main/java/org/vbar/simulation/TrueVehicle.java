package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.Disturbance;
import org.vbar.propagation.DisturbedPropagator;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;

/** What really happens to one vehicle, under all the forces that act on it at once. */
final class TrueVehicle {
    private final Propagator propagator;
    private final Surfaces surfaces;
    private final Track track;
    private final Runnable changed;
    private final List<Disturbance> disturbances = new ArrayList<>();
    private @Nullable Thrust engine;

    /** The last argument is told whenever the flight ahead changes. */
    TrueVehicle(Propagator propagator, Trajectory flight, Surfaces surfaces, Runnable changed) {
        this.propagator = propagator;
        this.surfaces = surfaces;
        this.track = new Track(flight);
        this.changed = changed;
    }

    Track track() {
        return track;
    }

    List<Disturbance> disturbances() {
        return List.copyOf(disturbances);
    }

    /** Goes on from a state under the forces that then act. */
    void restart(State state) {
        Propagator disturbed = DisturbedPropagator.of(propagator, disturbances);
        Thrust thrust = engine;
        track.append(
                state.time(),
                () -> thrust == null ? disturbed.coast(state, surfaces) : disturbed.thrust(state, surfaces, thrust));
        changed.run();
    }

    /** Starts the engine, or with no thrust stops it. Returns the state at that time. */
    State setEngine(double time, @Nullable Thrust thrust) {
        State state = track.at(time);
        engine = thrust;
        restart(state);
        return state;
    }

    /** From its start, which is the present. */
    void disturb(Disturbance disturbance) {
        State state = track.at(disturbance.start());
        disturbances.add(disturbance);
        restart(disturbance instanceof Disturbance.Kick kick ? kick.applyTo(state) : state);
    }

    /** The most that the engine and the leaks can use, in kg/s. */
    double massFlow(double now) {
        return (engine == null ? 0 : engine.massFlow())
                + leaks(now, now).mapToDouble(leak -> leak.thrust().massFlow()).sum();
    }

    /** The forces that drain the tanks at some time between two. */
    Stream<Disturbance.Force> leaks(double from, double to) {
        return disturbances.stream()
                .filter(Disturbance.Force.class::isInstance)
                .map(Disturbance.Force.class::cast)
                .filter(force -> force.thrust().massFlow() > 0 && force.start() <= to && force.end() > from);
    }

    /** The tanks are dry. */
    void stopLeaks(double now) {
        State state = track.at(now);
        for (Disturbance.Force leak : leaks(now, now).toList()) {
            disturbances.set(disturbances.indexOf(leak), new Disturbance.Force(leak.start(), now, leak.thrust()));
        }
        restart(state);
    }
}
