package org.vbar.plan;

import java.util.stream.IntStream;
import org.vbar.events.Ticks;
import org.vbar.orbit.State;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.units.Words;

/**
 * All that guidance knows: the plan, how far it has come, and where it believes both vehicles have been and would
 * coast to.
 */
public record Belief(GuidanceModel model, Plan plan, Timetable timetable, JoinedTrajectory chaser, Trajectory target) {
    /** How long a condition is waited for, beyond the revolutions that it counts, unless the trigger says. */
    private static final double PATIENCE_REVOLUTIONS = 200;

    private static final double LONGEST_PATIENCE = 400 * 86_400.0;

    public Belief withChaser(JoinedTrajectory path) {
        return new Belief(model, plan, timetable, path, target);
    }

    public Belief withTimetable(Timetable times) {
        return new Belief(model, plan, times, chaser, target);
    }

    /** With the plan as burns are targeted on it. */
    public Belief asTargeted() {
        return new Belief(model, plan.asTargeted(), timetable, chaser, target);
    }

    /** Curvilinear. */
    public RelativeState relative(double time) {
        return Axes.CURVILINEAR.relative(target.at(time), chaser.at(time));
    }

    /** The time of an aim's moment for a burn at a time, if the chaser coasted until then. */
    public double timeOf(Moment moment, double burnTime) {
        if (moment instanceof Moment.AtStep at) {
            return asTargeted()
                    .withTimetable(timetable.then(burnTime, burnTime))
                    .timeOf(plan.indexOf(at.step()));
        }
        if (moment instanceof Moment.Travel travel) {
            return Ticks.round(Search.sweep(target, burnTime, travel.angle(), burnTime + LONGEST_PATIENCE));
        }
        return moment instanceof Moment.In in ? Ticks.round(burnTime + in.seconds()) : burnTime;
    }

    /**
     * When a step came, or would come if the chaser coasted until then.
     *
     * @throws MissionException if its trigger never comes
     */
    public double timeOf(int step) {
        return timeOf(step, Search.NEVER);
    }

    /** As {@link #timeOf(int)}, but with a deadline to give up at. A later step's time may be {@link Search#NEVER}. */
    public double timeOf(int step, double deadline) {
        if (step < timetable.next() && !wasOvertaken(step)) {
            return timetable.timeOf(step);
        }
        if (step == plan.size()
                && step == timetable.next()
                && plan.end().isEmpty()
                && plan.steps().stream().anyMatch(other -> !other.action().usesEngine())) {
            return Ticks.round(
                    IntStream.range(0, step).mapToDouble(this::endOf).max().orElseThrow());
        }
        Trigger trigger = plan.triggerOf(step);
        if (trigger instanceof Trigger.Before before) {
            return Ticks.round(timeOf(plan.indexOf(before.step()), deadline + before.seconds()) - before.seconds());
        }
        if (trigger instanceof Trigger.After after) {
            int anchor = plan.indexOf(after.step());
            double from = anchor < timetable.next() ? endOf(anchor) : timeOf(anchor, deadline);
            return from == Search.NEVER ? from : Ticks.round(timeOf(step, after, from, deadline));
        }
        return Ticks.round(((Trigger.At) trigger).time());
    }

    /** A time before which a step cannot come, from the triggers alone. */
    public double earliest(int step) {
        Trigger trigger = plan.triggerOf(step);
        if (!(trigger instanceof Trigger.After after)) {
            return trigger instanceof Trigger.At at ? at.time() : Double.NEGATIVE_INFINITY;
        }
        int anchor = plan.indexOf(after.step());
        double wait = after.condition() instanceof Condition.Wait fixed
                ? fixed.seconds()
                : after.slip().map(Trigger.Slip::earliest).orElse(0.0);
        return wait + (anchor < timetable.next() ? endOf(anchor) : earliest(anchor));
    }

    private double endOf(int step) {
        return plan.isMark(step) ? timeOf(step) : timetable.endOf(step);
    }

    /** Whether a later step has been flown before a mark, and so may have changed when it comes. */
    private boolean wasOvertaken(int step) {
        int later = plan.pastMarks(step);
        return later != step && later < timetable.next() && timetable.timeOf(later) < timetable.timeOf(step);
    }

    /** Whether the next step that uses the engine comes before a mark that is due at a time. At a tie, the plan's order holds. */
    public boolean burnsBefore(int mark, double time) {
        int step = plan.pastMarks(timetable.next());
        if (step == plan.size()
                || (plan.triggerOf(step) instanceof Trigger.After after && plan.indexOf(after.step()) == mark)) {
            return false;
        }
        double due = timeOf(step, time + Ticks.RESOLUTION);
        return step < mark ? due <= time : due < time;
    }

    private double timeOf(int step, Trigger.After after, double from, double deadline) {
        Condition condition = after.condition();
        if (condition instanceof Condition.Wait wait) {
            return from + wait.seconds();
        }
        if (after.slip().isPresent()) {
            Trigger.Slip slip = after.slip().get();
            double latest = from + slip.latest();
            return Math.max(from + slip.earliest(), Math.min(condition.find(this, from, latest), latest));
        }
        double patience = after.within().orElseGet(() -> patience(chaser.at(from), condition));
        double time = condition.find(this, from, Math.min(from + patience, deadline));
        if (time == Search.NEVER && deadline > from + patience) {
            throw new MissionException(
                    Cause.NO_TRIGGER,
                    "the trigger%s never comes: %s is not reached in the %s after %s. Change it, or allow longer with within"
                            .formatted(
                                    step == timetable.next() ? "" : " of " + plan.nameOf(step),
                                    condition.describe(),
                                    Words.duration(patience),
                                    after.step()));
        }
        return time;
    }

    private static double patience(State chaser, Condition condition) {
        double period = chaser.period();
        return 1.5 * condition.revolutions() * period + Math.min(PATIENCE_REVOLUTIONS * period, LONGEST_PATIENCE);
    }

    /**
     * Checks that the next step does not come before the one before it. A mark has only to come between the start and the end.
     *
     * @throws MissionException if it does
     */
    public void requireInOrder(double time) {
        int step = timetable.next();
        int last = plan.isMark(step) ? -1 : step - 1;
        while (step < plan.size() && plan.isMark(last)) {
            last--;
        }
        for (int earlier = 0; step == plan.size() && earlier < step; earlier++) {
            last = timeOf(earlier) > timeOf(last) ? earlier : last;
        }
        double previous = timeOf(last);
        if (time < previous) {
            throw new MissionException(
                    Cause.OUT_OF_ORDER,
                    "the steps are out of order: %s comes at MET %s, %s before %s. Reorder them, or change a trigger"
                            .formatted(
                                    plan.nameOf(step),
                                    Words.met(time),
                                    Words.duration(previous - time),
                                    plan.nameOf(last)));
        }
    }
}
