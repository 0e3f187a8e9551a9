package org.vbar.targeting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vbar.orbit.Axis;
import org.vbar.plan.Aim;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.Moment;
import org.vbar.plan.Plan;
import org.vbar.plan.Trigger;

/**
 * Burns that are solved together: one burn, and each later one that is aimed further ahead and comes before an aim of
 * the group.
 *
 * @param members the burn being computed first
 * @param horizon the last step that an aim is at, or the first burn's own
 */
record BurnGroup(Plan plan, List<Member> members, List<Unknown> unknowns, List<Goal> goals, int horizon) {
    /** A burn of the group. */
    record Member(BurnId id, Burn burn) {}

    /** A component to vary. */
    record Unknown(BurnId burn, Axis axis) {}

    /** An aim, and whose it is. */
    record Goal(Member member, int number, Aim aim) {}

    static BurnGroup of(Plan plan, BurnId id, Burn burn) {
        List<Member> members = new ArrayList<>(List.of(new Member(id, burn)));
        List<Goal> goals = new ArrayList<>();
        int horizon = Math.max(id.step(), addGoals(plan, members.get(0), goals));
        for (int step = id.step() + 1; step < horizon; step++) {
            Burn later = plan.step(step).burn().orElse(null);
            if (later != null && !later.isCorrection() && later.aimsAtAStep() && !revises(later, goals)) {
                Member member = new Member(new BurnId(step, 0), later);
                members.add(member);
                horizon = Math.max(horizon, addGoals(plan, member, goals));
            }
        }
        List<Unknown> unknowns = new ArrayList<>();
        for (Member member : members) {
            member.burn.freeAxes().forEach(axis -> unknowns.add(new Unknown(member.id, axis)));
        }
        return new BurnGroup(plan, members, unknowns, goals, horizon);
    }

    /**
     * The part of the group that aims at steps before the first one that waits for a phase angle. That step may never
     * come until those aims are met. Absent if there is no such step, or nothing before it.
     */
    Optional<BurnGroup> beforeAwaitedPhase() {
        for (int step = first().id.step() + 1; step <= horizon; step++) {
            if (plan.asTargeted().triggerOf(step) instanceof Trigger.After after && after.awaitsPhase()) {
                return before(step);
            }
        }
        return Optional.empty();
    }

    private Optional<BurnGroup> before(int step) {
        List<Goal> early = goals.stream().filter(goal -> stepOf(goal) < step).toList();
        List<Unknown> free = unknowns.stream()
                .filter(unknown -> early.stream().anyMatch(goal -> goal.member.id.equals(unknown.burn)))
                .toList();
        return early.stream()
                .map(this::stepOf)
                .max(Integer::compare)
                .map(last -> new BurnGroup(plan, members, free, early, last));
    }

    private int stepOf(Goal goal) {
        return goal.aim.moment() instanceof Moment.AtStep at ? plan.indexOf(at.step()) : goal.member.id.step();
    }

    /** Whether many sets of burns meet the aims. */
    boolean hasSpareFreedom() {
        return unknowns.size() > goals.size();
    }

    String names() {
        return members.stream().map(member -> plan.nameOf(member.id.step())).collect(Collectors.joining(", "));
    }

    Member first() {
        return members.get(0);
    }

    /** Whether the plan's later steps can come before one of the aims. The inner burns of a step aim within it. */
    boolean looksPastItsStep() {
        return plan.step(first().id.step()).burn().isPresent() && isRemote(first().burn);
    }

    static boolean isRemote(Burn burn) {
        return burn.aims().stream().anyMatch(aim -> !(aim.moment() instanceof Moment.Cutoff));
    }

    /** Whether a later step that is no member is left out of rehearsals, as it will only mend what the group misses. */
    boolean ignores(int step) {
        Burn later = plan.step(step).burn().orElse(null);
        if (later == null) {
            return false;
        }
        if (!later.isCorrection()) {
            return revises(later, goals);
        }
        for (int next = step + 1; next < horizon && !first().burn.isCorrection(); next++) {
            if (plan.step(next).stops()) {
                // An intercept that arrives and stops before the aim is a leg of the journey there.
                return false;
            }
        }
        return true;
    }

    /** Whether a burn only trims the group's aims, or changes one, which the burns before it are not to foresee. */
    private static boolean revises(Burn burn, List<Goal> goals) {
        List<Aim> aims = burn.aims();
        return aims.stream().anyMatch(aim -> goals.stream().anyMatch(goal -> aim.changes(goal.aim)))
                || (!aims.isEmpty()
                        && aims.stream()
                                .allMatch(aim -> aim.isAtAStep()
                                        && goals.stream().anyMatch(goal -> goal.aim.isAboutTheSameAs(aim))));
    }

    /** Returns the last step that they are at. */
    private static int addGoals(Plan plan, Member member, List<Goal> goals) {
        int last = -1;
        int number = 0;
        for (Aim aim : member.burn.aims()) {
            // Two burns that share an aim have one goal between them, and so freedom to spare.
            if (!aim.isAtAStep()
                    || PhantomPlane.isLaterWedge(aim)
                    || goals.stream().noneMatch(goal -> goal.aim.isAboutTheSameAs(aim))) {
                goals.add(new Goal(member, number, aim));
            }
            number++;
            if (aim.moment() instanceof Moment.AtStep at) {
                last = Math.max(last, plan.indexOf(at.step()));
            }
        }
        return last;
    }
}
