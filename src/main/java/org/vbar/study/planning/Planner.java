package org.vbar.study.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.safety.SafetyRules;
import org.vbar.safety.Zone;
import org.vbar.scenario.Effect;
import org.vbar.simulation.Mission;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.Optimizer;
import org.vbar.units.Words;
import org.vbar.vehicle.Firing;

/** Finds the cheapest plan of a profile that meets a request, and flies that plan to be sure of it. For one thread. */
public final class Planner {
    /**
     * A plan and its flight.
     *
     * @param plan as YAML
     * @param successors for each old step that a safety rule names, the new step that takes its place, if one does
     * @param lowerBound what no plan to the same point at the same time can cost less than, if that can be shown
     * @param primer the primer vector by time, in the chaser's axes, as far as the burns were free to be chosen
     */
    public record Result(
            String plan,
            FlightRecord flight,
            Map<String, String> successors,
            Supplier<OptionalDouble> lowerBound,
            Supplier<SortedMap<Double, LocalVector>> primer) {}

    /** So many last legs that keep the safety rules are planned to, or fewer once some plans are safe. */
    private static final int LEGS_TRIED = 10;

    private static final int SAFE_PLANS = 3;

    private final Mission mission;
    private final GuidanceModel model;
    private final Origin origin;

    /** Sets up for the two orbits of a mission, whose own plan is not used. */
    public Planner(Mission mission) {
        this(mission, Origin.startOf(mission));
    }

    public Planner(Mission mission, Origin origin) {
        this.mission = mission;
        this.model = mission.model();
        this.origin = origin;
    }

    /**
     * Plans.
     *
     * @throws NoSolutionException with the reason, and with the nearest times that can be met
     */
    public Result plan(PlanRequest request) {
        try {
            return attempt(request);
        } catch (NoSolutionException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("\\.$", "") + ".";
            if (Refusal.isTimeless(e)) {
                throw new NoSolutionException("No plan: " + reason);
            }
            OtherTimes others = new OtherTimes(
                    request.arrival(),
                    origin,
                    time -> isLikely(request.arrivingAt(time)),
                    time -> costOf(request.arrivingAt(time)));
            throw new NoSolutionException(
                    "No plan arrives at MET " + Words.met(request.arrival()) + ": " + reason + " " + others.advice());
        }
    }

    /** As {@link #plan}, but a refusal gives only the reason, without the costly search for other times. */
    public Result attempt(PlanRequest request) {
        Draft own = draft(request);
        Draft best = request.profile() == Profile.OPTIMAL ? orCheaper(own, request) : own;
        return new Result(
                best.written().yaml(),
                FlightRecord.of(best.scenario(), best.log()),
                best.successors(),
                () -> lowerBound(task(request), best.cost()),
                best.primer());
    }

    private Task task(PlanRequest request) {
        return new Task(request, origin, model);
    }

    private Draft draft(PlanRequest request) {
        Task task = task(request);
        requirePossible(task);
        Prover prover = new Prover(mission, task);
        Draft draft = request.profile() == Profile.LOW_THRUST
                ? new ThrustPlanner(task).plan(prover)
                : new BurnPlanner(task, endgame(task)).plan(prover);
        if (draft.isSafe()) {
            return draft;
        }
        boolean free = request.profile() == Profile.OPTIMAL || request.profile() == Profile.DIRECT;
        Optional<Draft> safe = free ? byASafeLeg(task, prover) : Optional.empty();
        return safe.orElseThrow(() -> Refusal.ever(
                "none was found that keeps the safety rules. In the cheapest, %s: %s. Move the end point with --to%s, or ease that rule"
                        .formatted(
                                draft.log().failure().orElseThrow().step(),
                                draft.log().failure().orElseThrow().reason().replaceFirst("\\.$", ""),
                                free ? "" : ", use --profile optimal")));
    }

    private Optional<Draft> byASafeLeg(Task task, Prover prover) {
        SafetyRules rules = mission.scenario().safety().orElseThrow();
        double settling = endgame(task).settling();
        Function<List<LastLeg>, Optional<Draft>> best = legs -> legs.stream()
                .filter(leg -> prover.allows(leg.last()))
                .limit(LEGS_TRIED)
                .flatMap(leg -> safePlan(task, () -> leg).stream())
                .limit(SAFE_PLANS)
                .min(Draft.BEST_FIRST);
        return best.apply(LastLeg.straight(task, rules, settling))
                .or(() -> best.apply(LastLeg.bySafetyEllipse(task, rules, settling)));
    }

    private Optional<Draft> safePlan(Task task, Supplier<Endgame> endgame) {
        try {
            return new BurnPlanner(task, endgame.get())
                    .planIfAny(new Prover(mission, task))
                    .filter(Draft::isSafe);
        } catch (NoSolutionException none) {
            return Optional.empty();
        }
    }

    private static Endgame endgame(Task task) {
        return switch (task.request().profile()) {
            case SHUTTLE -> StableOrbit.of(task);
            case COELLIPTIC -> CoellipticApproach.of(task);
            case DIRECT -> Arrival.direct(task);
            case OPTIMAL, LOW_THRUST -> Arrival.cheapest(task);
        };
    }

    private void requirePossible(Task task) {
        PlanRequest request = task.request();
        if (request.arrival() <= origin.time()) {
            throw Refusal.then("the chaser is not free to burn until MET " + Words.met(origin.time()));
        }
        State end = task.end();
        if (!origin.chaser().isBound() || !end.isBound()) {
            throw Refusal.ever("the planner joins closed orbits, and the %s's is open"
                    .formatted(end.isBound() ? "chaser" : "end point"));
        }
        double least = Optimizer.betweenShapes(origin.chaser(), end);
        if (least > task.budget()
                && (model.environment().equals(model.environment().gravityAlone(0, 0))
                        || least > 2 * task.budget() + 0.01 * end.speed())) {
            throw Refusal.ever(
                    "whatever the time, changing the orbit's size and shape alone takes %s, against a budget of %s. Raise the budget"
                            .formatted(Words.speed(origin.spent() + least), Words.speed(request.budget())));
        }
        LocalVector at = request.end().position();
        for (Zone zone : mission.scenario().safety().map(SafetyRules::zones).orElse(List.of())) {
            if (zone.entry() == SafetyRules.NEVER && at.over(zone.semiAxes()).norm() < 1) {
                throw Refusal.ever(
                        "the end point is inside the %s, which no step opens. Move it with --to, or give safety.%s an entry"
                                .formatted(zone.rule().label(), zone.rule().key()));
            }
        }
    }

    /** A search may miss what another profile's finds, and any plan to the same point will do. */
    private Draft orCheaper(Draft own, PlanRequest request) {
        Draft best = own;
        for (Profile other : List.of(Profile.DIRECT, Profile.SHUTTLE, Profile.COELLIPTIC)) {
            Task task = task(request.by(other, best.cost() * (1 - 1e-6)));
            best = safePlan(task, () -> endgame(task)).orElse(best);
        }
        return best;
    }

    private OptionalDouble lowerBound(Task task, double cost) {
        if (origin.events().stream().anyMatch(event -> event.effect() instanceof Effect.OnVehicle)) {
            return OptionalDouble.empty();
        }
        Limits none = new Limits(task.floor(), 0, 0, Firing.IDEAL, Limits.Ending.FREE);
        return new Optimizer(model, origin.chaser(), task.end(), none)
                .lowerBound(cost - origin.spent()).stream()
                        .map(bound -> bound + origin.spent())
                        .findFirst();
    }

    private boolean isLikely(PlanRequest request) {
        try {
            Task task = task(request);
            if (request.arrival() <= origin.time()) {
                return false;
            }
            return request.profile() == Profile.LOW_THRUST
                    ? new ThrustPlanner(task).isPossible() && costOf(request).isPresent()
                    : new BurnPlanner(task, endgame(task)).isLikely();
        } catch (NoSolutionException e) {
            return false;
        }
    }

    private OptionalDouble costOf(PlanRequest request) {
        try {
            return OptionalDouble.of(draft(request).cost());
        } catch (NoSolutionException e) {
            return OptionalDouble.empty();
        }
    }
}
