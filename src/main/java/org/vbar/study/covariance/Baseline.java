package org.vbar.study.covariance;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.vbar.navigation.Fix;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.RelativeNavigator;
import org.vbar.navigation.Trace;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;
import org.vbar.vehicle.Manoeuvre;

/** The flight that is linearized about. It has no errors, and its filter runs for the covariance alone. */
final class Baseline implements ChosenErrors.Nudges {
    private final Inputs inputs;
    private final World planned;
    private final Navigator sensors;
    private final IntConsumer listener;
    private final Map<Integer, RealMatrix> doubts = new HashMap<>();

    /** The listener is told the place of each entry as it comes, in step with the trace. */
    Baseline(Inputs inputs, World planned, Trace trace, IntConsumer listener) {
        this.inputs = inputs;
        this.planned = planned;
        this.sensors = new NavigatorFactory(inputs.mission(), inputs.dispersions(), planned).quiet(trace);
        this.listener = listener;
    }

    /** The flight, and what is kept of it. */
    record Flown(FlightLog log, Trial trial) {}

    Flown fly(Guidance guidance) {
        ChosenErrors errors = new ChosenErrors(inputs, new ArrayRealVector(inputs.size()), this);
        FlightLog log = errors.fly(planned, (world, absolute) -> new Unheeded(sensors, absolute), guidance);
        return new Flown(log, errors.trial(log));
    }

    /** The covariance of navigation at a look, in EME2000; empty where it is perfect. */
    Optional<RealMatrix> doubtAt(int place) {
        return Optional.ofNullable(doubts.get(place));
    }

    @Override
    public StateOffset look(int place, BurnId id, State chaser) {
        Optional<Fix> fix = sensors instanceof RelativeNavigator relative ? relative.fix() : Optional.empty();
        if (fix.isPresent()) {
            doubts.put(place, fix.get().states().getSubMatrix(0, 5, 0, 5));
        } else if (!inputs.dispersions().navigationAt(id.step()).isNone()) {
            doubts.put(place, inputs.expectations().absolute(id.step(), chaser));
        }
        listener.accept(place);
        return StateOffset.ZERO;
    }

    @Override
    public LocalVector order(int place, BurnId id, LocalVector dv) {
        listener.accept(place);
        return LocalVector.ZERO;
    }

    @Override
    public ThrustOffset throttle(int place, BurnId id) {
        listener.accept(place);
        return ThrustOffset.ZERO;
    }

    /** Sensors that are read and told of the burns, while guidance flies on absolute navigation. */
    private record Unheeded(Navigator sensors, Navigator absolute) implements Navigator {
        @Override
        public Estimate estimate(BurnId burn, State chaser, State target) {
            sensors.estimate(burn, chaser, target);
            return absolute.estimate(burn, chaser, target);
        }

        @Override
        public double nextMeasurement(double after) {
            return sensors.nextMeasurement(after);
        }

        @Override
        public Optional<Supplier<String>> measure(State chaser, State target) {
            return sensors.measure(chaser, target);
        }

        @Override
        public void burn(double now, Manoeuvre ordered) {
            sensors.burn(now, ordered);
        }

        @Override
        public void thrust(Manoeuvre.Arc ordered) {
            sensors.thrust(ordered);
        }
    }
}
