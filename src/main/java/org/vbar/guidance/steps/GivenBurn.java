package org.vbar.guidance.steps;

import java.util.List;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Outlook;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/** A velocity change that is given, not solved. */
public record GivenBurn(LocalVector dv) implements Burn {
    @Override
    public Set<Axis> freeAxes() {
        return Set.of();
    }

    @Override
    public List<Aim> aims() {
        return List.of();
    }

    @Override
    public LocalVector guess(Outlook outlook, double time) {
        return dv;
    }
}
