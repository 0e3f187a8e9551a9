package org.vbar.study.validity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.FrameName;
import org.vbar.environment.Sunlight;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Propagator;
import org.vbar.simulation.PropagatorKind;

/** A valid study file: where to try the linear models, and how good they have to be. */
public record ValidityStudy(
        String name,
        Almanac almanac,
        AbsoluteDate epoch,
        Environment environment,
        Geometry geometry,
        Tolerance tolerance,
        Grid grid) {

    public ValidityStudy with(Tolerance other) {
        return new ValidityStudy(name, almanac, epoch, environment, geometry, other, grid);
    }

    /**
     * Flies every cell, on all cores. The result does not depend on how many there are.
     *
     * @param done called, on any thread, for each finished cell
     */
    public Survey run(PropagatorKind kind, Runnable done) {
        Propagator propagator = kind.create(almanac, environment, epoch);
        Ladder ladder = new Ladder(forces -> kind.create(almanac, forces, epoch));
        Sunlight sunlight = new Sunlight(almanac, environment.body(), epoch);
        List<Survey.Outcome> outcomes = grid.cells().parallelStream()
                .map(cell -> {
                    Surfaces chaser = new Surfaces(cell.get(Parameter.DIFFERENTIAL_DRAG), 0);
                    Survey.Outcome outcome = fly(
                            cell, new GuidanceModel(propagator, environment, sunlight, chaser, Surfaces.POINT), ladder);
                    done.run();
                    return outcome;
                })
                .toList();
        Map<Cell, Survey.Outcome> byCell = new LinkedHashMap<>();
        outcomes.forEach(outcome -> byCell.put(outcome.cell(), outcome));
        return new Survey(this, byCell);
    }

    /** A grid's inclination counts from the body's equator. The Earth's is EME2000's, near enough; the Moon's is not. */
    private State overEquator(State state) {
        if (state.body() == CentralBody.EARTH) {
            return state;
        }
        Rotation axes = almanac.toEme2000(FrameName.TOD, state.body(), epoch).getRotation();
        return state.moved(state.time(), axes.applyTo(state.position()), axes.applyTo(state.velocity()));
    }

    private Survey.Outcome fly(Cell cell, GuidanceModel model, Ladder ladder) {
        double separation = cell.get(Parameter.SEPARATION);
        double allowed = tolerance.at(separation);
        try {
            State target = overEquator(cell.target());
            Passage passage = Passage.coast(model, target, geometry.chaser(target, separation), cell.seconds());
            Judgement judgement =
                    new Judgement(allowed, ladder.verdicts(passage, ErrorCurve.of(passage), Ladder.topOf(model)));
            return new Survey.Outcome(cell, judgement, "");
        } catch (NoSolutionException e) {
            return new Survey.Outcome(cell, new Judgement(allowed, Map.of()), String.valueOf(e.getMessage()));
        }
    }
}
