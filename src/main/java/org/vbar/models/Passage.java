package org.vbar.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.dynamics.Trajectory;
import org.vbar.guidance.Manoeuvre;
import org.vbar.guidance.Path;
import org.vbar.guidance.Setting;
import org.vbar.mission.Predictions;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.relative.ModelKind;

/** A stretch of flight for the models to predict: a leg of a scenario or a cell of a study, in one truth. */
record Passage(
        Setting setting, Trajectory target, Trajectory chaser, double start, double end, List<Manoeuvre> manoeuvres) {
    static Passage coast(Setting setting, State target, State chaser, double seconds) {
        return new Passage(
                setting,
                setting.dynamics().coast(target, setting.target()),
                setting.dynamics().coast(chaser, setting.chaser()),
                target.time(),
                target.time() + seconds,
                List.of());
    }

    Predictions predictions() {
        return new Predictions(setting, chaser, target, start, manoeuvres);
    }

    Map<ModelKind, LocalVector> errors(Predictions predictions, double time) {
        return predictions.errors(target.at(time), chaser.at(time));
    }

    /** The same start and the same manoeuvres under other forces. */
    Passage under(Setting other) {
        return again(other, target.at(start), chaser.at(start));
    }

    /** The same, from the same relative state about a target on the circle that has its period and plane. */
    Passage circularUnder(Setting other) {
        State real = target.at(start);
        double radius = real.semiMajorAxis();
        State circular = new State(
                start,
                real.frame().radial().scalarMultiply(radius),
                real.frame().along().scalarMultiply(Math.sqrt(Earth.MU / Math.abs(radius))),
                real.mass());
        State from = chaser.at(start);
        return again(
                other, circular, Axes.CURVILINEAR.chaser(circular, Axes.CURVILINEAR.relative(real, from), from.mass()));
    }

    private Passage again(Setting other, State targetStart, State chaserStart) {
        Path path = Path.of(other.dynamics().coast(chaserStart, other.chaser()));
        List<Manoeuvre> flown = new ArrayList<>();
        for (Manoeuvre manoeuvre : manoeuvres) {
            Manoeuvre same = repeated(manoeuvre, path);
            flown.add(same);
            path = other.fly(path, same);
        }
        return new Passage(other, other.dynamics().coast(targetStart, other.target()), path, start, end, flown);
    }

    /** An impulse keeps its direction in the chaser's frame, since the chaser is elsewhere in another truth. */
    private Manoeuvre repeated(Manoeuvre manoeuvre, Path path) {
        if (manoeuvre instanceof Manoeuvre.Arc arc) {
            return new Manoeuvre.Arc(Math.max(start, arc.start()), Math.min(end, arc.end()), arc.thrust());
        }
        Manoeuvre.Impulse impulse = (Manoeuvre.Impulse) manoeuvre;
        State after = chaser.at(impulse.start());
        LocalVector local = after.withVelocity(after.velocity().subtract(impulse.dv()))
                .frame()
                .toLocal(impulse.dv());
        Vector3D dv = path.at(impulse.start()).frame().toInertial(local);
        return new Manoeuvre.Impulse(impulse.start(), dv, impulse.propellant());
    }
}
