package org.vbar.vehicle;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;

/** What an engine does to the chaser. */
public sealed interface Manoeuvre {
    double start();

    double end();

    /** A change of velocity, in EME2000, in no time. */
    record Impulse(double start, Vector3D dv, double propellant) implements Manoeuvre {
        @Override
        public double end() {
            return start;
        }

        public State applyTo(State state) {
            return new State(
                    start, state.position(), state.velocity().add(dv), state.mass() - propellant, state.body());
        }
    }

    /** Thrust from ignition to cutoff. */
    record Arc(double start, double end, Thrust thrust) implements Manoeuvre {}

    /**
     * The way to deliver a velocity change. A finite burn is centred on the time, unless that would start it too soon.
     *
     * @param dv in the chaser's axes at that time
     */
    static Manoeuvre of(
            Trajectory coast, double time, LocalVector dv, RocketEngine engine, Firing.Mode mode, double notBefore) {
        State state = coast.at(time);
        double size = dv.norm();
        Vector3D inertial = state.frame().toInertial(dv);
        if (mode == Firing.Mode.IMPULSE || size == 0) {
            return new Impulse(Math.max(time, notBefore), inertial, engine.propellantFor(size, state.mass()));
        }
        double duration = engine.durationOf(size, state.mass());
        double ignition = Math.max(time - duration / 2, notBefore);
        return new Arc(ignition, ignition + duration, engine.firing(steering(state.frame(), dv, mode)));
    }

    /** Along a velocity change that is given in the chaser's axes. */
    static Steering steering(LocalFrame axes, LocalVector dv, Firing.Mode mode) {
        double size = dv.norm();
        return mode == Firing.Mode.LOCAL
                ? new Steering.Local(dv.times(1 / size))
                : new Steering.Inertial(axes.toInertial(dv).scalarMultiply(1 / size));
    }
}
