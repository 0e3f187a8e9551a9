package org.vbar.study.planning;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.vbar.dispersion.Actuator;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;
import org.vbar.plan.Plan;
import org.vbar.propagation.Apsides;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Search;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.World;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.targeting.Guidance;
import org.vbar.units.Words;
import org.vbar.vehicle.RocketEngine;

/** Flies a plan as it is written, and holds it to all that was asked. */
record Prover(Mission mission, Task task) {
    /** A burn may last this part of a revolution. */
    private static final double LONGEST_BURN = 0.1;

    /** The flight ends within so many metres, and so many m/s, of the end point. */
    private static final double ARRIVED = 1;

    private static final double AT_REST = 0.01;

    /**
     * Flies a plan.
     *
     * @throws NoSolutionException if it fails for any other reason than the floor or a safety rule
     */
    Draft fly(WrittenPlan written) {
        Scenario scenario = bare().withPlan(written.plan(mission.scenario().usualFiring()))
                .withEvents(task.origin().events());
        FlightLog log =
                mission.with(scenario).fly(NominalWorld.nominal(scenario, mission.propagator()), new Guidance());
        log.steps().stream().skip(task.origin().kept().size()).forEach(this::requireShort);
        if (log.failure().isPresent()) {
            throw Refusal.then("the plan fails at " + log.failure().get().step() + ": "
                    + log.failure().get().reason());
        }
        RelativeState last = log.relative(log.end());
        double off = last.position().minus(task.request().end().position()).norm();
        if (off > ARRIVED
                || last.velocity().minus(task.request().end().velocity()).norm() > AT_REST) {
            throw Refusal.then("the plan ends " + Words.length(off) + " from the end point");
        }
        if (log.totalDv() > task.request().budget()) {
            throw Refusal.then(overBudget(log.totalDv(), task.request()));
        }
        Openings openings = new Openings(mission.scenario(), task.origin(), log);
        Mission judged = mission.with(scenario.withSafety(openings.rulesFor(scenario.plan())));
        return new Draft(written, judged.scenario(), judged.judge(log), openings.successors(), TreeMap::new);
    }

    private Scenario bare() {
        return mission.scenario().withoutEvents().withSafety(Optional.empty());
    }

    /** Whether the rules allow a coast from a state to the end point and a stop there, whatever came before. */
    boolean allows(State from) {
        PlannedStep stop = PlannedStep.match(
                "Arrive",
                PlannedStep.When.at(task.request().arrival()),
                task.request().end().velocity());
        Scenario scenario = bare().withPlan(new Plan(List.of(stop.step(task.firing())), Optional.empty()));
        Pair pair = new Pair(
                mission.propagator().coast(from, scenario.chaser().surfaces()),
                task.origin().target());
        World world = new World(
                from.time(),
                List.of(),
                pair.chaser(),
                pair.target(),
                pair,
                scenario.chaser().surfaces(),
                scenario.target().surfaces(),
                Double.POSITIVE_INFINITY,
                Actuator.PERFECT,
                Navigator.PERFECT,
                List.of());
        Mission leg = mission.with(scenario.withSafety(Openings.allOpen(mission.scenario())));
        return leg.judge(leg.fly(world, new Guidance())).failure().isEmpty();
    }

    static String overBudget(double cost, PlanRequest request) {
        return "the cheapest plan found costs %s against a budget of %s"
                .formatted(Words.speed(cost), Words.speed(request.budget()));
    }

    private void requireShort(FlownStep step) {
        for (Delivery.OfBurn burn : step.burns()) {
            RocketEngine engine = task.firing().engineFor(burn.size());
            double seconds = Double.isInfinite(engine.thrust())
                    ? 0
                    : engine.durationOf(burn.size(), burn.coasting().mass());
            if (seconds > LONGEST_BURN * burn.coasting().period()) {
                throw Refusal.then(
                        "the engine is too weak for the profile: %s, of %s, would last %s, which is over a tenth of a revolution. Use --profile optimal or low_thrust"
                                .formatted(step.step().name(), Words.speed(burn.size()), Words.duration(seconds)));
            }
        }
    }

    /** How far a flight goes under the floor. A chaser that starts under it is given time to get above it. */
    double depthBelowFloor(FlightLog log) {
        Limits.Floor floor = task.floor();
        double from = task.origin().time();
        if (floor.meanwhile() < floor.altitude()) {
            from = Search.sweep(log.chaser(), from, floor.grace() + 0.1, log.end());
        }
        double lowest = floor.altitude();
        for (double time = Math.max(
                        from, task.origin().time() + task.origin().chaser().period());
                time < log.end();
                time += Search.secondsPerRadian(log.chaser().at(time)) / 8) {
            lowest = Math.min(lowest, log.chaser().at(time).altitude());
        }
        for (FlownStep step : log.steps()) {
            if (step.time() >= from && step.dv() > 0) {
                lowest = Math.min(
                        lowest,
                        Apsides.of(log.chaser().from(step.end()), step.end()).perigee());
            }
        }
        return floor.altitude() - lowest;
    }
}
