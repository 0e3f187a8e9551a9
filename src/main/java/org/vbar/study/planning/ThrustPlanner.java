package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.Spiral;
import org.vbar.steps.thrust.ThrustObjective;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.study.planning.transfer.Optimizer;
import org.vbar.study.planning.transfer.Route;
import org.vbar.units.Words;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.RocketEngine;

/**
 * Plans with continuous thrust. The low-thrust intercept can be the whole plan, and then finds its own spirals and drift. It
 * knows no floor, so the core's routes above the floor are tried too: a spiral to the route's orbit, a drift, and the intercept.
 */
final class ThrustPlanner {
    private static final int ROUTES = 2;

    /** The intercept gets this many times the thrusting time that is left to it, and some revolutions more. */
    private static final double AMPLE = 1.4;

    private static final double SPARE_REVOLUTIONS = 2;

    /** The spiral to a drift orbit, and when the intercept takes over. */
    private record Drift(double radius, double spiral, double until) {}

    private final Task task;
    private final Optimizer optimizer;
    private final double acceleration;

    ThrustPlanner(Task task) {
        this.task = task;
        this.acceleration =
                task.firing().engines().get(0).thrust() / task.origin().chaser().mass();
        if (Double.isInfinite(acceleration)) {
            throw Refusal.ever("the low_thrust profile needs an engine. Give the chaser engines");
        }
        this.optimizer = new Optimizer(
                task.model(),
                task.origin().chaser(),
                task.end(),
                new Limits(task.floor(), 0, 0, Firing.IDEAL, Limits.Ending.FREE));
    }

    /** Whether burns of any size would be within the budget, and within what the engine can give in the time. */
    boolean isPossible() {
        RocketEngine engine = task.firing().engines().get(0);
        double most = task.budget();
        double seconds = task.request().arrival() - task.origin().time();
        return !optimizer.isOutOfReach(most)
                && optimizer.search(true).stream()
                        .anyMatch(sketch -> sketch.cost() < most
                                && engine.durationOf(
                                                sketch.cost(),
                                                task.origin().chaser().mass())
                                        < seconds);
    }

    Draft plan(Prover prover) {
        List<Draft> drafts = new ArrayList<>();
        List<NoSolutionException> failures = new ArrayList<>();
        Consumer<WrittenPlan> attempt = written -> {
            try {
                Draft draft = prover.fly(written);
                double depth = prover.depthBelowFloor(draft.log());
                if (depth > 0) {
                    throw Refusal.then("getting there in time takes the perigee down to %s, below the floor of %s"
                            .formatted(
                                    Words.length(task.request().floor() - depth, 1000),
                                    Words.length(task.request().floor())));
                }
                drafts.add(draft);
            } catch (NoSolutionException e) {
                failures.add(e);
            }
        };
        attempt.accept(written(Optional.empty(), ThrustObjective.LEAST_PROPELLANT));
        if (drafts.isEmpty() && isPossible()) {
            optimizer.routes().stream()
                    .limit(ROUTES)
                    .flatMap(route -> drift(route).stream())
                    .forEach(drift -> attempt.accept(written(Optional.of(drift), ThrustObjective.LEAST_PROPELLANT)));
        }
        return drafts.stream().min(Draft.BEST_FIRST).orElseThrow(() -> failures.get(0));
    }

    /** The circle on which the chaser travels a route's angle, if it spirals there and back; absent if there is no time to drift. */
    private Optional<Drift> drift(Route route) {
        CentralBody body = task.origin().chaser().body();
        double from = task.origin().chaser().semiMajorAxis();
        double to = task.end().semiMajorAxis();
        double seconds = task.request().arrival() - task.origin().time();
        double wanted = Math.pow(route.radius(), -1.5) * seconds;
        double radius = route.radius();
        double out = 0;
        double back = 0;
        for (int round = 0; round < 20; round++) {
            out = new Spiral(body, from, radius, 0).total() / acceleration;
            back = new Spiral(body, radius, to, 0).total() / acceleration;
            double drifting =
                    wanted - out * Math.pow((from + radius) / 2, -1.5) - back * Math.pow((radius + to) / 2, -1.5);
            if (!(out + back < seconds && drifting > 0)) {
                return Optional.empty();
            }
            radius = (radius + Math.pow(drifting / (seconds - out - back), -1 / 1.5)) / 2;
        }
        double left = Math.max(back, route.cost() / acceleration - out);
        double until = Math.max(
                out + 60,
                seconds - AMPLE * left - SPARE_REVOLUTIONS * task.origin().period());
        return out > 60 && until < seconds - left
                ? Optional.of(new Drift(radius, out, task.origin().time() + until))
                : Optional.empty();
    }

    private WrittenPlan written(Optional<Drift> drift, ThrustObjective objective) {
        PlanLayout layout = new PlanLayout(task);
        Origin origin = task.origin();
        double start = Math.ceil(origin.time());
        drift.ifPresent(way -> layout.add(
                "Spirals to an altitude of about %s, and drifts there."
                        .formatted(
                                Words.length(way.radius - origin.chaser().body().radius(), 1000)),
                steady(PlannedStep.spiral(
                        origin.fresh("Spiral"),
                        PlannedStep.When.at(start),
                        way.radius > origin.chaser().semiMajorAxis(),
                        Figure.minutes(way.spiral / 60)))));
        layout.add(
                "Thrusts at full or not at all: spirals and drifts, as guidance finds cheapest.",
                steady(PlannedStep.lowThrust(
                        origin.fresh("Close"),
                        PlannedStep.When.at(
                                drift.map(way -> Math.ceil(way.until)).orElse(start)),
                        task.request().end(),
                        origin.fresh("Arrive"),
                        objective)));
        layout.add(
                "",
                PlannedStep.mark(
                        origin.fresh("Arrive"),
                        PlannedStep.When.at(task.request().arrival())));
        return layout.written();
    }

    /** Continuous thrust is the same whether the scenario's burns are finite or not. */
    private PlannedStep steady(PlannedStep step) {
        return step.fired(task.firing().asImpulse(), List.of());
    }
}
