package org.vbar;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.orbits.Orbit;
import org.orekit.utils.PVCoordinates;

/**
 * Builds a scenario in the words of the scenario file, so that every key is within reach and every quantity carries its
 * unit. Nothing is checked until {@link #build()}. For one thread at a time.
 */
public final class ScenarioBuilder {
    private final Vbar vbar;
    private final String base;
    private final List<String> settings = new ArrayList<>();

    ScenarioBuilder(Vbar vbar, String base) {
        this.vbar = vbar;
        this.base = base;
    }

    /**
     * Gives the target's state: the orbit's position and velocity at the orbit's own date, which need not be the epoch.
     * Its frame may come from any Orekit data context.
     */
    public ScenarioBuilder target(Orbit orbit) {
        return set("target.state", state(orbit));
    }

    /** Gives the chaser's state, as {@link #target} does the target's. */
    public ScenarioBuilder chaser(Orbit orbit) {
        return set("chaser.state", state(orbit));
    }

    /** Gives the whole plan, each step in YAML, as in {@code {name: Stop, type: match, at: {met: 2 h}}}. */
    public ScenarioBuilder plan(String... steps) {
        set("plan", "[]");
        for (int i = 0; i < steps.length; i++) {
            set("plan[" + i + "]", steps[i]);
        }
        return this;
    }

    /**
     * Changes one key as {@code --set} does, as in {@code set("plan.NC.aim.downrange", "-7 nmi")}.
     *
     * @param value in YAML; {@code "null"} takes the key away
     */
    public ScenarioBuilder set(String path, String value) {
        settings.add(path + "=" + value.stripIndent());
        return this;
    }

    /**
     * The scenario with the changes so far. The builder can be used further.
     *
     * @throws VbarException.BadInput with all its faults
     */
    public Scenario build() {
        return vbar.parse(base, settings);
    }

    private String state(Orbit orbit) {
        PVCoordinates state = orbit.getPVCoordinates(vbar.almanac().eme2000());
        return "{at: {utc: " + vbar.utc(orbit.getDate()) + "}, cartesian: {position: " + list(state.getPosition(), " m")
                + ", velocity: " + list(state.getVelocity(), " m/s") + "}}";
    }

    private static String list(Vector3D vector, String unit) {
        return List.of(vector.getX() + unit, vector.getY() + unit, vector.getZ() + unit)
                .toString();
    }
}
