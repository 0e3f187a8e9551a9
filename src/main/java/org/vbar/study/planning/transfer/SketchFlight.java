package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;

/**
 * A sketch flown on the full dynamics, with the engine's real burns, to where the chaser is abreast of the goal. Compared at one
 * place, the two states share their short-period terms, so the misses are smooth even while the chaser is far too early or late.
 *
 * @param before the chaser at each burn's time, had it not made that burn
 * @param perigees the lowest altitude of the orbit that leads to each burn
 * @param arrival the chaser after the last burn
 */
public record SketchFlight(Sketch sketch, List<State> before, List<Double> perigees, State arrival) {
    /** The perigee of a long coast is looked at this many times, since drag and the higher harmonics move it. */
    private static final int MOST_LOOKS = 8;

    /**
     * Flies a sketch.
     *
     * @throws NoSolutionException if the chaser is lost on the way
     */
    static SketchFlight of(Sketch sketch, GuidanceModel model, State start, Firing firing, Vector3D goal) {
        List<State> before = new ArrayList<>();
        List<Double> perigees = new ArrayList<>();
        Trajectory coast = model.propagator().coast(start, model.chaser());
        double time = start.time();
        for (int i = 0; i < sketch.size(); i++) {
            double from = time;
            time = Search.sweep(coast, time, sketch.coastBefore(i), Search.NEVER);
            for (int round = 0; round < 3 && i == sketch.size() - 1; round++) {
                State state = coast.at(time);
                time += Conic.timeThrough(state, Conic.angle(state.position(), goal, state.momentum()));
            }
            before.add(coast.at(time));
            perigees.add(lowest(coast, from, time));
            LocalVector dv = sketch.kick(i).dv();
            Manoeuvre made =
                    Manoeuvre.of(coast, time, dv, firing.engineFor(dv.norm()), firing.mode(), Double.NEGATIVE_INFINITY);
            State after = model.fly(JoinedTrajectory.of(coast), made).at(made.end());
            if (!after.isBound()) {
                throw new NoSolutionException("the chaser would escape");
            }
            coast = model.propagator().coast(after, model.chaser());
        }
        State arrival = coast.at(time);
        arrival =
                coast.at(time + Conic.timeThrough(arrival, Conic.angle(arrival.position(), goal, arrival.momentum())));
        return new SketchFlight(sketch, before, perigees, arrival);
    }

    /** The chaser at the goal's time, had it not made its last burn. */
    public State beforeLast() {
        return before.get(before.size() - 1);
    }

    private static double lowest(Trajectory coast, double from, double to) {
        int looks = (int)
                Math.min(MOST_LOOKS, Math.ceil((to - from) / coast.at(from).period()));
        double lowest = Apsides.of(coast, from).perigee();
        for (int look = 1; look <= looks; look++) {
            lowest = Math.min(
                    lowest, Apsides.of(coast, from + (to - from) * look / looks).perigee());
        }
        return lowest;
    }
}
