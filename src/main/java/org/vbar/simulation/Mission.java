package org.vbar.simulation;

import java.util.ArrayList;
import java.util.List;
import org.vbar.environment.Sunlight;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Burn;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Search;
import org.vbar.propagation.nearby.NearbyPropagator;
import org.vbar.propagation.orekit.OrekitPropagator;
import org.vbar.safety.SafetyRules;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.targeting.Guidance;

/**
 * A scenario that is ready to be flown any number of times, on any number of threads.
 *
 * @param propagator flies the truth
 * @param onBoard flies what the chaser believes, and guidance's rehearsals
 */
public record Mission(
        Scenario scenario, PropagatorKind kind, Propagator propagator, Propagator onBoard, Sunlight sunlight) {
    /** Under this many seconds, the fast engine takes longer to fill its tables than it would save. */
    private static final double LONG_PLAN = 12 * 3600;

    /** A range in metres, and an eccentricity. */
    private static final double FAR = 100e3;

    private static final double ROUND = 0.05;

    public static Mission of(Scenario scenario, PropagatorKind kind) {
        Propagator propagator = kind.create(scenario.almanac(), scenario.environment(), scenario.epoch());
        return new Mission(
                scenario,
                kind,
                propagator,
                propagator,
                new Sunlight(scenario.almanac(), scenario.environment().body(), scenario.epoch()));
    }

    /** Another plan for the same vehicles, on the propagators that this mission has already warmed up. */
    public Mission withPlan(Plan plan) {
        return with(scenario.withPlan(plan));
    }

    /** A scenario with the same epoch and environment, on the same propagators. */
    public Mission with(Scenario other) {
        return new Mission(other, kind, propagator, onBoard, sunlight);
    }

    /** The same truth, with guidance on a propagator of its own. */
    public Mission withOnBoard(Propagator other) {
        return new Mission(scenario, kind, propagator, other, sunlight);
    }

    /** With guidance on tables about a flight, which most flights like it can use. For the fast engine alone. */
    public Mission near(FlightLog known) {
        if (kind != PropagatorKind.FAST) {
            return this;
        }
        List<NearbyPropagator.KnownCoast> coasts = new ArrayList<>();
        coasts.add(new NearbyPropagator.KnownCoast(
                known.target().at(known.start()), scenario.target().surfaces(), known.end()));
        State from = known.world().chaser().at(known.start());
        for (Delivery delivery : known.steps().stream()
                .flatMap(step -> step.deliveries().stream())
                .toList()) {
            coasts.add(new NearbyPropagator.KnownCoast(
                    from, scenario.chaser().surfaces(), delivery.manoeuvre().start()));
            from = delivery.after();
        }
        coasts.add(new NearbyPropagator.KnownCoast(from, scenario.chaser().surfaces(), known.end()));
        // The drifts after failed burns stay near the target's orbit, but under the chaser's drag.
        State beside = known.target().at(known.start()).withMass(from.mass());
        scenario.safety()
                .flatMap(SafetyRules::passive)
                .ifPresent(passive -> coasts.add(new NearbyPropagator.KnownCoast(
                        beside, scenario.chaser().surfaces(), known.end() + passive.duration() + 2 * beside.period())));
        return withOnBoard(NearbyPropagator.around(propagator, coasts));
    }

    /**
     * The same mission on Orekit, to check flights like a known one by. Orekit's usual steps are short for the sake of
     * millimetres in the relative motion, so they are made longer for as long as the vehicles are far apart.
     */
    public Mission onOrekitLike(FlightLog known) {
        double time = known.start();
        while (time < known.end()
                && areFarAndRound(known.chaser().at(time), known.target().at(time))) {
            time += Search.secondsPerRadian(known.target().at(time)) / 4;
        }
        Propagator orekit = new OrekitPropagator(scenario.almanac(), scenario.environment(), scenario.epoch())
                .stridingUntil(time == known.start() ? Double.NEGATIVE_INFINITY : Math.min(time, known.end()));
        return new Mission(scenario, PropagatorKind.OREKIT, orekit, orekit, sunlight);
    }

    private static boolean areFarAndRound(State chaser, State target) {
        return chaser.position().distance(target.position()) > FAR
                && Math.max(chaser.eccentricity(), target.eccentricity()) < ROUND;
    }

    /** The nominal flight. A step that fails ends it, and the log says why.
     *
     * @throws NoSolutionException if a vehicle cannot even be brought to the start
     */
    public FlightLog fly() {
        return judge(fly(NavigatorFactory.nominal(this, NominalWorld.nominal(scenario, propagator)), guidance()));
    }

    /**
     * Guidance for the nominal flight. On Orekit, a long plan is first solved on the fast engine, so that Orekit has
     * only to confirm and polish each burn.
     */
    public Guidance guidance() {
        if (kind != PropagatorKind.OREKIT || !aimsFarAhead()) {
            return new Guidance();
        }
        Mission quick = of(scenario.withoutSurprises(), PropagatorKind.FAST);
        Guidance sketch = Guidance.keepingWarmStart();
        boolean flew = quick.fly(NominalWorld.nominal(quick.scenario, quick.propagator), sketch)
                .failure()
                .isEmpty();
        return flew ? Guidance.following(sketch.warmStart()) : new Guidance();
    }

    private boolean aimsFarAhead() {
        List<Step> steps = scenario.plan().steps();
        return steps.stream().anyMatch(step -> step.trigger() instanceof Trigger.At at && at.time() > LONG_PLAN)
                && steps.stream()
                        .anyMatch(step -> step.burn().filter(Burn::aimsAtAStep).isPresent());
    }

    /** Holds a flight to the scenario's safety rules, if it has any. A broken rule becomes its failure. */
    public FlightLog judge(FlightLog log) {
        return scenario.safety()
                .map(rules -> log.judged(new SafetyReview(this, log).apply(rules)))
                .orElse(log);
    }

    /** A flight in a world that may differ from the scenario, which is all that guidance knows. */
    public FlightLog fly(World world, Guidance guidance) {
        GuidanceModel model = model();
        if (onBoard.equals(propagator)) {
            // One cache then serves both, and an arc that is flown as it was rehearsed is integrated once.
            return new Sequencer(scenario, model.propagator(), model, world, guidance).fly();
        }
        return new Sequencer(scenario, propagator, model, world.withPlanned(foreseen(world)), guidance).fly();
    }

    private Pair foreseen(World world) {
        Pair planned = world.planned();
        Vehicle target = scenario.target();
        return new Pair(
                onBoard.coast(
                        planned.chaser().at(world.start()), scenario.chaser().surfaces()),
                target.state().followsEphemeris()
                        ? planned.target()
                        : onBoard.coast(planned.target().at(world.start()), target.surfaces()));
    }

    /** The scenario's forces and vehicles as guidance sees them. For one flight on one thread. */
    public GuidanceModel model() {
        return new GuidanceModel(
                new CachingPropagator(onBoard),
                scenario.environment(),
                sunlight,
                scenario.chaser().surfaces(),
                scenario.target().surfaces());
    }
}
