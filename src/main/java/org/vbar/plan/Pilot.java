package org.vbar.plan;

import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.hipparchus.analysis.UnivariateFunction;
import org.vbar.events.Ticks;
import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Search;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.vehicle.Firing;

/** The controls and instruments that a step flies with. Each order returns when it has been carried out. */
public interface Pilot {
    double now();

    /** What the chaser believes now, and where it would coast from here. Ask again after each order. */
    Belief belief();

    /** How this step's burns are flown, and with which engines. */
    Firing firing();

    /** Does nothing if the time has passed. */
    void coastTo(double time);

    /**
     * Coasts until a time, or until a gap between the vehicles closes, and returns whether it did. In the mission it is
     * the true gap, as a contact switch feels it.
     */
    default boolean coastToContact(Gap gap, double until) {
        Belief belief = belief();
        double contact = gap.closes(belief.chaser(), belief.target(), now(), until);
        coastTo(Math.min(contact, until));
        return contact != Search.NEVER;
    }

    /** Coasts up to a burn, computes it from the belief at that moment, and executes it. Returns what was ordered. */
    LocalVector burn(double time, Burn burn);

    /** Thrusts from now until a time, or until the engine fails and {@link #firing} offers another. */
    void thrust(Thrust thrust, double until);

    /** Adds a line to the event log. */
    default void note(Supplier<String> text) {}

    default void warn(String text) {}

    /**
     * Warns of a deviation that is more than is tolerated, once for each kind in a step. Rehearsals skip it.
     *
     * @throws MissionException if it is beyond its bound
     */
    default void check(Deviation deviation) {}

    /** Says where the chaser is meant to be, in curvilinear axes, at each time from now to the end of the step. */
    default void steerAlong(DoubleFunction<LocalVector> course) {}

    /** Lets the real world judge the flight, as a docking port does. Rehearsals skip it. */
    default void inspect(Inspection inspection) {}

    /** A distance that is still to go, from the curvilinear relative state. */
    @FunctionalInterface
    interface Gap {
        double width(RelativeState state);

        /** When it closes within a short coast, or {@link Search#NEVER}. */
        default double closes(Trajectory chaser, Trajectory target, double from, double to) {
            UnivariateFunction width = time -> width(Axes.CURVILINEAR.relative(target.at(time), chaser.at(time)));
            if (width.value(from) <= 0) {
                return from;
            }
            return to > from && width.value(to) <= 0 ? Ticks.round(Search.root(width, from, to)) : Search.NEVER;
        }
    }

    /** A verdict on the true flight. It may end the mission, but nothing that it sees may reach guidance. */
    @FunctionalInterface
    interface Inspection {
        /**
         * Returns a line for the event log.
         * @param margins is told each of them, whether the flight passes or not
         * @throws MissionException if the flight fails the inspection
         */
        String judge(Trajectory chaser, Trajectory target, double now, Consumer<Limit.Margin> margins);
    }
}
