package org.vbar.environment;

import org.orekit.data.DataLoader;

/** A loader that is offered every matching file, not only the first. */
@FunctionalInterface
interface EveryFile extends DataLoader {
    @Override
    default boolean stillAcceptsData() {
        return true;
    }
}
