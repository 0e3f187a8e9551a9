package org.vbar.relative;

import java.util.List;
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

    /** The first burn, in the chaser's own frame, of the two-impulse transfer to a curvilinear position. */
    public final LocalVector departure(State chaser, LocalVector aimCurvilinear, double seconds) {
        LocalVector aim = aimCurvilinear;
        if (axes != Axes.CURVILINEAR) {
            State arrival = Elements.coast(target, seconds);
            State there = Axes.CURVILINEAR.chaser(arrival, new RelativeState(aim, LocalVector.ZERO), chaser.mass());
            aim = axes.relative(arrival, there).position();
        }
        Motion motion = motion(chaser);
        return new Targeting(target.meanMotion(), seconds).burn(aim, burn -> {
            State after =
                    chaser.withVelocity(chaser.velocity().add(chaser.frame().toInertial(burn)));
            return motion.relative(coordinates(after), seconds).position();
        });
    }

    final State target() {
        return target;
    }

    /** The chaser in the model's own coordinates. */
    abstract double[] coordinates(State chaser);

    /** The law of motion near this chaser, whose orbit decides what drag it meets. */
    abstract Motion motion(State chaser);
}
