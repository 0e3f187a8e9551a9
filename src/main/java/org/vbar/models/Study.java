package org.vbar.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.orekit.time.AbsoluteDate;
import org.vbar.data.Almanac;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.EngineKind;
import org.vbar.dynamics.Environment;
import org.vbar.dynamics.Sunlight;
import org.vbar.guidance.Setting;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/** A valid study file: where to try the linear models, and how good they have to be. */
public record Study(
        String name,
        Almanac almanac,
        AbsoluteDate epoch,
        Environment environment,
        Geometry geometry,
        Tolerance tolerance,
        Grid grid) {

    public Study with(Tolerance other) {
        return new Study(name, almanac, epoch, environment, geometry, other, grid);
    }

    /**
     * Flies every cell, on all cores. The result does not depend on how many there are.
     *
     * @param done called, on any thread, for each finished cell
     */
    public Survey run(EngineKind engine, Runnable done) {
        Dynamics dynamics = engine.create(almanac, environment, epoch);
        Ladder ladder = new Ladder(forces -> engine.create(almanac, forces, epoch));
        Sunlight sunlight = new Sunlight(almanac, epoch);
        List<Survey.Outcome> outcomes = grid.cells().parallelStream()
                .map(cell -> {
                    Body chaser = new Body(cell.get(Parameter.DIFFERENTIAL_DRAG), 0);
                    Survey.Outcome outcome =
                            fly(cell, new Setting(dynamics, environment, sunlight, chaser, Body.POINT), ladder);
                    done.run();
                    return outcome;
                })
                .toList();
        Map<Cell, Survey.Outcome> byCell = new LinkedHashMap<>();
        outcomes.forEach(outcome -> byCell.put(outcome.cell(), outcome));
        return new Survey(this, byCell);
    }

    private Survey.Outcome fly(Cell cell, Setting setting, Ladder ladder) {
        double separation = cell.get(Parameter.SEPARATION);
        double allowed = tolerance.at(separation);
        try {
            State target = cell.target();
            Passage passage = Passage.coast(setting, target, geometry.chaser(target, separation), cell.seconds());
            Judgement judgement =
                    new Judgement(allowed, ladder.verdicts(passage, ErrorCurve.of(passage), Ladder.topOf(setting)));
            return new Survey.Outcome(cell, judgement, "");
        } catch (NoSolutionException e) {
            return new Survey.Outcome(cell, new Judgement(allowed, Map.of()), String.valueOf(e.getMessage()));
        }
    }
}
