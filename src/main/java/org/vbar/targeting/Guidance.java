package org.vbar.targeting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.BurnId;
import org.vbar.plan.Step;
import org.vbar.vehicle.Firing;

/** Computes the burns of one flight, each from the solutions and sensitivities that came before it. */
public final class Guidance {
    private static final int MAX_MOVES = 6;

    private final WarmStart warmStart;
    private final Precision precision;
    private final boolean keepsWarmStart;
    private final Map<BurnId, GroupSolution> solutions = new HashMap<>();
    private final Map<BurnId, GroupSolution> forecasts = new HashMap<>();
    private final Map<BurnId, Firing> keptEngines = new HashMap<>();
    private final Arrivals arrivals = new Arrivals();

    /** Of the last rehearsal, which is at the solution or within a last small step of it. */
    private List<Rehearsal.Outcome> outcomes = List.of();

    /** With nothing to start from but the burns' own guesses. */
    public Guidance() {
        this(WarmStart.EMPTY, Precision.EXACT, false);
    }

    private Guidance(WarmStart warmStart, Precision precision, boolean keepsWarmStart) {
        this.precision = precision;
        this.warmStart = warmStart;
        this.keepsWarmStart = keepsWarmStart;
    }

    /** Starts each burn from another flight's solution. */
    public static Guidance following(WarmStart warmStart) {
        return following(warmStart, Precision.EXACT);
    }

    public static Guidance following(WarmStart warmStart, Precision precision) {
        return new Guidance(warmStart, precision, false);
    }

    /** Also measures the sensitivities at each solution, to make its {@link #warmStart} worth more. */
    public static Guidance keepingWarmStart() {
        return keepingWarmStart(WarmStart.EMPTY);
    }

    /** The same, from another flight's solutions. */
    public static Guidance keepingWarmStart(WarmStart from) {
        return new Guidance(from, Precision.EXACT, true);
    }

    /** How a burn that has just been solved is to be flown. */
    public Firing firingOf(BurnId burn, Firing usual) {
        return keptEngines.getOrDefault(burn, usual);
    }

    Optional<GroupSolution> solutionOf(BurnId burn) {
        return Optional.ofNullable(solutions.get(burn));
    }

    /** How the aims of the group that was solved last came out. */
    List<Rehearsal.Outcome> outcomes() {
        return outcomes;
    }

    Arrivals arrivals() {
        return arrivals;
    }

    public WarmStart warmStart() {
        return new WarmStart(solutions);
    }

    /**
     * When the next step is to come: at its trigger, unless it is a plane change that must move to another node.
     *
     * @param now the earliest time at which the engine can start
     */
    public double timeOfNextStep(Belief belief, double now) {
        int step = belief.timetable().next();
        double time = belief.timeOf(step);
        if (!PhantomPlane.mayMove(belief.plan(), step)) {
            return time;
        }
        Step planeChange = belief.plan().step(step);
        BurnRequest request = new BurnRequest(
                belief, new BurnId(step, 0), planeChange.burn().orElseThrow(), time, planeChange.firing(), now);
        return PhantomPlane.timeOf(request, solve(request, true).draft());
    }

    /**
     * The burn, in the chaser's axes at its time.
     *
     * @throws NoSolutionException if its aims cannot be met
     */
    public LocalVector solve(BurnRequest request) {
        if (request.burn().freeAxes().isEmpty()) {
            return request.burn().guess(request.belief(), request.time());
        }
        return solve(request, false).draft().burn(request.id());
    }

    private GroupSolution solve(BurnRequest request, boolean firstMayMove) {
        BurnId id = request.id();
        keptEngines.remove(id);
        BurnGroup group = BurnGroup.of(request.belief().plan(), id, request.burn());
        GroupSolution forecast = forecasts.get(id);
        GroupSolution nominal = warmStart.solutions().get(id);
        // The burns are best taken from this flight, and the sensitivities from where they were measured.
        GroupSolution start = forecast == null || (nominal != null && warmStart.isOwn()) ? nominal : forecast;
        GroupSolution slopes = nominal != null ? nominal : forecast;
        // The guess for an aim at cutoff is better than any earlier solution.
        DraftBurns draft = start == null || !BurnGroup.isRemote(request.burn()) ? DraftBurns.EMPTY : start.draft();
        double fine = precision.of(id, draft.burn(id).norm());
        BurnRequest timed = firstMayMove ? request.at(PhantomPlane.timeOf(request, draft)) : request;
        GroupSolution solved =
                correct(timed, group, draft, slopes == null ? null : slopes.sensitivitiesFor(group), fine);
        // Flights that follow a warm start leave later plane changes where it has them.
        if (firstMayMove || nominal == null) {
            solved = withPlaneChangesMoved(request, solved, firstMayMove, nominal == null, fine);
        }
        if (keepsWarmStart) {
            DraftBurns answer = solved.draft();
            BurnRequest at = firstMayMove ? request.at(PhantomPlane.timeOf(request, answer)) : request;
            solved = new GroupSolution(
                    group, answer, corrector(at, group, answer).sensitivitiesAt(answer.components(group)));
        }
        if (fine == 0) {
            requireNoObjection(
                    firstMayMove ? request.at(PhantomPlane.timeOf(request, solved.draft())) : request, solved);
        }
        solutions.put(id, solved);
        for (BurnGroup.Member member : group.members()) {
            forecasts.put(member.id(), solved);
        }
        return solved;
    }

    private GroupSolution withPlaneChangesMoved(
            BurnRequest request, GroupSolution start, boolean first, boolean later, double fine) {
        GroupSolution solved = start;
        for (int move = 0; move < MAX_MOVES; move++) {
            BurnRequest timed = first ? request.at(PhantomPlane.timeOf(request, solved.draft())) : request;
            DraftBurns moved = PhantomPlane.move(timed, solved, first, later);
            if (moved == null) {
                break;
            }
            BurnRequest retimed = first ? request.at(PhantomPlane.timeOf(request, moved)) : request;
            try {
                if (fine > 0) {
                    // One move is finer than the burn will be flown, and its size is solved again when it is due.
                    requireBeforeNextStep(retimed);
                    return new GroupSolution(solved.group(), moved, solved.sensitivities());
                }
                solved = correct(retimed, solved.group(), moved, solved.sensitivities(), 0);
            } catch (NoSolutionException e) {
                // The better node is out of reach, so the burn does what it can where it is.
                break;
            }
        }
        return solved;
    }

    /** An aim that is met by way of another quantity is looked at itself. */
    private static void requireNoObjection(BurnRequest request, GroupSolution solved) {
        List<BurnGroup.Goal> goals = solved.group().goals();
        if (goals.stream()
                .allMatch(goal -> goal.aim().quantity().base().equals(goal.aim().quantity()))) {
            return;
        }
        List<Rehearsal.Outcome> outcomes =
                Rehearsal.of(request, solved.group(), solved.draft()).outcomes();
        for (int i = 0; i < goals.size(); i++) {
            Aim aim = goals.get(i).aim();
            Optional<String> objection =
                    aim.quantity().objection(outcomes.get(i).encounter(), aim.value());
            if (objection.isPresent()) {
                throw new NoSolutionException("no solution: " + aim.describe() + " " + objection.get());
            }
        }
    }

    private static void requireBeforeNextStep(BurnRequest request) {
        Belief belief = request.belief();
        Belief after = belief.withTimetable(belief.timetable().then(request.time(), request.time()));
        after.requireInOrder(after.timeOf(after.timetable().next()));
    }

    private GroupSolution correct(
            BurnRequest request, BurnGroup group, DraftBurns start, @Nullable RealMatrix sensitivities, double fine) {
        DraftBurns draft = completed(request, group, start);
        try {
            Corrector.Solution solution = corrector(request, group, draft)
                    .solve(draft.components(group), sensitivities, group.hasSpareFreedom() ? 0 : fine);
            if (group.hasSpareFreedom()) {
                solution = new LeastChange(
                                components -> rehearse(request, group, draft.withComponents(group, components)))
                        .from(solution, fine);
            }
            return new GroupSolution(
                    group, draft.withComponents(group, solution.components()), solution.sensitivities());
        } catch (Corrector.Failure failure) {
            // A burn that is timed by its ignition jumps where its size calls for another engine, and the aim may lie
            // in that gap.
            DraftBurns nearest = draft.withComponents(group, failure.nearest);
            if (request.belief().plan().steps().stream()
                    .anyMatch(step -> step.firing().timing() == Firing.Timing.IGNITION)) {
                BurnRequest kept = request.keepingEnginesFor(
                        Rehearsal.of(request, group, nearest).burns());
                if (!kept.belief().plan().equals(request.belief().plan())) {
                    keptEngines.put(request.id(), kept.firing());
                    return correct(kept, group, nearest, null, fine);
                }
            }
            throw new NoSolutionException(Explanation.of(failure, group, Rehearsal.of(request, group, draft)));
        }
    }

    /** With a guess for each burn that the draft lacks. A later burn's guess needs the flight up to it. */
    private DraftBurns completed(BurnRequest request, BurnGroup group, DraftBurns draft) {
        if (group.members().stream().allMatch(member -> draft.burns().containsKey(member.id()))) {
            return draft;
        }
        if (group.members().size() == 1) {
            return draft.withBurn(request.id(), request.burn().guess(request.belief(), request.time()));
        }
        Optional<BurnGroup> early = group.beforeAwaitedPhase();
        DraftBurns start = early.isPresent()
                ? correct(request, early.get(), draft, null, 0).draft()
                : draft;
        return RoughPhasing.of(
                request, group, Rehearsal.of(request, group, start).draft());
    }

    private Corrector corrector(BurnRequest request, BurnGroup group, DraftBurns draft) {
        return new Corrector(components -> rehearse(request, group, draft.withComponents(group, components))
                .misses());
    }

    private Rehearsal.Result rehearse(BurnRequest request, BurnGroup group, DraftBurns draft) {
        Rehearsal.Result result = Rehearsal.of(request, group, draft);
        outcomes = result.outcomes();
        return result;
    }
}
