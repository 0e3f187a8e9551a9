package org.vbar.plan;

import java.util.Locale;
import org.vbar.orbit.NoSolutionException;
import org.vbar.propagation.TrajectoryEndException;

/** The kinds of mission failure, by which a study counts its failed samples. */
public enum Cause {
    NO_SOLUTION,
    NO_TRIGGER,
    OUT_OF_ORDER,
    OVERLAP,
    OUT_OF_PROPELLANT,
    REENTRY,
    IMPACT,
    END_OF_EPHEMERIS,
    SAFETY,
    PASSIVE_SAFETY,
    NO_CONTACT,
    CLOSING_SPEED,
    LATERAL_OFFSET,
    LATERAL_SPEED,
    CAPTURE_BOX,
    CAPTURE_SPEED,
    OFF_AIM,
    OFF_COURSE,
    ENGINE_FAILURE,
    ABORTED;

    public static Cause of(NoSolutionException failure) {
        if (failure instanceof MissionException mission) {
            return mission.kind();
        }
        if (failure instanceof TrajectoryEndException end) {
            return switch (end.reason()) {
                case REENTRY -> REENTRY;
                case IMPACT -> IMPACT;
                case NO_MASS -> OUT_OF_PROPELLANT;
                case END_OF_DATA -> END_OF_EPHEMERIS;
            };
        }
        return NO_SOLUTION;
    }

    /** The spelling in results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
