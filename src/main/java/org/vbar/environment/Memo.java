package org.vbar.environment;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bounded, lock-free cache of a pure function. Threads that race compute equal values, and an entry's final fields
 * publish it safely, so nothing depends on who came first.
 */
public final class Memo<T> {
    private record Entry<T>(long key, T value) {}

    private final @Nullable Entry<T>[] slots;
    private final LongFunction<T> function;

    /** Keys that differ by a multiple of the capacity, a power of two, displace each other. */
    @SuppressWarnings("unchecked")
    public Memo(int capacity, LongFunction<T> function) {
        this.slots = (Entry<T>[]) new Entry<?>[capacity];
        this.function = function;
    }

    public T get(long key) {
        int slot = (int) key & (slots.length - 1);
        Entry<T> entry = slots[slot];
        if (entry == null || entry.key != key) {
            entry = new Entry<>(key, function.apply(key));
            slots[slot] = entry;
        }
        return entry.value;
    }
}
