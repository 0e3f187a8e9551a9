package org.vbar.relative;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * A linear model of relative motion, set up about one target. Every chaser state given to it is at the reference's
 * time, and seconds count from then. Where the model does not apply, a method throws {@link NoSolutionException}.
 */
public abstract sealed class LinearModel permits CoordinateModel, MeanElementModel {
    private final State target;
    private final Axes axes;

    LinearModel(State target, Axes axes) {
        this.target = target;
        this.axes = axes;
    }

    /** The axes of this model's predictions. */
    public final Axes axes() {
        return axes;
    }

    /** The state transition matrix, in the model's own six coordinates. */
    public abstract RealMatrix transition(double seconds);

    /** The chaser's coast. Make one for a leg and ask it for many times. */
    public final Forecast forecast(State chaser) {
        double[] start = coordinates(chaser);
        Motion motion = motion(chaser);
        return new Forecast(axes, target.time(), seconds -> motion.relative(start, seconds));
    }

    /** The chaser's flight through burns and arcs of thrust, which come in order and do not overlap. */
    public final Forecast forecast(State chaser, List<Push> pushes) {
        ForcedMotion forced = new ForcedMotion(motion(chaser), coordinates(chaser), pushes, target, chaser);
        return new Forecast(axes, target.time(), forced::at);
    }

    /** One prediction, in {@link #axes()}. */
    public final RelativeState predict(State chaser, double seconds) {
        return forecast(chaser).at(seconds);
    }

    /** Where the chaser arrives after so long, in {@link #axes()}, as a function of a burn in its own frame. */
    public final UnaryOperator<LocalVector> arrival(State chaser, double seconds) {
        Motion motion = motion(chaser);
        return burn -> {
            State after =
                    chaser.withVelocity(chaser.velocity().add(chaser.frame().toInertial(burn)));
            return motion.relative(coordinates(after), seconds).position();
        };
    }

    /** A curvilinear position after so long, in {@link #axes()}. */
    public final LocalVector inOwnAxes(LocalVector curvilinear, double seconds) {
        if (axes == Axes.CURVILINEAR) {
            return curvilinear;
        }
        State later = Elements.coast(target, seconds);
        return axes.relative(later, Axes.CURVILINEAR.chaser(later, new RelativeState(curvilinear, LocalVector.ZERO), 1))
                .position();
    }

    public final State target() {
        return target;
    }

    /** The chaser in the model's own coordinates. */
    abstract double[] coordinates(State chaser);

    /** The law of motion near this chaser, whose orbit decides what drag it meets. */
    abstract Motion motion(State chaser);
}
