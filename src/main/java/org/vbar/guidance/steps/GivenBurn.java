package org.vbar.guidance.steps;

import org.vbar.guidance.OpenLoopBurn;
import org.vbar.guidance.Outlook;
import org.vbar.orbit.LocalVector;

/** A velocity change that is given, not solved. */
public record GivenBurn(LocalVector dv) implements OpenLoopBurn {
    @Override
    public LocalVector guess(Outlook outlook, double time) {
        return dv;
    }
}
