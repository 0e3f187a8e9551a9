package org.vbar.study.montecarlo;

import java.util.function.DoubleConsumer;

/** Numbers that may be too many to hold, and can be gone through any number of times. */
@FunctionalInterface
interface Series {
    void forEach(DoubleConsumer reader);
}
