package org.vbar.mission;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Thrust;
import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.State;

/**
 * An engine that does not fly again what has not changed. A rehearsal that varies a late burn gets the arcs before it
 * from here, and so does the real flight that follows the last rehearsal. For one flight on one thread.
 */
final class Remembering implements Dynamics {
    private static final int REMEMBERED = 120;

    private record Arc(State from, Body body, @Nullable Thrust thrust) {}

    private final Dynamics engine;
    private final Map<Arc, Trajectory> arcs = new LinkedHashMap<>(2 * REMEMBERED, 0.75f, true);

    Remembering(Dynamics engine) {
        this.engine = engine;
    }

    @Override
    public Trajectory coast(State from, Body body) {
        return recall(new Arc(from, body, null), () -> engine.coast(from, body));
    }

    @Override
    public Trajectory thrust(State from, Body body, Thrust thrust) {
        return recall(new Arc(from, body, thrust), () -> engine.thrust(from, body, thrust));
    }

    @Override
    public Vector3D drag(State state, Body body) {
        return engine.drag(state, body);
    }

    @Override
    public Vector3D pole(double time) {
        return engine.pole(time);
    }

    private Trajectory recall(Arc arc, Supplier<Trajectory> fly) {
        Trajectory trajectory = arcs.computeIfAbsent(arc, key -> fly.get());
        if (arcs.size() > REMEMBERED) {
            arcs.remove(arcs.keySet().iterator().next());
        }
        return trajectory;
    }
}
