package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.targeting.PhantomPlane;

/**
 * A sketch flown on the full dynamics to where the chaser is abreast of the gate. Compared at one place, the two states
 * share their short-period terms, so the misses are smooth even while the chaser is far too early or late.
 */
final class SketchFlight {
    private final PhasingProblem problem;
    private final Sketch sketch;
    private final TreeMap<Double, Coast> coasts = new TreeMap<>();
    private final List<State> beforeKicks = new ArrayList<>();
    private final State arrival;
    private final double gate;

    /** The flight from one burn on, with the times of the places asked for so far. */
    private record Coast(Trajectory flight, TreeMap<Double, Double> times) {
        Coast(Trajectory flight, double place, double time) {
            this(flight, new TreeMap<>(Map.of(place, time)));
        }

        State at(double place) {
            Map.Entry<Double, Double> known = times.floorEntry(Math.max(place, times.firstKey()));
            double time = Search.sweep(flight, known.getValue(), place - known.getKey(), Search.NEVER);
            times.put(Math.max(place, times.firstKey()), time);
            return flight.at(time);
        }
    }

    /**
     * Flies a sketch.
     *
     * @throws NoSolutionException if the chaser re-enters or escapes
     */
    SketchFlight(PhasingProblem problem, Sketch sketch) {
        this.problem = problem;
        this.sketch = sketch;
        Coast coast = new Coast(problem.world().chaser(), 0, problem.world().start());
        coasts.put(Double.NEGATIVE_INFINITY, coast);
        for (Sketch.Kick kick : sketch.kicks()) {
            State before = coast.at(kick.place());
            State after =
                    before.withVelocity(before.velocity().add(before.frame().toInertial(kick.dv())));
            if (after.eccentricity() > 0.9) {
                throw new NoSolutionException("the chaser would all but escape");
            }
            beforeKicks.add(before);
            coast = new Coast(
                    problem.model().propagator().coast(after, problem.model().chaser()), kick.place(), after.time());
            coasts.put(kick.place(), coast);
        }
        double place = sketch.gate();
        State state = coast.at(place);
        for (int i = 0; i < 3; i++) {
            LocalVector toGate = state.frame().toLocal(problem.gate().position());
            double ahead = Math.atan2(toGate.along(), toGate.radial());
            place += ahead;
            state = coast.flight.at(state.time() + ahead / state.angularRate());
        }
        this.arrival = state;
        this.gate = place;
    }

    Sketch sketch() {
        return sketch;
    }

    /** The place at which the chaser really is abreast of the gate. */
    double gate() {
        return gate;
    }

    double late() {
        return arrival.time() - problem.gate().time();
    }

    double high() {
        return arrival.radius() - problem.gate().radius();
    }

    /** The velocity beyond the gate's, in the plane. */
    LocalVector fast() {
        State goal = problem.gate();
        return new LocalVector(
                arrival.radialRate() - goal.radialRate(),
                arrival.angularRate() * arrival.radius() - goal.angularRate() * goal.radius(),
                0);
    }

    double cost() {
        return sketch.kicks().stream().mapToDouble(kick -> kick.dv().norm()).sum()
                + fast().norm()
                + problem.request().profile().terminalCost;
    }

    State before(Sketch.Kick kick) {
        return beforeKicks.get(sketch.kicks().indexOf(kick));
    }

    /** What is left of the wedge at the gate, in the axes of the plane change and as a velocity. */
    LocalVector wedge() {
        State burn = before(sketch.only(Sketch.Role.PLANE));
        return PhantomPlane.wedge(burn, arrival, problem.gate(), problem.model())
                .times(burn.angularRate() * burn.radius());
    }

    /** The altitude at a place of the orbit that the chaser is on just after an earlier one, were it to burn no more. */
    double altitude(double after, double place) {
        Coast coast = coasts.floorEntry(after).getValue();
        try {
            return coast.at(place).altitude();
        } catch (TrajectoryEndException e) {
            State state = coast.at(after);
            LocalVector perigee = state.frame().toLocal(state.eccentricityVector());
            double shape = 1 + perigee.radial() * Math.cos(place - after) + perigee.along() * Math.sin(place - after);
            return state.momentum().getNormSq() / state.body().mu() / shape
                    - state.body().radius();
        }
    }
}
