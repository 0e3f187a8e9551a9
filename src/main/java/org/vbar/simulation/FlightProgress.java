package org.vbar.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.vbar.events.Ticks;
import org.vbar.plan.Condition;
import org.vbar.plan.Plan;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Search;
import org.vbar.safety.Breaches;
import org.vbar.scenario.StepPlaces;

/** How far a flight has come through its steps, which is what events, contingencies and safety rules count from. */
final class FlightProgress implements Breaches.Stage {
    private final StepPlaces places;
    private final Runnable changed;
    private final Map<String, Double> ends = new HashMap<>();
    private final Set<Integer> begun = new HashSet<>();
    private final Set<Integer> ended = new HashSet<>();
    private Plan plan;
    private String next = Plan.START;
    private double nextTime = Search.NEVER;
    private int furthestBegun = -1;
    private int furthestEnded = -1;
    private int lastBegun = -1;
    private int lastEnded = -1;
    private String lastToBegin = Plan.START;
    private boolean aborting;

    /** The last argument is told of each change. */
    FlightProgress(StepPlaces places, Plan plan, double start, Runnable changed) {
        this.places = places;
        this.plan = plan;
        this.changed = changed;
        ends.put(Plan.START, start);
    }

    StepPlaces places() {
        return places;
    }

    /** Another plan is flown from here on. If it resumes the scenario's, the steps from its first on are still to come. */
    void follow(PlanPart part) {
        plan = part.plan();
        aborting |= part.aborts();
        nextTime = Search.NEVER;
        if (part.contingency().isEmpty()) {
            lastBegun = part.placeOf(0) - 1;
            lastEnded = lastBegun;
            ended.removeIf(place -> places.isPlanned(place) && place > lastEnded);
        }
        changed.run();
    }

    /** Guidance has found the time of the step that comes next. */
    void expect(String step, double time) {
        next = step;
        nextTime = time;
        changed.run();
    }

    void begin(String step) {
        int place = places.of(step);
        begun.add(place);
        lastToBegin = step;
        if (places.isPlanned(place)) {
            lastBegun = Math.max(lastBegun, place);
            furthestBegun = Math.max(furthestBegun, place);
        }
        changed.run();
    }

    /** Later triggers count from this time. A finite burn's is known while it still burns. */
    void countFrom(String step, double time) {
        ends.put(step, time);
        changed.run();
    }

    void end(String step, double time) {
        int place = places.of(step);
        ended.add(place);
        if (places.isPlanned(place)) {
            lastEnded = Math.max(lastEnded, place);
            furthestEnded = Math.max(furthestEnded, place);
        }
        countFrom(step, time);
    }

    /** A mark has come. The step that it falls within, if any, has not ended for that. */
    void pass(String mark, double time) {
        int place = places.of(mark);
        String within = lastToBegin;
        begin(mark);
        lastToBegin = hasEnded(places.of(within)) ? mark : within;
        ended.add(place);
        countFrom(mark, time);
    }

    String lastToBegin() {
        return lastToBegin;
    }

    /** {@link Search#NEVER} while it is not known. */
    double endOf(String step) {
        return ends.getOrDefault(step, Search.NEVER);
    }

    /** A step that was passed over counts too. */
    @Override
    public boolean hasBegun(int place) {
        return places.isPlanned(place) ? place <= furthestBegun : begun.contains(place);
    }

    @Override
    public boolean hasEnded(int place) {
        return ended.contains(place) || (places.isPlanned(place) && place <= furthestEnded);
    }

    @Override
    public boolean isAborting() {
        return aborting;
    }

    /** Whether the flight is between the start of one step and the end of another. A resumed plan may come there again. */
    boolean isBetween(String from, String until) {
        int first = places.of(from);
        int last = places.of(until);
        boolean started = places.isPlanned(first) ? first <= lastBegun : begun.contains(first);
        return started && !ended.contains(last) && !(places.isPlanned(last) && last <= lastEnded);
    }

    /** The time of a trigger, if the clock alone decides it by now; else {@link Search#NEVER}. */
    double settledTime(Trigger trigger) {
        if (trigger instanceof Trigger.Before before) {
            return Ticks.round(timeOf(before.step()) - before.seconds());
        }
        if (trigger instanceof Trigger.After after) {
            boolean instant = places.step(after.step())
                    .filter(step -> step.action().isInstant())
                    .isPresent();
            double anchor = ends.containsKey(after.step()) || !instant ? endOf(after.step()) : timeOf(after.step());
            return after.condition() instanceof Condition.Wait wait
                    ? Ticks.round(anchor + wait.seconds())
                    : Search.NEVER;
        }
        return Ticks.round(((Trigger.At) trigger).time());
    }

    /** When a step of the plan under way is to come, as far as that is settled. */
    double timeOf(String step) {
        if (step.equals(next)) {
            return nextTime;
        }
        return step.equals(Plan.END) || plan.names().contains(step)
                ? settledTime(plan.triggerOf(plan.indexOf(step)))
                : Search.NEVER;
    }
}
