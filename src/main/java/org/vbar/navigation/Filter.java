package org.vbar.navigation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.vehicle.Manoeuvre;

/**
 * The relative navigation filter, from one hand-over on. It knows the nominal forces, the orders and the readings, and
 * nothing else. Its first states are the chaser's departure from a reference flight, which is integrated anew only at a
 * manoeuvre or when the departure has grown: starting the integrator at every reading would cost more than the rest.
 */
final class Filter {
    private static final double HOUR = 3600;
    private static final double LONGEST_PREDICTION = 300;

    /** The reference is renewed when the departure exceeds both a metre and this many sigmas. */
    private static final double DRIFT = 3;

    /** An unknown acceleration is tried from this, in m/s2, up by the factor for so many rounds. */
    private static final double LEAST_FORCE = 1e-7;

    private static final double FORCE_FACTOR = 2;
    private static final int MOST_ROUNDS = 30;

    private final Surprise surprise;
    private GuidanceModel model;
    private Trajectory target;
    private @Nullable Trajectory burning;
    private double burnEnd;
    private final Trace trace;
    private final double noiseDensity;
    private final boolean dragged;
    private Trajectory reference;
    private Manoeuvre.@Nullable Arc thrust;
    private Layout layout = Layout.BARE;
    private double time;
    private Kalman estimate;

    /** The covariance is of position, velocity and drag. */
    Filter(
            GuidanceModel model,
            State chaser,
            Trajectory target,
            RealMatrix covariance,
            double processNoise,
            Trace trace) {
        this.model = model;
        this.target = target;
        this.trace = trace;
        this.surprise = new Surprise(chaser.time());
        this.noiseDensity = processNoise * processNoise / HOUR;
        this.dragged = covariance.getEntry(Trace.DRAG, Trace.DRAG) > 0;
        this.reference = model.propagator().coast(chaser, model.chaser());
        this.time = chaser.time();
        this.estimate = new Kalman(new double[layout.size()], covariance);
        trace.start(covariance);
    }

    double time() {
        return time;
    }

    Fix fix(boolean fresh) {
        return new Fix(chaser(), target.at(time()), estimate.covariance(), fresh);
    }

    State chaser() {
        return Vectors.displace(reference.at(time()), estimate.states());
    }

    void advance(double to) {
        while (time() < to) {
            double next = nextStop(to);
            Cycle cycle = cycle(next);
            estimate = estimate.predicted(cycle.transition, cycle.noise);
            time = next;
        }
    }

    boolean isCalm() {
        return surprise.density() <= noiseDensity;
    }

    /** Both flights as they would go on from the present estimate. */
    Pair ahead() {
        return new Pair(burning != null && time() < burnEnd ? burning : flightFrom(chaser()), target);
    }

    void remodel(GuidanceModel other, Trajectory otherTarget) {
        State chaser = chaser();
        model = other;
        target = otherTarget;
        follow(flightFrom(chaser));
    }

    /** Moves over to another flight of the target, and keeps what is known of the relative state. */
    void reseat(Trajectory other) {
        State from = target.at(time());
        State to = other.at(time());
        State chaser = Axes.CURVILINEAR.chaser(to, Axes.CURVILINEAR.relative(from, chaser()), chaser().mass());
        Rotation turn = new Rotation(from.position(), from.momentum(), to.position(), to.momentum());
        RealMatrix axes = MatrixUtils.createRealIdentityMatrix(layout.size());
        axes.setSubMatrix(turn.getMatrix(), 0, 0);
        axes.setSubMatrix(turn.getMatrix(), 3, 3);
        estimate = new Kalman(
                estimate.states(), axes.multiply(estimate.covariance()).multiplyTransposed(axes));
        target = other;
        follow(flightFrom(chaser));
    }

    /** The engine has stopped before the end of what was ordered. */
    void cutOff(double now) {
        advance(now);
        State chaser = burning != null && now < burnEnd ? burning.at(now) : chaser();
        burning = null;
        endThrust();
        follow(flightFrom(chaser));
    }

    /** Returns whether the readings show a force that the model lacks. */
    boolean update(double now, List<Reading> readings) {
        while (nextStop(now) < now) {
            advance(nextStop(now));
        }
        for (Reading reading : readings) {
            if (reading.channel().bias() != 0 && layout.find(reading) < 0) {
                // A bias that wanders has the same variance at any time, so it may join before the prediction.
                rearrange(layout.with(new Layout.Block(reading.sensor(), reading.channel())));
            }
        }
        boolean brief = now - time() <= Transition.LONGEST_STEP;
        if (!brief) {
            advance(now);
        }
        Kalman before = estimate;
        Cycle cycle = cycle(now);
        double[] states = cycle.transition.carry(before.states());
        Navigator.Estimate expected =
                new Navigator.Estimate(Vectors.displace(reference.at(now), states), target.at(now));
        Innovation innovation = Innovation.of(readings, expected, layout, states, before);
        estimate = before.updated(cycle.transition, cycle.noise, innovation);
        time = now;
        boolean alarmed = surprise.isAlarmedBy(now, estimate.misfit(), innovation.size());
        if (alarmed) {
            estimate = widened(cycle, before, innovation);
        }
        trace.update(new Array2DRowRealMatrix(innovation.gradients(), false));
        double departure = 0;
        double variance = 0;
        for (int i = 0; i < 3; i++) {
            departure += estimate.states()[i] * estimate.states()[i];
            variance += estimate.covariance(i, i);
        }
        if (departure > Math.max(1, DRIFT * DRIFT * variance)) {
            follow(flightFrom(chaser()));
        }
        return alarmed;
    }

    /** The update again, with the least unknown force under which the readings are no surprise. */
    private Kalman widened(Cycle cycle, Kalman before, Innovation innovation) {
        double seconds = surprise.seconds();
        double density = Math.max(surprise.density(), LEAST_FORCE * LEAST_FORCE * seconds);
        Kalman updated = estimate;
        double first = estimate.misfit();
        double last = first;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            density *= FORCE_FACTOR * FORCE_FACTOR;
            updated = before.updated(
                    cycle.transition, cycle.noise.plus(ProcessNoise.white(density, seconds)), innovation);
            double misfit = updated.misfit();
            // What is left once a wider covariance no longer helps is the readings' own noise.
            if (misfit < innovation.size() || (misfit < first / 2 && misfit > 0.9 * last)) {
                break;
            }
            last = misfit;
        }
        surprise.answerWith(density);
        return updated;
    }

    /** Lets go of a sensor's biases. */
    void forget(Sensor sensor) {
        if (layout.has(sensor)) {
            rearrange(layout.without(block -> block.isOf(sensor)));
        }
    }

    /**
     * Takes a burn in whole as it starts, with its error at its middle. The estimate is then that of the coast after
     * it, and means nothing until the burn is over.
     */
    void burn(Manoeuvre ordered, Priors priors, int step) {
        endThrust();
        Trajectory before = flightFrom(chaser());
        Trajectory flown = model.fly(JoinedTrajectory.of(before), ordered);
        State after = flown.at(ordered.end());
        burning = flown;
        burnEnd = ordered.end();
        double middle = (ordered.start() + ordered.end()) / 2;
        LocalFrame frame = before.at(middle).frame();
        Vector3D dv = ordered instanceof Manoeuvre.Impulse impulse
                ? impulse.dv()
                : after.velocity().subtract(before.at(ordered.end()).velocity());
        if (priors.skips(step, dv.getNorm())) {
            dv = Vector3D.ZERO;
        } else {
            follow(flightFrom(after));
        }
        RealMatrix axes = MatrixUtils.createRealMatrix(layout.size(), 3);
        List<Vector3D> directions = List.of(frame.radial(), frame.along(), frame.cross());
        for (int i = 0; i < 3; i++) {
            axes.setSubMatrix(
                    MatrixUtils.createColumnRealMatrix(
                                    directions.get(i).negate().toArray())
                            .getData(),
                    3,
                    i);
        }
        RealVector order = new ArrayRealVector(Vectors.of(frame.toLocal(dv)).toArray());
        disturb(
                middle == time() ? axes : transition(middle, time()).matrix().multiply(axes),
                priors.burn(step, order.outerProduct(order)));
    }

    /** Continuous thrust goes on while the sensors are read, so its errors are states. */
    void thrust(Manoeuvre.Arc ordered, RealMatrix errors) {
        endThrust();
        State now = chaser();
        thrust = ordered;
        follow(flightFrom(now));
        if (errors.getTrace() > 0) {
            rearrange(layout.with(Layout.Block.THRUST));
            RealMatrix effect = MatrixUtils.createRealMatrix(layout.size(), errors.getRowDimension());
            for (int i = 0; i < errors.getRowDimension(); i++) {
                effect.setEntry(layout.find(Layout.Block.THRUST) + i, i, -1);
            }
            disturb(effect, errors);
        }
    }

    private void endThrust() {
        thrust = null;
        if (layout.find(Layout.Block.THRUST) >= 0) {
            rearrange(layout.without(Layout.Block.THRUST::equals));
        }
    }

    private double nextStop(double to) {
        double stop = Math.min(to, time() + LONGEST_PREDICTION);
        return thrust != null && thrust.end() > time() ? Math.min(stop, thrust.end()) : stop;
    }

    private Trajectory flightFrom(State state) {
        if (thrust == null || thrust.end() <= state.time()) {
            return model.propagator().coast(state, model.chaser());
        }
        return model.fly(
                JoinedTrajectory.of(time -> state), new Manoeuvre.Arc(state.time(), thrust.end(), thrust.thrust()));
    }

    /** Makes a flight through the present estimate the reference. */
    private void follow(Trajectory flight) {
        reference = flight;
        double[] states = estimate.states().clone();
        Arrays.fill(states, 0, Vectors.SIZE, 0);
        estimate = estimate.withStates(states);
    }

    private void disturb(RealMatrix effect, RealMatrix errors) {
        RealMatrix added = effect.multiply(errors).multiplyTransposed(effect);
        estimate = new Kalman(estimate.states(), estimate.covariance().add(added));
        trace.disturb(effect);
    }

    private void rearrange(Layout next) {
        RealMatrix selection = next.selection(layout);
        RealMatrix newcomers = next.newcomers(layout);
        estimate = new Kalman(
                selection.operate(estimate.states()),
                selection
                        .multiply(estimate.covariance())
                        .multiplyTransposed(selection)
                        .add(newcomers));
        trace.advance(selection, newcomers, newcomers.scalarMultiply(0));
        layout = next;
    }

    private record Cycle(Transition transition, ProcessNoise noise) {}

    /** The way from now to a time, which the trace is told of. */
    private Cycle cycle(double to) {
        double seconds = to - time;
        Transition transition = transition(time, to);
        ProcessNoise noise = ProcessNoise.independent(layout.fade(transition, seconds));
        ProcessNoise margin = ProcessNoise.white(noiseDensity + surprise.density(), seconds);
        if (!trace.equals(Trace.NONE)) {
            trace.advance(transition.matrix(), noise.matrix(layout.size()), margin.matrix(layout.size()));
        }
        return new Cycle(transition, noise.plus(margin));
    }

    private Transition transition(double from, double to) {
        Transition transition = new Transition(layout.size());
        int steps = (int) Math.ceil(Math.abs(to - from) / Transition.LONGEST_STEP);
        int errors = thrust == null ? -1 : layout.find(Layout.Block.THRUST);
        for (int step = 0; step < steps; step++) {
            double seconds = (to - from) / steps;
            State state = reference.at(from + (step + 0.5) * seconds);
            transition.coast(state, seconds);
            if (dragged) {
                transition.push(Trace.DRAG, model.propagator().drag(state, new Surfaces(state.mass(), 0)), seconds);
            }
            if (errors >= 0 && thrust != null && state.time() < thrust.end()) {
                Vector3D push = thrust.thrust()
                        .steering()
                        .direction(state)
                        .scalarMultiply(thrust.thrust().force() / state.mass());
                LocalFrame frame = state.frame();
                transition.push(errors, push, seconds);
                transition.push(errors + 1, frame.radial().crossProduct(push), seconds);
                transition.push(errors + 2, frame.along().crossProduct(push), seconds);
                transition.push(errors + 3, frame.cross().crossProduct(push), seconds);
            }
        }
        return transition;
    }
}
