package org.vbar.steps.orbit;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Aim;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.Pilot;

/** The last burn of a transfer, which looks at its cutoff whether the transfer has done what it was for. */
record CheckedBurn(Burn burn, Function<Encounter, List<Deviation>> check) implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return burn.freeAxes();
    }

    @Override
    public List<Aim> aims() {
        return burn.aims();
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        return burn.guess(belief, time);
    }

    @Override
    public List<Deviation> deviations(Supplier<Encounter> cutoff) {
        return check.apply(cutoff.get());
    }

    @Override
    public void fly(Pilot pilot, double time) {
        TransferBurn.requireShort(pilot, burn, time);
        pilot.burn(time, this);
    }
}
