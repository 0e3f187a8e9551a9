package org.vbar.plan;

import java.util.List;
import java.util.Set;
import org.vbar.orbit.Axis;

/** A burn that the corrector has no part in: its guess is what is flown. */
public interface OpenLoopBurn extends Burn {
    @Override
    default Set<Axis> freeAxes() {
        return Set.of();
    }

    @Override
    default List<Aim> aims() {
        return List.of();
    }
}
