package org.vbar.propagation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;

/**
 * Flies one vehicle through its disturbances, in a new arc wherever one starts or ends. A state is taken to be that after
 * any kick at its own time.
 */
public record DisturbedPropagator(Propagator base, List<Disturbance> disturbances) implements Propagator {

    public static Propagator of(Propagator base, List<Disturbance> disturbances) {
        return disturbances.isEmpty()
                ? base
                : new DisturbedPropagator(
                        base,
                        disturbances.stream()
                                .sorted(Comparator.comparingDouble(Disturbance::start))
                                .toList());
    }

    @Override
    public Trajectory coast(State from, Surfaces surfaces) {
        return new Arcs(from, surfaces, null);
    }

    @Override
    public Trajectory thrust(State from, Surfaces surfaces, Thrust thrust) {
        return new Arcs(from, surfaces, thrust);
    }

    @Override
    public Propagator integrating() {
        return new DisturbedPropagator(base.integrating(), disturbances);
    }

    @Override
    public Vector3D drag(State state, Surfaces surfaces) {
        return base.drag(state, surfaces);
    }

    @Override
    public Vector3D pole(double time) {
        return base.pole(time);
    }

    private Surfaces surfacesAt(double time, Surfaces first) {
        double factor = 1;
        for (Disturbance disturbance : disturbances) {
            if (disturbance instanceof Disturbance.DragChange change && change.start() <= time) {
                factor = change.factor();
            }
        }
        return new Surfaces(factor * first.dragArea(), first.radiationArea());
    }

    private double nextChange(double after) {
        return disturbances.stream()
                .flatMapToDouble(disturbance -> DoubleStream.of(disturbance.start(), disturbance.end()))
                .filter(time -> time > after)
                .min()
                .orElse(Search.NEVER);
    }

    /** Made as far as it is read. Before its first state it is a plain coast. */
    private final class Arcs implements Trajectory {
        private final State first;
        private final Surfaces surfaces;
        private final @Nullable Thrust engine;
        private final Trajectory before;
        private JoinedTrajectory flight;
        private double reach;

        Arcs(State first, Surfaces surfaces, @Nullable Thrust engine) {
            this.first = first;
            this.surfaces = surfaces;
            this.engine = engine;
            this.before = base.coast(first, surfacesAt(first.time(), surfaces));
            this.flight = JoinedTrajectory.of(arcFrom(first));
            this.reach = nextChange(first.time());
        }

        @Override
        public State at(double time) {
            while (time >= reach) {
                State state = flight.at(reach);
                for (Disturbance disturbance : disturbances) {
                    if (disturbance instanceof Disturbance.Kick kick && kick.start() == reach) {
                        state = kick.applyTo(state);
                    }
                }
                flight = flight.then(reach, arcFrom(state));
                reach = nextChange(reach);
            }
            return time < first.time() ? before.at(time) : flight.at(time);
        }

        private Trajectory arcFrom(State state) {
            Thrust sum = engine;
            for (Disturbance disturbance : disturbances) {
                if (disturbance instanceof Disturbance.Force force && force.actsAt(state.time())) {
                    sum = sum == null ? force.thrust() : sum.plus(force.thrust());
                }
            }
            Surfaces now = surfacesAt(state.time(), surfaces);
            return sum == null ? base.coast(state, now) : base.thrust(state, now, sum);
        }
    }
}
