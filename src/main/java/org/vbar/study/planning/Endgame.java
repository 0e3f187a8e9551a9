package org.vbar.study.planning;

import org.vbar.orbit.State;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.SketchFlight;

/** How a plan ends. The planner's core takes the chaser to a gate, and the endgame takes it from there to the end point. */
interface Endgame {
    /** The chaser just after its burn at the gate. */
    State gate();

    Limits.Ending ending();

    /** The least time from the start to the first burn. */
    default double settling() {
        return 0;
    }

    /** At least what the burns after the gate add up to, in m/s. */
    default double cost() {
        return 0;
    }

    /** Adds the transfer to the gate, and all the steps from there. */
    void layOut(PlanLayout layout, SketchFlight transfer);
}
