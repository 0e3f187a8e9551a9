package org.vbar.flight;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Forecast;
import org.vbar.relative.ModelKind;
import org.vbar.relative.Push;
import org.vbar.relative.Reference;
import org.vbar.simulation.Delivery;
import org.vbar.vehicle.Manoeuvre;

/** Every linear model's forecast of one leg, from the true states at its start and the thrust that was really given. */
public final class Predictions {
    private final Map<ModelKind, Forecast> forecasts = new EnumMap<>(ModelKind.class);

    /** The manoeuvres are those within the leg. */
    public Predictions(
            GuidanceModel model, Trajectory chaser, Trajectory target, double start, List<Manoeuvre> manoeuvres) {
        Reference reference = model.reference(target.at(start));
        List<Push> pushes = manoeuvres.stream()
                .map(manoeuvre -> push(manoeuvre, chaser, start))
                .toList();
        for (ModelKind kind : ModelKind.values()) {
            try {
                forecasts.put(kind, kind.about(reference).forecast(chaser.at(start), pushes));
            } catch (NoSolutionException e) {
                // This model does not apply to these orbits, and is left out.
            }
        }
    }

    private static Push push(Manoeuvre manoeuvre, Trajectory chaser, double start) {
        if (manoeuvre instanceof Manoeuvre.Arc arc) {
            return new Push.Arc(
                    Math.max(0, arc.start() - start),
                    arc.end() - start,
                    seconds -> Delivery.OfThrust.acceleration(arc, chaser.at(start + seconds)));
        }
        Manoeuvre.Impulse impulse = (Manoeuvre.Impulse) manoeuvre;
        State after = chaser.at(impulse.start());
        State before = after.withVelocity(after.velocity().subtract(impulse.dv()));
        return new Push.Kick(impulse.start() - start, before.frame().toLocal(impulse.dv()));
    }

    /** Curvilinear, at the time of this state of the true target. */
    Map<ModelKind, LocalVector> positions(State target) {
        return each(forecast -> forecast.curvilinear(target));
    }

    public Map<ModelKind, LocalVector> errors(State target, State chaser) {
        return each(forecast -> forecast.error(target, chaser));
    }

    /** A model that has stopped applying is left out from then on. */
    private Map<ModelKind, LocalVector> each(Function<Forecast, LocalVector> question) {
        Map<ModelKind, LocalVector> answers = new EnumMap<>(ModelKind.class);
        for (ModelKind kind : List.copyOf(forecasts.keySet())) {
            try {
                LocalVector answer = question.apply(forecasts.get(kind));
                if (Double.isFinite(answer.norm())) {
                    answers.put(kind, answer);
                }
            } catch (NoSolutionException e) {
                forecasts.remove(kind);
            }
        }
        return answers;
    }
}
