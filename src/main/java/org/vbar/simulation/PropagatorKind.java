package org.vbar.simulation;

import java.util.Locale;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.fast.FastPropagator;
import org.vbar.propagation.orekit.OrekitPropagator;

/** The engines that a user can choose between. */
public enum PropagatorKind {
    OREKIT,
    FAST;

    /**
     * An engine for one environment. Making one is cheap but its first flights fill caches, so share it.
     *
     * @param epoch mission elapsed time zero
     * @throws org.vbar.environment.MissingDataException if the environment needs more than the almanac holds
     */
    public Propagator create(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        return switch (this) {
            case OREKIT -> new OrekitPropagator(almanac, environment, epoch);
            case FAST -> new FastPropagator(almanac, environment, epoch);
        };
    }

    /** The spelling after {@code --engine}, and in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
