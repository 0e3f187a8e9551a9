package org.vbar.mission;

import java.util.List;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.EngineKind;
import org.vbar.dynamics.Sunlight;
import org.vbar.dynamics.orekit.OrekitDynamics;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Guidance;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Setting;
import org.vbar.guidance.Step;
import org.vbar.guidance.Trigger;
import org.vbar.orbit.NoSolutionException;
import org.vbar.scenario.Scenario;

/** A scenario on an engine, ready to be flown any number of times, on any number of threads. */
public record Mission(Scenario scenario, Dynamics dynamics, Sunlight sunlight) {
    /** Under this many seconds, the fast engine takes longer to fill its tables than it would save. */
    private static final double LONG_PLAN = 12 * 3600;

    public static Mission of(Scenario scenario, EngineKind engine) {
        return new Mission(
                scenario,
                engine.create(scenario.almanac(), scenario.environment(), scenario.epoch()),
                new Sunlight(scenario.almanac(), scenario.epoch()));
    }

    /**
     * The nominal flight. A step that fails ends it, and the log says why.
     *
     * @throws NoSolutionException if a vehicle cannot even be brought to the start
     */
    public FlightLog fly() {
        return judge(fly(Avionics.nominal(this, Start.nominal(scenario, dynamics)), guidance()));
    }

    /**
     * Guidance for the nominal flight. On Orekit, a long plan is first solved on the fast engine, so that Orekit has
     * only to confirm and polish each burn.
     */
    public Guidance guidance() {
        if (!(dynamics instanceof OrekitDynamics) || !aimsFarAhead()) {
            return new Guidance();
        }
        Mission quick = of(scenario, EngineKind.FAST);
        Guidance sketch = Guidance.writingPlaybook();
        boolean flew = quick.fly(Start.nominal(scenario, quick.dynamics), sketch)
                .failure()
                .isEmpty();
        return flew ? Guidance.following(sketch.playbook()) : new Guidance();
    }

    private boolean aimsFarAhead() {
        List<Step> steps = scenario.plan().steps();
        return steps.stream().anyMatch(step -> step.trigger() instanceof Trigger.At at && at.time() > LONG_PLAN)
                && steps.stream()
                        .anyMatch(step -> step.action() instanceof Burn burn
                                && burn.aims().stream().anyMatch(aim -> aim.moment() instanceof Moment.AtStep));
    }

    /** Holds a flight to the scenario's safety rules, if it has any. A broken rule becomes its failure. */
    public FlightLog judge(FlightLog log) {
        return scenario.safety()
                .map(rules -> log.judged(new SafetyReview(scenario, dynamics, log).apply(rules)))
                .orElse(log);
    }

    /** A flight in a world that may differ from the scenario, which is all that guidance knows. */
    public FlightLog fly(World world, Guidance guidance) {
        return new Sequencer(setting(), scenario.plan(), world, guidance).fly();
    }

    /** The scenario's forces and vehicles as guidance sees them. For one flight on one thread. */
    public Setting setting() {
        return new Setting(
                new Remembering(dynamics),
                scenario.environment(),
                sunlight,
                scenario.chaser().body(),
                scenario.target().body());
    }
}
