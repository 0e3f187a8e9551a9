package org.vbar.vehicle;

import java.util.Comparator;
import java.util.List;

/**
 * How a step's burns are flown.
 *
 * @param engines those to choose from, the default first
 * @param lead how long before a burn's start it is computed
 */
public record Firing(List<RocketEngine> engines, Mode mode, double lead) {
    public static final Firing IDEAL = new Firing(List.of(RocketEngine.IDEAL), Mode.IMPULSE, 0);

    /** An impulse, or a finite burn held against the stars or in the chaser's local frame. */
    public enum Mode {
        IMPULSE,
        INERTIAL,
        LOCAL
    }

    /** For a step that says nothing of its engine. */
    public static Firing usual(List<RocketEngine> engines, boolean finite) {
        return new Firing(engines.isEmpty() ? IDEAL.engines : engines, finite ? Mode.INERTIAL : Mode.IMPULSE, 0);
    }

    public boolean isFinite() {
        return mode != Mode.IMPULSE;
    }

    public Firing asImpulse() {
        return new Firing(engines, Mode.IMPULSE, lead);
    }

    /** The engine with the tightest limit that covers a burn, or the default. */
    public RocketEngine engineFor(double dv) {
        if (engines.size() == 1) {
            return engines.get(0);
        }
        return engines.stream()
                .filter(engine -> dv <= engine.upTo())
                .min(Comparator.comparingDouble(RocketEngine::upTo))
                .orElse(engines.get(0));
    }
}
