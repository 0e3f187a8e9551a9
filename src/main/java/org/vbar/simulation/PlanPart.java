package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.vbar.plan.BurnId;
import org.vbar.plan.Condition;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Search;
import org.vbar.scenario.Contingency;
import org.vbar.scenario.StepPlaces;

/**
 * A plan that is flown from its own start: the scenario's, a contingency's, or what is left of either.
 *
 * @param places of its steps and then of its end, among all the scenario's
 * @param number how many parts were flown before it
 * @param contingency whose steps these are
 */
record PlanPart(Plan plan, List<Integer> places, int number, Optional<Contingency> contingency) {
    /** More than any step has burns. */
    private static final int BURNS_A_PART = 1 << 20;

    static PlanPart of(Plan plan, StepPlaces all, int number, Optional<Contingency> contingency) {
        List<Integer> places =
                new ArrayList<>(plan.names().stream().map(all::of).toList());
        places.add(contingency.isPresent() && plan.size() > 0 ? places.get(plan.size() - 1) : all.of(Plan.END));
        return new PlanPart(plan, places, number, contingency);
    }

    int placeOf(int step) {
        return places.get(step);
    }

    /** The name by which a burn draws its errors. A step that is flown a second time draws anew. */
    BurnId name(BurnId burn) {
        return new BurnId(placeOf(burn.step()), burn.ordinal() + number * BURNS_A_PART);
    }

    boolean aborts() {
        return contingency.filter(one -> one.then() == Contingency.Then.ABORT).isPresent();
    }

    PlanPart withPlan(Plan changed) {
        return new PlanPart(changed, places, number, contingency);
    }

    /**
     * A plan from one of its steps on, to start now. Each step keeps its time. A condition, or a wait after a step that
     * was never flown, counts from now.
     */
    static Plan rest(Plan whole, String first, FlightProgress progress, double now) {
        int start = whole.indexOf(first);
        UnaryOperator<Trigger> rebased =
                trigger -> trigger instanceof Trigger.After after && whole.indexOf(after.step()) < start
                        ? rebased(after, progress.endOf(after.step()), now)
                        : trigger;
        List<Step> steps = whole.steps().subList(start, whole.size()).stream()
                .map(step -> step.withTrigger(rebased.apply(step.trigger())))
                .toList();
        return new Plan(steps, whole.end().map(rebased));
    }

    private static Trigger rebased(Trigger.After trigger, double anchor, double now) {
        double gone = anchor == Search.NEVER ? 0 : now - anchor;
        if (trigger.condition() instanceof Condition.Wait wait) {
            return Trigger.after(Plan.START, new Condition.Wait(wait.seconds() - gone));
        }
        return new Trigger.After(
                Plan.START,
                trigger.condition(),
                trigger.slip()
                        .map(slip -> new Trigger.Slip(
                                Math.max(0, slip.earliest() - gone),
                                slip.nominal() - gone,
                                Math.max(0, slip.latest() - gone))),
                trigger.within(),
                trigger.nominal()
                        .map(nominal ->
                                nominal instanceof Trigger.After after ? rebased(after, anchor, now) : nominal));
    }
}
