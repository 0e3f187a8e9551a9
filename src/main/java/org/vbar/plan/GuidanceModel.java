package org.vbar.plan;

import org.vbar.environment.Environment;
import org.vbar.environment.Sunlight;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.State;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Propagator;
import org.vbar.relative.Reference;
import org.vbar.vehicle.Manoeuvre;

/** The world as guidance models it: the scenario's nominal forces and vehicles. */
public record GuidanceModel(
        Propagator propagator, Environment environment, Sunlight sunlight, Surfaces chaser, Surfaces target) {

    /** What a linear model may know about a leg that starts with the target in this state. */
    public Reference reference(State targetState) {
        return new Reference(
                targetState, environment.j2(), propagator.pole(targetState.time()), drag(target), drag(chaser));
    }

    private Reference.Drag drag(Surfaces surfaces) {
        return surfaces.dragArea() == 0 || environment.atmosphere().isEmpty()
                ? Reference.Drag.NONE
                : state -> propagator.drag(state, surfaces);
    }

    /** The chaser's path with a manoeuvre flown, and coasting after it. */
    public JoinedTrajectory fly(JoinedTrajectory path, Manoeuvre manoeuvre) {
        if (manoeuvre instanceof Manoeuvre.Arc arc) {
            JoinedTrajectory burning =
                    path.then(arc.start(), propagator.thrust(path.at(arc.start()), chaser, arc.thrust()));
            return burning.then(arc.end(), propagator.coast(burning.at(arc.end()), chaser));
        }
        Manoeuvre.Impulse impulse = (Manoeuvre.Impulse) manoeuvre;
        if (impulse.dv().getNormSq() == 0) {
            return path;
        }
        return path.then(impulse.start(), propagator.coast(impulse.applyTo(path.at(impulse.start())), chaser));
    }

    public GuidanceModel withPropagator(Propagator other) {
        return new GuidanceModel(other, environment, sunlight, chaser, target);
    }
}
