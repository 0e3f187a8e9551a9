package org.vbar.guidance;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;

/** Computes the burns of one flight, each from the solutions and sensitivities that came before it. */
public final class Guidance {
    private static final int MAX_MOVES = 6;

    private final Playbook playbook;
    private final Precision precision;
    private final boolean writesPlaybook;
    private final Map<BurnId, Solved> solutions = new HashMap<>();
    private final Map<BurnId, Solved> forecasts = new HashMap<>();

    /** With nothing to start from but the burns' own guesses. */
    public Guidance() {
        this(Playbook.EMPTY, Precision.EXACT, false);
    }

    private Guidance(Playbook playbook, Precision precision, boolean writesPlaybook) {
        this.precision = precision;
        this.playbook = playbook;
        this.writesPlaybook = writesPlaybook;
    }

    /** Starts each burn from another flight's solution. */
    public static Guidance following(Playbook playbook) {
        return following(playbook, Precision.EXACT);
    }

    public static Guidance following(Playbook playbook, Precision precision) {
        return new Guidance(playbook, precision, false);
    }

    /** Also measures the sensitivities at each solution, to make its {@link #playbook} worth more. */
    public static Guidance writingPlaybook() {
        return new Guidance(Playbook.EMPTY, Precision.EXACT, true);
    }

    public Playbook playbook() {
        return new Playbook(solutions);
    }

    /**
     * When the next step is to come: at its trigger, unless it is a plane change that must move to another node.
     *
     * @param now the earliest time at which the engine can start
     */
    public double timeOfNextStep(Outlook outlook, double now) {
        int step = outlook.timetable().next();
        double time = outlook.timeOf(step);
        if (!PhantomPlane.mayMove(outlook.plan(), step)) {
            return time;
        }
        Step planeChange = outlook.plan().step(step);
        Request request =
                new Request(outlook, new BurnId(step, 0), (Burn) planeChange.action(), time, planeChange.firing(), now);
        return PhantomPlane.timeOf(request, solve(request, true).draft());
    }

    /**
     * The burn, in the chaser's axes at its time.
     *
     * @throws NoSolutionException if its aims cannot be met
     */
    public LocalVector solve(Request request) {
        if (request.burn().freeAxes().isEmpty()) {
            return request.burn().guess(request.outlook(), request.time());
        }
        return solve(request, false).draft().burn(request.id());
    }

    private Solved solve(Request request, boolean firstMayMove) {
        BurnId id = request.id();
        Group group = Group.of(request.outlook().plan(), id, request.burn());
        Solved forecast = forecasts.get(id);
        Solved nominal = playbook.solutions().get(id);
        // The burns are best taken from this flight, and the sensitivities from where they were measured.
        Solved start = forecast != null ? forecast : nominal;
        Solved slopes = nominal != null ? nominal : forecast;
        // The guess for an aim at cutoff is better than any earlier solution.
        Draft draft = start == null || !Group.isRemote(request.burn()) ? Draft.EMPTY : start.draft();
        double fine = precision.of(id, draft.burn(id).norm());
        Request timed = firstMayMove ? request.at(PhantomPlane.timeOf(request, draft)) : request;
        Solved solved = correct(timed, group, draft, slopes == null ? null : slopes.sensitivitiesFor(group), fine);
        // Flights that follow a playbook leave later plane changes where it has them.
        if (firstMayMove || nominal == null) {
            solved = withPlaneChangesMoved(request, solved, firstMayMove, nominal == null, fine);
        }
        if (writesPlaybook) {
            Draft answer = solved.draft();
            Request at = firstMayMove ? request.at(PhantomPlane.timeOf(request, answer)) : request;
            solved = new Solved(group, answer, corrector(at, group, answer).sensitivitiesAt(answer.components(group)));
        }
        solutions.put(id, solved);
        for (Group.Member member : group.members()) {
            forecasts.put(member.id(), solved);
        }
        return solved;
    }

    private static Solved withPlaneChangesMoved(
            Request request, Solved start, boolean first, boolean later, double fine) {
        Solved solved = start;
        for (int move = 0; move < MAX_MOVES; move++) {
            Request timed = first ? request.at(PhantomPlane.timeOf(request, solved.draft())) : request;
            Draft moved = PhantomPlane.move(timed, solved, first, later);
            if (moved == null) {
                break;
            }
            Request retimed = first ? request.at(PhantomPlane.timeOf(request, moved)) : request;
            try {
                if (fine > 0) {
                    // One move is finer than the burn will be flown, and its size is solved again when it is due.
                    requireBeforeNextStep(retimed);
                    return new Solved(solved.group(), moved, solved.sensitivities());
                }
                solved = correct(retimed, solved.group(), moved, solved.sensitivities(), 0);
            } catch (NoSolutionException e) {
                // The better node is out of reach, so the burn does what it can where it is.
                break;
            }
        }
        return solved;
    }

    private static void requireBeforeNextStep(Request request) {
        Outlook outlook = request.outlook();
        Outlook after = outlook.withTimetable(outlook.timetable().then(request.time(), request.time()));
        after.requireInOrder(after.timeOf(after.timetable().next()));
    }

    private static Solved correct(
            Request request, Group group, Draft start, @Nullable RealMatrix sensitivities, double fine) {
        Draft draft = completed(request, group, start);
        try {
            Corrector.Solution solution =
                    corrector(request, group, draft).solve(draft.components(group), sensitivities, fine);
            return new Solved(group, draft.withComponents(group, solution.components()), solution.sensitivities());
        } catch (Corrector.Failure failure) {
            throw new NoSolutionException(explain(failure, group, Rehearsal.of(request, group, draft)));
        }
    }

    /** With a guess for each burn that the draft lacks. A later burn's guess needs the flight up to it. */
    private static Draft completed(Request request, Group group, Draft draft) {
        if (group.members().stream().allMatch(member -> draft.burns().containsKey(member.id()))) {
            return draft;
        }
        return group.members().size() == 1
                ? draft.withBurn(request.id(), request.burn().guess(request.outlook(), request.time()))
                : RoughPhasing.of(
                        request, group, Rehearsal.of(request, group, draft).draft());
    }

    private static Corrector corrector(Request request, Group group, Draft draft) {
        return new Corrector(components -> Rehearsal.of(request, group, draft.withComponents(group, components))
                .misses());
    }

    private static String explain(Corrector.Failure failure, Group group, Rehearsal.Result result) {
        Group.Goal goal = group.goals().get(failure.aim);
        Rehearsal.Outcome outcome = result.outcomes().get(failure.aim);
        double miss = failure.miss / outcome.scale();
        Aim aim = goal.aim();
        if (failure.noEffect && group.members().size() == 1) {
            Encounter encounter = outcome.encounter();
            return goal.member()
                    .burn()
                    .explainNoEffect(
                            aim, miss, encounter.time() - encounter.burn().time());
        }
        String burns = group.members().stream()
                .map(member -> group.plan().nameOf(member.id().step()))
                .collect(Collectors.joining(", "));
        if (failure.noEffect) {
            return "no solution: %s have more aims than freedom at these times, and %s stays %s off. Move a burn or drop an aim"
                    .formatted(burns, aim.describe(), aim.format(miss));
        }
        String obstacle = String.valueOf(failure.getMessage());
        return "no solution%s: %s is still %s off%s"
                .formatted(
                        group.members().size() == 1 ? "" : " for " + burns + " together",
                        aim.describe(),
                        aim.format(miss),
                        obstacle.isEmpty()
                                ? ", and no burn comes closer. Change the aim or the time"
                                : ", and with a burn that would come closer " + obstacle);
    }
}
