package org.vbar.dynamics.fast;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.time.AbsoluteDate;
import org.vbar.data.Almanac;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Environment;
import org.vbar.dynamics.Thrust;
import org.vbar.dynamics.Trajectory;
import org.vbar.dynamics.stepping.SteppedTrajectory;
import org.vbar.dynamics.world.World;
import org.vbar.orbit.State;

/** Every force of the reference engine, at a small part of the cost and to some metres over two days. */
public final class FastDynamics implements Dynamics {
    private final World world;
    private final Tables tables;

    public FastDynamics(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        this.world = World.of(almanac, environment, epoch);
        this.tables = Tables.of(world);
    }

    @Override
    public Trajectory coast(State from, Body body) {
        return SteppedTrajectory.coast(new FastStepper(new Forces(tables, body), null), from, world.airOn(body));
    }

    @Override
    public Trajectory thrust(State from, Body body, Thrust thrust) {
        return SteppedTrajectory.thrust(new FastStepper(new Forces(tables, body), thrust), from, world.airOn(body));
    }

    @Override
    public Vector3D drag(State state, Body body) {
        Triple r = new Triple();
        Triple v = new Triple();
        Triple drag = new Triple();
        r.set(state.position().getX(), state.position().getY(), state.position().getZ());
        v.set(state.velocity().getX(), state.velocity().getY(), state.velocity().getZ());
        Forces forces = new Forces(tables, body);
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
        return world.rotation().pole(time);
    }
}
