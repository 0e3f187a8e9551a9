package org.vbar.dynamics;

import org.orekit.time.AbsoluteDate;
import org.vbar.data.Almanac;
import org.vbar.dynamics.fast.FastDynamics;
import org.vbar.dynamics.orekit.OrekitDynamics;

/** The engines that a user can choose between. */
public enum EngineKind {
    OREKIT,
    FAST;

    /**
     * An engine for one environment. Making one is cheap but its first flights fill caches, so share it.
     *
     * @param epoch mission elapsed time zero
     * @throws org.vbar.data.MissingDataException if the environment needs more than the almanac holds
     */
    public Dynamics create(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        return switch (this) {
            case OREKIT -> new OrekitDynamics(almanac, environment, epoch);
            case FAST -> new FastDynamics(almanac, environment, epoch);
        };
    }
}
