package org.vbar.propagation.fast;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.environment.Surroundings;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.stepping.SteppedTrajectory;

/** Every force of the reference engine, at a small part of the cost and to some metres over two days. */
public final class FastPropagator implements Propagator {
    private final Surroundings surroundings;
    private final Tables tables;

    public FastPropagator(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        this.surroundings = Surroundings.of(almanac, environment, epoch);
        this.tables = Tables.of(surroundings);
    }

    @Override
    public Trajectory coast(State from, Surfaces surfaces) {
        return SteppedTrajectory.coast(
                new FastStepper(new Forces(tables, surfaces), null), from, surroundings.airOn(surfaces));
    }

    @Override
    public Trajectory thrust(State from, Surfaces surfaces, Thrust thrust) {
        return SteppedTrajectory.thrust(
                new FastStepper(new Forces(tables, surfaces), thrust), from, surroundings.airOn(surfaces));
    }

    @Override
    public Vector3D drag(State state, Surfaces surfaces) {
        Triple r = new Triple();
        Triple v = new Triple();
        Triple drag = new Triple();
        r.set(state.position().getX(), state.position().getY(), state.position().getZ());
        v.set(state.velocity().getX(), state.velocity().getY(), state.velocity().getZ());
        Forces forces = new Forces(tables, surfaces);
        forces.drag(
                state.time(),
                r,
                v,
                state.radius(),
                1 / state.radius(),
                1 / state.mass(),
                forces.attitude(state.time()),
                drag);
        return new Vector3D(drag.x, drag.y, drag.z);
    }

    @Override
    public Vector3D pole(double time) {
        return surroundings.rotation().pole(time);
    }
}
