package org.vbar.targeting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Cause;
import org.vbar.plan.Encounter;
import org.vbar.plan.MissionException;
import org.vbar.plan.Moment;
import org.vbar.plan.Pilot;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Search;
import org.vbar.propagation.Thrust;
import org.vbar.units.Words;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;

/** Flies the plan ahead in guidance's own model of the world, with a group's burns as drafted, to see its misses. */
final class Rehearsal implements Pilot {
    /**
     * How one aim came out.
     *
     * @param scale turns the miss into the velocity change that would roughly mend it
     * @param tolerance of the scaled miss
     */
    record Outcome(Encounter encounter, double miss, double scale, double tolerance) {}

    /**
     * The draft has the burns that it lacked filled in by their guesses. The outcomes follow the group's goals.
     *
     * @param burns all that are made on the way to the last aim, members or not
     */
    record Result(DraftBurns draft, List<Outcome> outcomes, Map<BurnId, LocalVector> burns) {
        Corrector.Misses misses() {
            RealVector values = new ArrayRealVector(outcomes.size());
            RealVector tolerances = new ArrayRealVector(outcomes.size());
            for (int i = 0; i < outcomes.size(); i++) {
                Outcome outcome = outcomes.get(i);
                values.setEntry(i, outcome.miss * outcome.scale);
                tolerances.setEntry(i, outcome.tolerance);
            }
            return new Corrector.Misses(values, tolerances);
        }
    }

    /** Aims are met to within this velocity error, carried from the burn to the aim. */
    private static final double SPEED_TOLERANCE = 1e-6;

    private static final double LENGTH_TOLERANCE = 0.005;

    /** A stop this near in time to an arrival is that arrival. */
    private static final double SAME_MOMENT = 1;

    private final BurnGroup group;
    private final Map<BurnId, State> burnStates = new HashMap<>();
    private final Map<BurnId, LocalVector> burns = new LinkedHashMap<>();
    private final @Nullable Outcome[] outcomes;
    private final double origin;
    private DraftBurns draft;
    private Belief belief;
    private Firing firing;
    private double now;
    private double stepEnd;
    private int ordinal;

    private Rehearsal(BurnRequest request, BurnGroup group, DraftBurns draft) {
        this.group = group;
        this.draft = draft;
        this.outcomes = new Outcome[group.goals().size()];
        this.origin = request.time();
        this.belief = request.belief().asTargeted();
        this.firing = request.firing();
        this.now = request.notBefore();
        this.ordinal = request.id().ordinal();
    }

    static Result of(BurnRequest request, BurnGroup group, DraftBurns draft) {
        return new Rehearsal(request, group, draft).run();
    }

    private Result run() {
        burn(origin, group.first().burn());
        Plan plan = belief.plan();
        double time = origin;
        double arrival = arrival();
        for (int step = group.first().id().step() + 1; group.looksPastItsStep() && step <= plan.size(); step++) {
            belief = belief.withTimetable(belief.timetable().then(time, Math.max(time, stepEnd)));
            boolean awaited = awaitsMark(step);
            if (Arrays.stream(outcomes).allMatch(Objects::nonNull)) {
                break;
            }
            Double moved = draft.times().get(step);
            boolean beyondHorizon = step > group.horizon() && !awaited;
            if (beyondHorizon && moved == null && isClearUntil(step, arrival + SAME_MOMENT)) {
                break;
            }
            time = moved != null ? moved : belief.timeOf(step, beyondHorizon ? arrival + SAME_MOMENT : Search.NEVER);
            if (beyondHorizon && (time > arrival + SAME_MOMENT || step == plan.size())) {
                break;
            }
            belief.requireInOrder(time);
            time = step < plan.size() ? plan.step(step).startsAt(time, now) : time;
            if (meet(step, time, arrival)) {
                break;
            }
        }
        for (int i = 0; i < outcomes.length; i++) {
            if (outcomes[i] == null) {
                settle(i, encounter(i, arrival));
            }
        }
        return new Result(draft, List.of(outcomes), burns);
    }

    /** Whether a step whose time takes a search, and all after it, can be seen without one to fly nothing by a time. */
    private boolean isClearUntil(int next, double time) {
        Plan plan = belief.plan();
        if (!(plan.triggerOf(next) instanceof Trigger.After after && after.awaitsPhase())) {
            return false;
        }
        int step = next;
        while (step < plan.size() && !isFlown(step)) {
            step++;
        }
        return step == plan.size() || belief.earliest(step) > time;
    }

    /** The time of the aims that count from the burn; the burn's own if it has none. */
    private double arrival() {
        for (Aim aim : group.first().burn().aims()) {
            if (aim.moment().countsFromTheBurn()) {
                return belief.timeOf(aim.moment(), origin);
            }
        }
        return origin;
    }

    /**
     * Settles the aims at marks that come before the next burn, on whichever side of it they are listed. Returns whether
     * one is left at a mark that has had its turn.
     */
    private boolean awaitsMark(int next) {
        Plan plan = belief.plan();
        boolean awaited = false;
        for (int i = 0; i < outcomes.length; i++) {
            BurnGroup.Goal goal = group.goals().get(i);
            int mark = goal.aim().moment() instanceof Moment.AtStep at ? plan.indexOf(at.step()) : -1;
            boolean near =
                    mark < next || (mark < plan.pastMarks(plan.pastMarks(next) + 1) && plan.isTimedBefore(mark, next));
            if (outcomes[i] == null
                    && plan.isMark(mark)
                    && near
                    && goal.member().id().step() < next) {
                double time = belief.timeOf(mark);
                if (time < burnState(i).time()) {
                    throw new MissionException(
                            Cause.OUT_OF_ORDER,
                            "the steps are out of order: %s comes at MET %s, before %s, which is aimed at it. Change a trigger"
                                    .formatted(
                                            plan.nameOf(mark),
                                            Words.met(time),
                                            plan.nameOf(goal.member().id().step())));
                }
                if (belief.burnsBefore(mark, time)) {
                    awaited |= mark < next;
                } else {
                    settle(i, encounter(i, time));
                }
            }
        }
        return awaited;
    }

    /** Settles the aims that are due at a step, and flies it unless those were the last. Returns whether they were. */
    private boolean meet(int step, double time, double arrival) {
        Plan plan = belief.plan();
        boolean finiteStop = step < plan.size()
                && plan.step(step).firing().isFinite()
                && plan.step(step).stops();
        Belief before = belief;
        LocalVector rest = null;
        if (finiteStop) {
            fly(step, time);
            rest = belief.relative(now).position();
        }
        boolean done = true;
        for (int i = 0; i < outcomes.length; i++) {
            Moment moment = group.goals().get(i).aim().moment();
            boolean due = moment instanceof Moment.AtStep at
                    ? plan.indexOf(at.step()) == step && !plan.isMark(step)
                    : time >= arrival - (finiteStop ? SAME_MOMENT : 0);
            if (outcomes[i] == null && due) {
                Encounter encounter = Encounter.of(before, burnState(i), moment.countsFromTheBurn() ? arrival : time);
                settle(i, rest == null ? encounter : encounter.withPosition(rest));
            }
            done &= outcomes[i] != null;
        }
        if (!done && !finiteStop) {
            fly(step, time);
        }
        return done;
    }

    private void fly(int step, double time) {
        Step next = belief.plan().step(step);
        firing = next.firing();
        ordinal = 0;
        stepEnd = time;
        if (isFlown(step)) {
            next.action().fly(this, time);
        }
    }

    private boolean isFlown(int step) {
        return isMember(new BurnId(step, 0)) || !group.ignores(step);
    }

    private boolean isMember(BurnId id) {
        for (BurnGroup.Member member : group.members()) {
            if (member.id().equals(id)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public LocalVector burn(double time, Burn burn) {
        BurnId id = new BurnId(belief.timetable().next(), ordinal++);
        boolean member = isMember(id);
        if (member && !draft.burns().containsKey(id)) {
            draft = draft.withBurn(id, burn.guess(belief, time));
        }
        LocalVector dv =
                member ? draft.burn(id) : new Guidance().solve(new BurnRequest(belief, id, burn, time, firing, now));
        if (member || id.step() < group.horizon()) {
            burns.put(id, dv);
        }
        burnStates.put(id, belief.chaser().at(time));
        make(firing.manoeuvre(belief.chaser(), time, dv, now));
        stepEnd = time;
        for (int i = 0; member && i < outcomes.length; i++) {
            BurnGroup.Goal goal = group.goals().get(i);
            if (goal.member().id().equals(id) && goal.aim().moment() instanceof Moment.Cutoff) {
                settle(i, encounter(i, now));
            }
        }
        return dv;
    }

    @Override
    public void thrust(Thrust thrust, double until) {
        if (until > now) {
            make(new Manoeuvre.Arc(now, until, thrust));
            stepEnd = now;
        }
    }

    private void make(Manoeuvre manoeuvre) {
        belief = belief.withChaser(belief.model().fly(belief.chaser(), manoeuvre));
        now = manoeuvre.end();
    }

    @Override
    public void coastTo(double time) {
        now = Math.max(now, time);
        stepEnd = Math.max(stepEnd, time);
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public Belief belief() {
        return belief;
    }

    @Override
    public Firing firing() {
        return firing;
    }

    private State burnState(int goal) {
        State state = burnStates.get(group.goals().get(goal).member().id());
        if (state == null) {
            throw new IllegalStateException("an aim comes before its burn");
        }
        return state;
    }

    private Encounter encounter(int goal, double time) {
        return Encounter.of(belief, burnState(goal), time);
    }

    private void settle(int goal, Encounter encounter) {
        Aim aim = group.goals().get(goal).aim();
        State burn = encounter.burn();
        double radian = Search.secondsPerRadian(burn);
        double flight = encounter.time() - burn.time();
        double scale =
                switch (aim.kind()) {
                    case LENGTH -> 1 / (aim.moment() instanceof Moment.Cutoff ? radian : clamp(flight, radian));
                    case SPEED -> 1;
                    case ANGLE -> burn.radius() / radian;
                    case TIME -> burn.speed() / radian;
                };
        // Errors grow with the time flown, and the integrator's noise with them.
        double carried = SPEED_TOLERANCE * (encounter.time() - origin);
        double tolerance = aim.kind() == AimQuantity.Kind.LENGTH
                ? (LENGTH_TOLERANCE + carried) * scale
                : SPEED_TOLERANCE + carried / radian;
        outcomes[goal] = new Outcome(encounter, aim.miss(encounter), scale, tolerance);
    }

    /** A burn moves the chaser in proportion to the time flown, until the orbit's curvature takes over. */
    private static double clamp(double flight, double radian) {
        return Math.max(1e-3, Math.min(flight, radian));
    }
}
