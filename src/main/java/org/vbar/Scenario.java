package org.vbar;

import java.util.List;
import org.orekit.time.AbsoluteDate;
import org.vbar.simulation.Mission;

/** A valid scenario. Immutable, and safe to share between threads. */
public final class Scenario {
    private final Vbar vbar;
    private final org.vbar.scenario.Scenario inner;

    Scenario(Vbar vbar, org.vbar.scenario.Scenario inner) {
        this.vbar = vbar;
        this.inner = inner;
    }

    /** As shown in the results. */
    public String name() {
        return inner.name();
    }

    /** Mission elapsed time zero. */
    public AbsoluteDate epoch() {
        return inner.epoch();
    }

    /** What was doubtful in it, but no fault. */
    public List<String> warnings() {
        return inner.warnings();
    }

    /** As a file that {@code vbar run} takes, with the paths of its orbit files made absolute. */
    public String toYaml() {
        return inner.source().yaml();
    }

    /** Starts a changed copy. */
    public ScenarioBuilder toBuilder() {
        return new ScenarioBuilder(vbar, toYaml());
    }

    /**
     * Flies it without errors, on {@link Engine#OREKIT}.
     *
     * @throws VbarException if the mission cannot even start
     */
    public Flight fly() {
        return fly(Engine.OREKIT);
    }

    /**
     * Flies it without errors.
     *
     * @throws VbarException if the mission cannot even start
     */
    public Flight fly(Engine engine) {
        return VbarException.from(() -> new Flight(inner, engine.kind(), Mission::fly, List.of()));
    }

    /**
     * Sets up a study of so many flights under the scenario's dispersions.
     *
     * @throws IllegalArgumentException unless there are from 1 to 100 million samples
     */
    public Study study(int samples) {
        return new Study(inner, samples);
    }
}
