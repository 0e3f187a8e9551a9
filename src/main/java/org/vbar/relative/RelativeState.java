package org.vbar.relative;

import org.vbar.orbit.LocalVector;

/** The chaser from the target. Curvilinear, unless the code that made it says straight. */
public record RelativeState(LocalVector position, LocalVector velocity) implements Placement {
    @Override
    public RelativeState beside(Reference reference) {
        return this;
    }
}
