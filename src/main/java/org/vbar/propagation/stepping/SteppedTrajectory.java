package org.vbar.propagation.stepping;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Air;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.units.Words;

/** A trajectory that steps outward from its start as far as it is read. */
public final class SteppedTrajectory implements Trajectory {
    private final Stepper stepper;
    private final State start;
    private final Optional<Air> air;
    private final boolean reversible;
    private @Nullable Branch after;
    private @Nullable Branch before;

    /** The parts of a flight ask for the present one after another. */
    private State recent;

    private SteppedTrajectory(Stepper stepper, State start, Optional<Air> air, boolean reversible) {
        if (!isFinite(start) || start.mass() <= 0 || start.position().getNormSq() == 0) {
            throw new NoSolutionException("the state to fly from has no finite position, velocity and mass");
        }
        this.stepper = stepper;
        this.start = start;
        this.recent = start;
        this.air = air;
        this.reversible = reversible;
    }

    public static Trajectory coast(Stepper stepper, State through, Optional<Air> air) {
        return new SteppedTrajectory(stepper, through, air, true);
    }

    public static Trajectory thrust(Stepper stepper, State from, Optional<Air> air) {
        return new SteppedTrajectory(stepper, from, air, false);
    }

    /** What a stepper throws when no step from a state is short enough. */
    public static NoSolutionException cannotIntegrate(State state) {
        return new NoSolutionException(String.format(
                Locale.ROOT,
                "the motion cannot be followed past MET %s, at %.1f km altitude: the forces are too large or"
                        + " change too abruptly. Check the mass, the drag area and the thrust",
                Words.met(state.time()),
                state.altitude() / 1000));
    }

    static boolean isFinite(State state) {
        Vector3D r = state.position();
        Vector3D v = state.velocity();
        return Double.isFinite(state.time() + state.mass() + r.getNormSq() + v.getNormSq());
    }

    @Override
    public State at(double time) {
        if (time != recent.time()) {
            recent = time == start.time() ? start : read(time);
        }
        return recent;
    }

    private State read(double time) {
        if (!Double.isFinite(time)) {
            throw new NoSolutionException("the time to fly to is not finite");
        }
        if (time > start.time()) {
            if (after == null) {
                after = new Branch(
                        stepper, start, 1, air.isPresent() ? air.get().last() : Double.POSITIVE_INFINITY);
            }
            return after.at(time);
        }
        if (!reversible) {
            throw new IllegalArgumentException("a thrust arc from " + start.time() + " s was read at " + time + " s");
        }
        if (before == null) {
            before = new Branch(stepper, start, -1, air.isPresent() ? air.get().first() : Double.NEGATIVE_INFINITY);
        }
        return before.at(time);
    }
}
