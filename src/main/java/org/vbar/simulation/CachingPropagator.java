package org.vbar.simulation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;

/**
 * A propagator that does not fly again what has not changed. A rehearsal that varies a late burn gets the arcs before it
 * from here, and so does the real flight that follows the last rehearsal. For one flight on one thread.
 */
final class CachingPropagator implements Propagator {
    private static final int REMEMBERED = 120;

    private record Arc(
            State from, Surfaces surfaces, @Nullable Thrust thrust) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Arc arc
                    && from.equals(arc.from)
                    && surfaces.equals(arc.surfaces)
                    && Objects.equals(thrust, arc.thrust);
        }

        /** Arcs that differ nearly always differ in this, and all their parts are slow to hash. */
        @Override
        public int hashCode() {
            return Double.hashCode(from.velocity().getX()
                    + from.velocity().getY()
                    + from.velocity().getZ());
        }
    }

    private final Propagator propagator;
    private final Map<Arc, Trajectory> arcs = new LinkedHashMap<>(2 * REMEMBERED, 0.75f, true);

    CachingPropagator(Propagator propagator) {
        this.propagator = propagator;
    }

    @Override
    public Trajectory coast(State from, Surfaces surfaces) {
        return recall(new Arc(from, surfaces, null), () -> propagator.coast(from, surfaces));
    }

    @Override
    public Trajectory thrust(State from, Surfaces surfaces, Thrust thrust) {
        return recall(new Arc(from, surfaces, thrust), () -> propagator.thrust(from, surfaces, thrust));
    }

    @Override
    public Propagator integrating() {
        return propagator.integrating();
    }

    @Override
    public Vector3D drag(State state, Surfaces surfaces) {
        return propagator.drag(state, surfaces);
    }

    @Override
    public Vector3D pole(double time) {
        return propagator.pole(time);
    }

    private Trajectory recall(Arc arc, Supplier<Trajectory> fly) {
        Trajectory trajectory = arcs.computeIfAbsent(arc, key -> fly.get());
        if (arcs.size() > REMEMBERED) {
            arcs.remove(arcs.keySet().iterator().next());
        }
        return trajectory;
    }
}
