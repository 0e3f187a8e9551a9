package org.vbar.plan;

import org.jspecify.annotations.Nullable;

/** A burn by its step's place in the plan and its own place in that step, both from zero. */
public record BurnId(int step, int ordinal) {

    // Written out, since rehearsals look burns up all the time and a record's own are slow until fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BurnId id && id.step == step && id.ordinal == ordinal;
    }

    @Override
    public int hashCode() {
        return 31 * step + ordinal;
    }
}
