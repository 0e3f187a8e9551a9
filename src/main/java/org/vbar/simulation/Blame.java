package org.vbar.simulation;

import org.vbar.events.Tie;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Cause;
import org.vbar.plan.MissionException;
import org.vbar.plan.Plan;
import org.vbar.propagation.Pair;
import org.vbar.propagation.TrajectoryEndException;

/** Says what ended a flight, and at which step. */
record Blame(Simulation flight) {

    /** A loss that the chaser would coast into is flown to, so that the results show the flight up to it. */
    NoSolutionException flownTo(NoSolutionException cause) {
        if (!(cause instanceof TrajectoryEndException foreseen)) {
            return cause;
        }
        Pair believed = flight.beliefs.flights();
        try {
            believed.chaser().at(Math.max(foreseen.time() + 1, flight.now()));
            believed.target().at(Math.max(foreseen.time() + 1, flight.now()));
        } catch (TrajectoryEndException coming) {
            flight.await(foreseen.time() + 1, Tie.RESUME);
        }
        return new MissionException(Cause.of(cause), "no solution: looking ahead, " + cause.getMessage());
    }

    /** A loss in mid-burn is that step's own. */
    Failure failure(NoSolutionException cause, boolean burning) {
        Plan plan = flight.part().plan();
        int next = flight.timetable().next();
        String step = plan.nameOf(next);
        String text = String.valueOf(cause.getMessage());
        if (cause instanceof TrajectoryEndException && next > 0 && !burning) {
            // A loss after the last step is laid at its door.
            step = plan.nameOf(Math.min(next, plan.size() - 1));
            text = (next == plan.size() ? "after this step, " : "after " + plan.nameOf(next - 1) + ", ") + text;
        }
        return new Failure(step, Cause.of(cause), text);
    }
}
