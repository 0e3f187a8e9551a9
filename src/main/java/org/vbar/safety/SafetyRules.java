package org.vbar.safety;

import java.util.List;
import java.util.Optional;

/** A scenario's safety rules. The zones are listed from the outside in. */
public record SafetyRules(List<Zone> zones, Optional<Corridor> corridor, Optional<Passive> passive) {
    /** The place in the plan of a step that never comes. */
    public static final int NEVER = Integer.MAX_VALUE;
}
