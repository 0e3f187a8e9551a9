package org.vbar;

import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.vbar.simulation.Mission;
import org.vbar.study.windows.WindowQuery;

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

    /**
     * Sets up a search for a new plan, in place of this scenario's own.
     *
     * @param arrival the mission elapsed time at which to arrive
     * @throws IllegalArgumentException unless that is from a second to a year
     */
    public Planning planning(double arrival) {
        return new Planning(this, arrival);
    }

    /** Sets up a search for the chaser's launch windows. */
    public WindowSearch windows() {
        return new WindowSearch(inner, WindowQuery.USUAL);
    }

    /**
     * Sets up flights over a grid of values.
     *
     * @param variations each as {@code --vary} takes it, such as {@code "chaser.mass=7 t..9 t/5"}
     * @throws VbarException.BadInput if one has neither that form nor that of a list
     */
    public Sweep sweep(String... variations) {
        return new Sweep(this, variations, Optional.empty());
    }

    /**
     * Sets up a search for a small probability under the scenario's dispersions and events.
     *
     * @param hazard as {@code --of} takes it, such as {@code "total_dv_mps>62"} or {@code "keep_out"}
     */
    public Risk risk(String hazard) {
        return new Risk(inner, hazard);
    }

    Vbar vbar() {
        return vbar;
    }

    org.vbar.scenario.Scenario inner() {
        return inner;
    }
}
