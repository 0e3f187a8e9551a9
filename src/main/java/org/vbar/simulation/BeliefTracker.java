package org.vbar.simulation;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.Condition;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Plan;
import org.vbar.plan.Timetable;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.vehicle.Manoeuvre;

/**
 * Keeps what the chaser believes of both flights, from the plan, its own orders and the navigator's estimates. It never
 * sees the truth. A believed flight is kept for as long as the estimates bear it out, and flown anew when they do not.
 */
final class BeliefTracker {

    private final Expectation ofChaser = new Expectation();
    private final Expectation ofTarget = new Expectation();
    private GuidanceModel model;
    private Propagator ofTargetFlight;
    private boolean outdatedChaser;
    private boolean outdatedTarget;
    private Track chaser;
    private Trajectory target;
    private boolean navigated;

    BeliefTracker(GuidanceModel model, Pair planned) {
        this.model = model;
        this.ofTargetFlight = model.propagator();
        this.chaser = new Track(planned.chaser());
        this.target = planned.target();
    }

    /** Takes in an estimate for the present. */
    Belief update(Navigator.Estimate estimate, Plan plan, Timetable timetable) {
        State own = estimate.chaser();
        if (outdatedChaser || !ofChaser.isMet(chaser, own)) {
            if (navigated) {
                coastFrom(own);
            } else {
                chaser = new Track(coast(own));
            }
        }
        if (outdatedTarget || !ofTarget.isMet(target, estimate.target())) {
            target = ofTargetFlight.coast(estimate.target(), model.target());
        }
        navigated = true;
        outdatedChaser = false;
        outdatedTarget = false;
        chaser.forgetBefore(() -> oldestNeeded(plan, timetable));
        return new Belief(model, plan, timetable, chaser.snapshot(), Truth.namingTheTarget(target));
    }

    /** From the next estimate on, each vehicle is flown through the events that are foreseen for it. */
    void foresee(Propagator chaserFlight, Propagator targetFlight) {
        outdatedChaser |= !chaserFlight.equals(model.propagator());
        outdatedTarget |= !targetFlight.equals(ofTargetFlight);
        model = model.withPropagator(chaserFlight);
        ofTargetFlight = targetFlight;
    }

    Pair flights() {
        return new Pair(chaser.snapshot(), target);
    }

    /** The engine has stopped before the end of what was ordered. */
    void cutOff(double now) {
        coastFrom(chaser.at(now));
    }

    /** The chaser's believed flight, with every order so far. */
    Track chaser() {
        return chaser;
    }

    /** Takes a manoeuvre to have been flown as it was ordered. */
    void ordered(Manoeuvre manoeuvre) {
        State before = chaser.at(manoeuvre.start());
        if (manoeuvre instanceof Manoeuvre.Arc arc) {
            Propagator propagator = model.propagator();
            Supplier<Trajectory> burning = () -> propagator.thrust(before, model.chaser(), arc.thrust());
            chaser.append(arc.start(), burning);
            chaser.append(arc.end(), () -> coast(burning.get().at(arc.end())));
        } else if (manoeuvre instanceof Manoeuvre.Impulse impulse
                && impulse.dv().getNormSq() > 0) {
            coastFrom(impulse.applyTo(before));
        }
    }

    private void coastFrom(State state) {
        chaser.append(state.time(), () -> coast(state));
    }

    private Trajectory coast(State state) {
        return model.propagator().coast(state, model.chaser());
    }

    /** A condition is counted along the believed path, from the end of an earlier step or the start of this one. */
    private static double oldestNeeded(Plan plan, Timetable timetable) {
        int current = timetable.next();
        double oldest = Double.POSITIVE_INFINITY;
        for (int step = current; step <= plan.size(); step++) {
            if (plan.triggerOf(step) instanceof Trigger.After after
                    && !(after.condition() instanceof Condition.Wait)
                    && plan.indexOf(after.step()) < current) {
                oldest = Math.min(oldest, timetable.endOf(plan.indexOf(after.step())));
            }
        }
        // A mark may fall within the step before it, and later steps may count from the mark.
        boolean looksBack = IntStream.range(current, Math.min(current + 2, plan.size()))
                .mapToObj(step -> plan.step(step).action())
                .anyMatch(action -> action.countsFromItsStart() || !action.usesEngine());
        return looksBack ? Math.min(oldest, timetable.timeOf(current - 1)) : oldest;
    }

    /** Whether a believed flight is borne out. Where navigation has errors none is, and flying it on only to find that would be waste. */
    private static final class Expectation {
        private static final int MOST_SURPRISES_RUNNING = 2;

        private int surprises;
        private double lastLook = Double.NaN;

        boolean isMet(Trajectory believed, State estimate) {
            if (surprises >= MOST_SURPRISES_RUNNING) {
                return false;
            }
            boolean met = passesThrough(believed, estimate);
            if (estimate.time() != lastLook) {
                surprises = met ? 0 : surprises + 1;
            }
            lastLook = estimate.time();
            return met;
        }

        private static boolean passesThrough(Trajectory believed, State estimate) {
            try {
                return believed.at(estimate.time()).equals(estimate);
            } catch (NoSolutionException lost) {
                return false;
            }
        }
    }
}
