package org.vbar.study.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.flight.Predictions;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.ModelKind;
import org.vbar.vehicle.Manoeuvre;

/** A stretch of flight for the models to predict: a leg of a scenario or a cell of a study, in one truth. */
record Passage(
        GuidanceModel model,
        Trajectory target,
        Trajectory chaser,
        double start,
        double end,
        List<Manoeuvre> manoeuvres) {
    static Passage coast(GuidanceModel model, State target, State chaser, double seconds) {
        return new Passage(
                model,
                model.propagator().coast(target, model.target()),
                model.propagator().coast(chaser, model.chaser()),
                target.time(),
                target.time() + seconds,
                List.of());
    }

    Predictions predictions() {
        return new Predictions(model, chaser, target, start, manoeuvres);
    }

    Map<ModelKind, LocalVector> errors(Predictions predictions, double time) {
        return predictions.errors(target.at(time), chaser.at(time));
    }

    /** The same start and the same manoeuvres under other forces. */
    Passage under(GuidanceModel other) {
        return again(other, target.at(start), chaser.at(start));
    }

    /** The same, from the same relative state about a target on the circle that has its period and plane. */
    Passage circularUnder(GuidanceModel other) {
        State real = target.at(start);
        double radius = real.semiMajorAxis();
        State circular = new State(
                start,
                real.frame().radial().scalarMultiply(radius),
                real.frame().along().scalarMultiply(Math.sqrt(real.body().mu() / Math.abs(radius))),
                real.mass(),
                real.body());
        State from = chaser.at(start);
        return again(
                other, circular, Axes.CURVILINEAR.chaser(circular, Axes.CURVILINEAR.relative(real, from), from.mass()));
    }

    private Passage again(GuidanceModel other, State targetStart, State chaserStart) {
        JoinedTrajectory path = JoinedTrajectory.of(other.propagator().coast(chaserStart, other.chaser()));
        List<Manoeuvre> flown = new ArrayList<>();
        for (Manoeuvre manoeuvre : manoeuvres) {
            Manoeuvre same = repeated(manoeuvre, path);
            flown.add(same);
            path = other.fly(path, same);
        }
        return new Passage(other, other.propagator().coast(targetStart, other.target()), path, start, end, flown);
    }

    /** An impulse keeps its direction in the chaser's frame, since the chaser is elsewhere in another truth. */
    private Manoeuvre repeated(Manoeuvre manoeuvre, JoinedTrajectory path) {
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
