package org.vbar.navigation;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.vehicle.Manoeuvre;

/** Stands between the truth and guidance during one flight. It is called in order of time. */
public interface Navigator {
    Navigator PERFECT = (burn, chaser, target) -> new Estimate(chaser, target);

    /** The believed states of both vehicles. */
    record Estimate(State chaser, State target) {}

    /** What the chaser believes, given the true states now, while it prepares a burn. */
    Estimate estimate(BurnId burn, State chaser, State target);

    /** When the sensors are next to be read, later than a time; infinite for never. */
    default double nextMeasurement(double after) {
        return Double.POSITIVE_INFINITY;
    }

    /** Reads the sensors on the true states. May return a line for the event log. */
    default Optional<Supplier<String>> measure(State chaser, State target) {
        return Optional.empty();
    }

    /** What the chaser would believe at each moment until its sensors are next read. Asking changes nothing. */
    default Pair view(BurnId burn, Pair truth) {
        DoubleFunction<Estimate> believed =
                time -> estimate(burn, truth.chaser().at(time), truth.target().at(time));
        return new Pair(
                time -> believed.apply(time).chaser(),
                time -> believed.apply(time).target());
    }

    /** Told how to fly each vehicle, whenever the events that are foreseen for them change. */
    default void foresee(Propagator chaser, Propagator target) {}

    /** Told that the engine has stopped before its time. */
    default void cutOff(double now) {}

    /** A sensor gives nothing until a time. */
    default void blind(String sensor, double until) {}

    /** The true flight has met something that guidance did not foresee, so it can no longer stand in for an estimate. */
    default void surprised() {}

    /** Told of each burn as ordered, when it really starts. */
    default void burn(double now, Manoeuvre ordered) {}

    /** Told of each arc of continuous thrust as ordered, as it starts. */
    default void thrust(Manoeuvre.Arc ordered) {}
}
