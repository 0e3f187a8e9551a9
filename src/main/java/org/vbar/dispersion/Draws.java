package org.vbar.dispersion;

import java.util.Optional;
import java.util.function.Function;
import org.vbar.plan.BurnId;

/** The random numbers of one flight. A stream depends on nothing but its name, and starts afresh when asked for again. */
public record Draws(Function<Name, RandomStream> streams) {
    public static final String EVENT = "event";

    /**
     * Which stream.
     *
     * @param source a {@link Source}'s key, or {@link #EVENT}
     * @param part an engine, a vehicle, a sensor or an event; empty for a burn's stream, and a source's only one
     */
    public record Name(String source, String part, Optional<BurnId> burn) {
        /** The stream as a plain sample of a study has it. */
        public RandomStream in(long seed, long index) {
            long key = mix(mix(mix(0, seed), index), source);
            return new SplitMix(
                    burn.isPresent()
                            ? mix(mix(key, -1L - burn.get().step()), burn.get().ordinal())
                            : mix(key, part));
        }
    }

    /** Those of a plain sample. */
    public Draws(long seed, long index) {
        this(name -> name.in(seed, index));
    }

    public RandomStream of(Source source) {
        return of(source, "");
    }

    /** For one of several things under a source: an engine, a vehicle, a sensor. */
    public RandomStream of(Source source, String part) {
        return streams.apply(new Name(source.key(), part, Optional.empty()));
    }

    public RandomStream of(Source source, BurnId burn) {
        return streams.apply(new Name(source.key(), "", Optional.of(burn)));
    }

    /** For one of the scenario's events. */
    public RandomStream ofEvent(String name) {
        return streams.apply(new Name(EVENT, name, Optional.empty()));
    }

    private static long mix(long key, String text) {
        long mixed = mix(key, text.length());
        for (int i = 0; i < text.length(); i++) {
            mixed = mix(mixed, text.charAt(i));
        }
        return mixed;
    }

    private static long mix(long key, long word) {
        return SplitMix.scramble(SplitMix.scramble(key + SplitMix.STRIDE) ^ word);
    }
}
