package org.vbar.plan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;

/** One burn, stated as a case for the corrector: vary these components until those aims hold. */
public interface Burn extends Action {
    /** The components to vary, in a fixed order. The others keep the guess. */
    Set<Axis> freeAxes();

    List<Aim> aims();

    /** A linear or two-body answer, in the chaser's axes. With nothing to vary, it is the burn. */
    LocalVector guess(Belief belief, double time);

    /** Whether it only mends what earlier burns missed, so that they are targeted as if it were not there. */
    default boolean isCorrection() {
        return false;
    }

    /** Its velocity change as planned, if it adds to that a share of the correction that burns of its kind make together. */
    default Optional<LocalVector> planned() {
        return Optional.empty();
    }

    /** Whether it ends the relative motion. If it is finite, aims at its position mean where the chaser stops. */
    default boolean stops() {
        return false;
    }

    /** What the user should know about a solved burn. */
    default Optional<String> caution(Belief belief, double time, LocalVector dv) {
        return Optional.empty();
    }

    /**
     * How far a solved burn leaves the chaser from what its step is for, beyond the aims that the corrector has met.
     *
     * @param cutoff the vehicles as the burn ends, at the cost of flying it
     */
    default List<Deviation> deviations(Supplier<Encounter> cutoff) {
        return List.of();
    }

    /** What to tell the user when the burn has no effect on one of its aims. */
    default String explainNoEffect(Aim aim, double miss, double seconds) {
        return "no solution: the burn has no effect on %s, which stays %s off. Change the time of the burn or of its aim"
                .formatted(aim.describe(), aim.format(miss));
    }

    /** Where the burn sends the chaser, if that is a point and a moment. */
    default Optional<Destination> destination() {
        return Optional.empty();
    }

    /** A curvilinear position, and when to be there. */
    record Destination(LocalVector position, Moment moment) {
        /** The scale of a transfer: the longest of the way to go and the ranges at its two ends. */
        public double distanceFrom(LocalVector start) {
            return Math.max(start.minus(position).norm(), Math.max(start.norm(), position.norm()));
        }
    }

    /** Whether one of its aims is at a later step. */
    default boolean aimsAtAStep() {
        return aims().stream().anyMatch(Aim::isAtAStep);
    }

    @Override
    default Optional<Burn> asBurn() {
        return Optional.of(this);
    }

    @Override
    default boolean isInstant() {
        return true;
    }

    @Override
    default void fly(Pilot pilot, double time) {
        pilot.burn(time, this);
    }
}
