package org.vbar.scenario;

import java.util.function.DoubleFunction;
import org.vbar.propagation.Disturbance;

/** What an event does to the true flight. */
public sealed interface Effect {
    /** The two vehicles. */
    enum Whom {
        CHASER,
        TARGET
    }

    /** Each burn of a step gives only a share of what was ordered, or more than it. */
    record BurnFailure(String step, double share) implements Effect {}

    record EngineFailure(String engine) implements Effect {}

    /** The duration may be infinite. */
    record SensorOutage(String sensor, double duration) implements Effect {}

    /** Something acts on a vehicle: the function gives it for the time at which the event happens. */
    record OnVehicle(Whom vehicle, DoubleFunction<Disturbance> from) implements Effect {}
}
