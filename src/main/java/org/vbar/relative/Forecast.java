package org.vbar.relative;

import java.util.function.DoubleFunction;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/**
 * What one model predicts for one leg. Every answer is finite; where the model has stopped applying, a method throws
 * {@link NoSolutionException}. For one thread at a time.
 */
public final class Forecast {
    private final Axes axes;
    private final double start;
    private final DoubleFunction<RelativeState> motion;

    Forecast(Axes axes, double start, DoubleFunction<RelativeState> motion) {
        this.axes = axes;
        this.start = start;
        this.motion = motion;
    }

    /** The relative state in the model's axes, this long after the start. */
    public RelativeState at(double seconds) {
        RelativeState state = motion.apply(seconds);
        if (!Double.isFinite(state.position().norm() + state.velocity().norm())) {
            throw new NoSolutionException("the linear model does not apply: the two orbits are too unlike each other.");
        }
        return state;
    }

    /** The predicted position in curvilinear axes, for plots, at the time of this state of the true target. */
    public LocalVector curvilinear(State target) {
        return axes == Axes.CURVILINEAR
                ? at(target.time() - start).position()
                : Axes.CURVILINEAR.relative(target, chaser(target)).position();
    }

    /**
     * From the true chaser to the predicted one, in the true chaser's own frame. Its length is the model's error: a
     * straight-line distance, so it compares across axes and takes no notice of laps.
     */
    public LocalVector error(State target, State chaser) {
        return chaser.frame().toLocal(chaser(target).position().subtract(chaser.position()));
    }

    private State chaser(State target) {
        return axes.chaser(target, at(target.time() - start), 1);
    }
}
