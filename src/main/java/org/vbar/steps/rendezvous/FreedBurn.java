package org.vbar.steps.rendezvous;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Phase;

/**
 * A burn with more components set free, for as many more aims.
 *
 * @param start where the corrector is to start from, in place of the burn's own guess
 */
public record FreedBurn(Burn burn, Set<Axis> extraAxes, List<Aim> extraAims, Optional<LocalVector> start)
        implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        Set<Axis> axes = EnumSet.copyOf(burn.freeAxes());
        axes.addAll(extraAxes);
        return axes;
    }

    @Override
    public List<Aim> aims() {
        List<Aim> aims = new ArrayList<>(burn.aims());
        aims.addAll(extraAims);
        return aims;
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        return start.orElseGet(() -> burn.guess(belief, time));
    }

    @Override
    public Phase phase(double range) {
        return burn.phase(range);
    }
}
