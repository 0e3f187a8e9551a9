package org.vbar.dispersion;

import org.vbar.plan.BurnId;

/** The random numbers of one sample. A stream depends on nothing but its name, and starts afresh when asked for again. */
public record Draws(long seed, long index) {
    public RandomStream of(Source source) {
        return of(source, "");
    }

    /** For one of several things under a source: an engine, a vehicle, a sensor. */
    public RandomStream of(Source source, String part) {
        return new RandomStream(mix(key(source), part));
    }

    public RandomStream of(Source source, BurnId burn) {
        return new RandomStream(mix(mix(key(source), -1L - burn.step()), burn.ordinal()));
    }

    /** For one of the scenario's events. */
    public RandomStream ofEvent(String name) {
        return new RandomStream(mix(mix(mix(mix(0, seed), index), "event"), name));
    }

    private long key(Source source) {
        return mix(mix(mix(0, seed), index), source.key());
    }

    private static long mix(long key, String text) {
        long mixed = mix(key, text.length());
        for (int i = 0; i < text.length(); i++) {
            mixed = mix(mixed, text.charAt(i));
        }
        return mixed;
    }

    private static long mix(long key, long word) {
        return RandomStream.scramble(RandomStream.scramble(key + RandomStream.STRIDE) ^ word);
    }
}
