package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Apsides;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.Optimizer;
import org.vbar.study.planning.transfer.Sketch;
import org.vbar.study.planning.transfer.SketchFlight;
import org.vbar.units.Words;

/** Plans with burns: the core's transfer to a terminal's gate, and then that endgame. */
final class BurnPlanner {
    /** Kept above the floor, in safe altitudes. */
    private static final double FLOOR_MARGIN = 0.003;

    private static final int FLOOR_ROUNDS = 3;

    /** What the mean orbits' cost may be off by, as a part of itself, where there is more than a point mass. */
    private static final double DOUBT = 0.03;

    private static final int PRIMER_POINTS = 6000;

    private final Task task;
    private final Endgame endgame;
    private final Limits limits;
    private final Optimizer optimizer;

    BurnPlanner(Task task, Endgame endgame) {
        this.task = task;
        this.endgame = endgame;
        this.limits = new Limits(task.floor(), task.spacing(), endgame.settling(), task.firing(), endgame.ending());
        State gate = endgame.gate();
        double perigee = Apsides.of(
                        task.model().propagator().coast(gate, task.model().chaser()), gate.time())
                .perigee();
        if (perigee < task.request().floor()) {
            throw Refusal.ever(
                    "the last steps of the %s profile are on an orbit with a perigee of %s, under the floor of %s. Lower the floor"
                            .formatted(
                                    task.request().profile().key(),
                                    Words.length(perigee),
                                    Words.length(task.request().floor())));
        }
        this.optimizer = new Optimizer(task.model(), task.origin().chaser(), gate, limits);
    }

    /** Whether a quick search on mean orbits finds a way within the budget. */
    boolean isLikely() {
        double budget = task.budget() - endgame.cost();
        return !optimizer.isOutOfReach(budget)
                && optimizer
                        .suitToEngine(optimizer.search(true).stream()
                                .filter(sketch -> sketch.cost() < budget)
                                .toList())
                        .stream()
                        .anyMatch(sketch -> sketch.cost() < budget);
    }

    /**
     * The cheapest plan that keeps the safety rules, or if none does the cheapest.
     *
     * @throws NoSolutionException with the reason that binds
     */
    Draft plan(Prover prover) {
        return plan(prover, optimizer.search(false));
    }

    /** As {@link #plan}, but absent where nothing is within the budget, which spares the search for the reason. */
    Optional<Draft> planIfAny(Prover prover) {
        if (endgame.cost() > task.budget()) {
            return Optional.empty();
        }
        List<Sketch> ideal = optimizer.search(false);
        return ideal.stream().anyMatch(this::mayFit) ? Optional.of(plan(prover, ideal)) : Optional.empty();
    }

    private Draft plan(Prover prover, List<Sketch> ideal) {
        List<Sketch> affordable = ideal.stream().filter(this::mayFit).toList();
        if (affordable.isEmpty()) {
            throw Refusal.then(whyNone(ideal));
        }
        List<Sketch> sketches = optimizer.suitToEngine(affordable);
        if (sketches.isEmpty() || !mayFit(sketches.get(0))) {
            throw Refusal.then(whyTooWeak(affordable.get(0), sketches));
        }
        List<Draft> drafts = new ArrayList<>();
        List<NoSolutionException> failures = new ArrayList<>();
        double toBeat = Double.POSITIVE_INFINITY;
        for (Sketch sketch : sketches) {
            if (mayFit(sketch) && sketch.cost() < toBeat) {
                try {
                    Draft draft = prove(sketch, prover);
                    drafts.add(draft);
                    // A sketch that the full dynamics made dearer may yet lose to the next.
                    toBeat = !draft.isSafe()
                            ? toBeat
                            : Math.min(
                                    toBeat,
                                    0.997 * (draft.cost() - task.origin().spent()) - 2 * endgame.cost());
                } catch (NoSolutionException e) {
                    failures.add(e);
                }
            }
        }
        return drafts.stream().min(Draft.BEST_FIRST).orElseThrow(() -> failures.get(0));
    }

    private boolean mayFit(Sketch sketch) {
        return sketch.cost() * (task.model().environment().j2() == 0 ? 1 : 1 - DOUBT) + endgame.cost() <= task.budget();
    }

    /** If the plan as written dips below the floor after all, it is settled again with more room. */
    private Draft prove(Sketch sketch, Prover prover) {
        double step = FLOOR_MARGIN * task.origin().chaser().body().safeAltitude();
        double margin = step;
        for (int round = 0; round < FLOOR_ROUNDS; round++) {
            SketchFlight flown = optimizer.settle(sketch, margin);
            PlanLayout layout = new PlanLayout(task);
            endgame.layOut(layout, flown);
            Draft draft = prover.fly(layout.written());
            double depth = prover.depthBelowFloor(draft.log());
            if (depth <= 0) {
                return draft.withPrimer(() -> optimizer.primer(flown, PRIMER_POINTS));
            }
            margin += depth + step;
        }
        throw Refusal.then("the plan does not stay above the floor of "
                + Words.length(task.request().floor()));
    }

    /** Looks again without the floor, to tell whether that is what binds. */
    private String whyNone(List<Sketch> found) {
        PlanRequest request = task.request();
        String costs = found.isEmpty()
                ? ""
                : Prover.overBudget(task.origin().spent() + found.get(0).cost() + endgame.cost(), request);
        if (found.isEmpty()
                && endgame.gate().time() - task.origin().time()
                        < limits.settling()
                                + Math.max(limits.spacing(), limits.ending().quiet())) {
            return "two burns, "
                    + Words.duration(Math.max(limits.spacing(), limits.ending().quiet()))
                    + " apart, do not fit in the time";
        }
        double bottom = -0.9 * task.origin().chaser().body().radius();
        Optimizer free = new Optimizer(
                task.model(),
                task.origin().chaser(),
                endgame.gate(),
                limits.withFloor(new Limits.Floor(bottom, 0, bottom)));
        Optional<Sketch> low = free.search(false).stream()
                .findFirst()
                .filter(sketch -> (found.isEmpty() || mayFit(sketch)) && free.lowestPerigee(sketch) < request.floor());
        if (low.isEmpty()) {
            return found.isEmpty() ? "no transfer between the two orbits was found that fits in the time" : costs;
        }
        double perigee = free.lowestPerigee(low.get());
        return "getting there in time takes the perigee "
                + (perigee > 0 ? "down to " + Words.length(perigee, 1000) : "under the ground")
                + ", below the floor of " + Words.length(request.floor())
                + (found.isEmpty() ? "" : "; above the floor, " + costs);
    }

    private String whyTooWeak(Sketch ideal, List<Sketch> suited) {
        String start = "the engine is too weak: the transfer takes %s, which is %s of thrust"
                .formatted(Words.speed(ideal.cost()), Words.duration(task.durationOf(ideal.cost())));
        if (!suited.isEmpty()) {
            return start + ". In burns that it can make, "
                    + Prover.overBudget(task.origin().spent() + suited.get(0).cost() + endgame.cost(), task.request());
        }
        int passes = optimizer.passesFor(ideal);
        String advice = ". Use --profile low_thrust";
        if (passes > Optimizer.MOST_BURNS) {
            return start + ", or %s burns where a plan may have %s".formatted(passes, Optimizer.MOST_BURNS) + advice;
        }
        return start + ", and no way was found to fit its " + passes + " burns into the time" + advice;
    }
}
