package org.vbar.vehicle;

import java.util.Comparator;
import java.util.List;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;

/**
 * How a step's burns are flown.
 *
 * @param engines those to choose from, the default first
 * @param lead how long before a burn's start it is computed
 */
public record Firing(List<RocketEngine> engines, Mode mode, double lead, Timing timing) {
    public static final Firing IDEAL = new Firing(List.of(RocketEngine.IDEAL), Mode.IMPULSE, 0);

    /** An impulse, or a finite burn held against the stars or in the chaser's local frame. */
    public enum Mode {
        IMPULSE,
        INERTIAL,
        LOCAL
    }

    /** The point of a finite burn that falls at its step's time. */
    public enum Timing {
        CENTRE,
        IGNITION
    }

    public Firing(List<RocketEngine> engines, Mode mode, double lead) {
        this(engines, mode, lead, Timing.CENTRE);
    }

    /** For a step that says nothing of its engine. */
    public static Firing usual(List<RocketEngine> engines, boolean finite) {
        return new Firing(engines.isEmpty() ? IDEAL.engines : engines, finite ? Mode.INERTIAL : Mode.IMPULSE, 0);
    }

    public boolean isFinite() {
        return mode != Mode.IMPULSE;
    }

    /** With an impulse at the middle of each burn. */
    public Firing asImpulse() {
        return new Firing(engines, Mode.IMPULSE, lead, timing);
    }

    public Firing withEngines(List<RocketEngine> others) {
        return new Firing(others, mode, lead, timing);
    }

    /** With the engine for a size kept for all sizes, where a change of engine would move the middle of the burn. */
    public Firing keepingEngineFor(double dv) {
        return timing == Timing.IGNITION ? withEngines(List.of(engineFor(dv))) : this;
    }

    /** The middle of a burn of a size whose step comes with the chaser in a state. */
    public double centreOf(State chaser, double dv) {
        return timing == Timing.IGNITION
                ? chaser.time() + engineFor(dv).durationOf(dv, chaser.mass()) / 2
                : chaser.time();
    }

    /**
     * The way to deliver a step's velocity change.
     *
     * @param dv in the axes that the chaser would have at the middle of the burn
     */
    public Manoeuvre manoeuvre(Trajectory coast, double time, LocalVector dv, double notBefore) {
        double centre = timing == Timing.CENTRE ? time : centreOf(coast.at(time), dv.norm());
        return Manoeuvre.of(
                coast,
                centre,
                dv,
                engineFor(dv.norm()),
                mode,
                timing == Timing.CENTRE ? notBefore : Math.max(time, notBefore));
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
