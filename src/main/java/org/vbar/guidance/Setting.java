package org.vbar.guidance;

import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Environment;
import org.vbar.dynamics.Sunlight;
import org.vbar.orbit.Earth;
import org.vbar.orbit.State;
import org.vbar.relative.Reference;

/** The world as guidance models it: the scenario's nominal forces and vehicles. */
public record Setting(Dynamics dynamics, Environment environment, Sunlight sunlight, Body chaser, Body target) {
    /** Zero where gravity is a point mass. */
    public double j2() {
        return environment.degree() >= 2 ? Earth.J2 : 0;
    }

    /** What a linear model may know about a leg that starts with the target in this state. */
    public Reference reference(State targetState) {
        return new Reference(targetState, j2(), dynamics.pole(targetState.time()), drag(target), drag(chaser));
    }

    private Reference.Drag drag(Body body) {
        return body.dragArea() == 0 || environment.atmosphere().isEmpty()
                ? Reference.Drag.NONE
                : state -> dynamics.drag(state, body);
    }

    /** The chaser's path with a manoeuvre flown, and coasting after it. */
    public Path fly(Path path, Manoeuvre manoeuvre) {
        if (manoeuvre instanceof Manoeuvre.Arc arc) {
            Path burning = path.then(arc.start(), dynamics.thrust(path.at(arc.start()), chaser, arc.thrust()));
            return burning.then(arc.end(), dynamics.coast(burning.at(arc.end()), chaser));
        }
        Manoeuvre.Impulse impulse = (Manoeuvre.Impulse) manoeuvre;
        if (impulse.dv().getNormSq() == 0) {
            return path;
        }
        return path.then(impulse.start(), dynamics.coast(impulse.applyTo(path.at(impulse.start())), chaser));
    }
}
