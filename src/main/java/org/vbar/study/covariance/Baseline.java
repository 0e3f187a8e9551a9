package org.vbar.study.covariance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.hipparchus.linear.RealMatrix;
import org.vbar.navigation.Fix;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.RelativeNavigator;
import org.vbar.navigation.Trace;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;

/**
 * The flight that is linearized about. Its errors are far too small to matter but are not zero, since a chaser that
 * knows the exact truth takes fewer looks than one that does not.
 */
final class Baseline implements Loop.Nudges {
    /** In sigmas, and in metres. */
    private static final double TRACE_OF_ERROR = 1e-7;

    private final Inputs inputs;
    private final World planned;
    private final Navigator sensors;
    private final IntConsumer listener;
    private final Map<Integer, RealMatrix> doubts = new HashMap<>();

    /** The listener is told the place of each contact as it comes, in step with the trace. */
    Baseline(Inputs inputs, World planned, Trace trace, IntConsumer listener) {
        this.inputs = inputs;
        this.planned = planned;
        this.sensors = new NavigatorFactory(inputs.mission(), inputs.dispersions(), planned).quiet(trace);
        this.listener = listener;
    }

    /** The flight, and what is kept of it. */
    record Flown(FlightLog log, Trial trial) {}

    Flown fly(Guidance guidance) {
        double[] errors = new double[inputs.size()];
        Arrays.fill(errors, Inputs.DENSITY, Inputs.MASS, TRACE_OF_ERROR);
        Loop loop = new Loop(inputs, errors, this, sensors);
        FlightLog log = inputs.mission().fly(inputs.world(planned, errors, loop, loop), guidance);
        return new Flown(log, Trial.of(log, errors, loop.contacts()));
    }

    /** The covariance of navigation at a look, in EME2000; empty where it is perfect. */
    Optional<RealMatrix> doubtAt(int place) {
        return Optional.ofNullable(doubts.get(place));
    }

    @Override
    public double[] look(int place, BurnId id, State chaser) {
        Optional<Fix> fix = sensors instanceof RelativeNavigator relative ? relative.fix() : Optional.empty();
        if (fix.isPresent()) {
            doubts.put(place, fix.get().states().getSubMatrix(0, 5, 0, 5));
        } else if (!inputs.dispersions().navigationAt(id.step()).isNone()) {
            doubts.put(place, inputs.expectations().absolute(id.step(), chaser));
        }
        listener.accept(place);
        double[] nudge = new double[Vectors.SIZE];
        nudge[0] = doubts.containsKey(place) ? TRACE_OF_ERROR : 0;
        return nudge;
    }

    @Override
    public double[] order(int place, BurnId id, LocalVector dv) {
        listener.accept(place);
        return new double[3];
    }

    @Override
    public double[] throttle(int place, BurnId id) {
        listener.accept(place);
        return new double[4];
    }
}
