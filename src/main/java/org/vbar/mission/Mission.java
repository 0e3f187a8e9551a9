package org.vbar.mission;

import java.util.function.Consumer;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.EngineKind;
import org.vbar.dynamics.Sunlight;
import org.vbar.guidance.Guidance;
import org.vbar.guidance.Setting;
import org.vbar.orbit.NoSolutionException;
import org.vbar.scenario.Scenario;

/** A scenario on an engine, ready to be flown any number of times, on any number of threads. */
public record Mission(Scenario scenario, Dynamics dynamics, Sunlight sunlight) {
    /** The notice is called if the engine has to fall back to another. */
    public static Mission of(Scenario scenario, EngineKind engine, Consumer<String> notice) {
        return new Mission(
                scenario,
                engine.create(scenario.almanac(), scenario.environment(), scenario.epoch(), notice),
                new Sunlight(scenario.almanac(), scenario.epoch()));
    }

    /**
     * The nominal flight. A step that fails ends it, and the log says why.
     *
     * @throws NoSolutionException if a vehicle cannot even be brought to the start
     */
    public FlightLog fly() {
        return judge(fly(Avionics.nominal(this, Start.nominal(scenario, dynamics)), new Guidance()));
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
