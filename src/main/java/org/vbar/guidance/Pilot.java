package org.vbar.guidance;

import java.util.function.Supplier;
import org.vbar.dynamics.Thrust;
import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.LocalVector;

/** The controls and instruments that a step flies with. Each order returns when it has been carried out. */
public interface Pilot {
    double now();

    /** What the chaser believes now, and where it would coast from here. Ask again after each order. */
    Outlook outlook();

    /** How this step's burns are flown, and with which engines. */
    Firing firing();

    /** Does nothing if the time has passed. */
    void coastTo(double time);

    /** Coasts up to a burn, computes it from the belief at that moment, and executes it. Returns what was ordered. */
    LocalVector burn(double time, Burn burn);

    /** Thrusts from now until a time. */
    void thrust(Thrust thrust, double until);

    /** Adds a line to the event log. */
    default void note(Supplier<String> text) {}

    default void warn(String text) {}

    /** Lets the real world judge the flight, as a docking port does. Rehearsals skip it. */
    default void inspect(Inspection inspection) {}

    /** A verdict on the true flight. It may end the mission, but nothing that it sees may reach guidance. */
    @FunctionalInterface
    interface Inspection {
        /**
         * Returns a line for the event log.
         *
         * @throws MissionException if the flight fails the inspection
         */
        String judge(Trajectory chaser, Trajectory target, double now);
    }
}
