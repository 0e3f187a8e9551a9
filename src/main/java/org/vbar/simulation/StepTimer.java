package org.vbar.simulation;

import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.Condition;
import org.vbar.plan.Plan;
import org.vbar.plan.Trigger;
import org.vbar.targeting.PhantomPlane;

/** Finds when the next step comes, on what the chaser believes. */
record StepTimer(Sequencer sequencer, Simulation flight) {

    /** A condition that was forecast is looked for again this long before it is due, or at its burn's lead if that is longer. */
    private static final double SECOND_LOOK = 300;

    double timeOfNextStep() {
        int index = flight.timetable().next();
        BurnId id = new BurnId(index, 0);
        sequencer.happenings().foresee();
        Plan plan = flight.part().plan();
        Belief belief = flight.belief(id);
        if (index == 0 || plan.step(index - 1).burn().isEmpty()) {
            sequencer.alarms().expectCoast();
        }
        double time = sequencer.guidance().timeOfNextStep(belief, flight.now());
        // A plan that is taken up late starts at once.
        time = index == 0 && flight.part().number() > 0 ? Math.max(time, flight.now()) : time;
        belief.requireInOrder(time);
        flight.progress.expect(plan.nameOf(index), time);
        double lookAgain = time
                - Math.max(
                        SECOND_LOOK,
                        index < plan.size() ? plan.step(index).firing().lead() : 0);
        if (isForecast(plan, index) && lookAgain - flight.now() > SECOND_LOOK && !isOvertaken(belief, time)) {
            sequencer.coastTo(Math.min(lookAgain, sequencer.stop()));
            time = Math.max(sequencer.guidance().timeOfNextStep(flight.belief(id), flight.now()), flight.now());
            flight.progress.expect(plan.nameOf(index), time);
        }
        sequencer.happenings().foresee();
        return time;
    }

    /** Whether the next step is a mark that a later step's burn comes before. */
    static boolean isOvertaken(Belief belief, double time) {
        int index = belief.timetable().next();
        return belief.plan().isMark(index)
                && belief.withTimetable(belief.timetable().then(time, time)).burnsBefore(index, time);
    }

    /** Whether a step's time depends on the orbits, and its burn can wait until shortly before. */
    private static boolean isForecast(Plan plan, int index) {
        return plan.triggerOf(index) instanceof Trigger.After after
                && !(after.condition() instanceof Condition.Wait)
                && !PhantomPlane.mayMove(plan, index)
                && (index == plan.size() || !plan.step(index).firing().isFinite());
    }
}
