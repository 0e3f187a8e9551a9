package org.vbar.guidance;

import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.Trajectory;
import org.vbar.orbit.State;

/** Trajectories joined end to end. At a joint the later one counts, so the state at an impulse is that after it. */
public final class Path implements Trajectory {
    private final @Nullable Path earlier;
    private final double start;
    private final Trajectory piece;

    private Path(@Nullable Path earlier, double start, Trajectory piece) {
        this.earlier = earlier;
        this.start = start;
        this.piece = piece;
    }

    public static Path of(Trajectory trajectory) {
        return new Path(null, Double.NEGATIVE_INFINITY, trajectory);
    }

    public Path then(double time, Trajectory next) {
        return new Path(this, time, next);
    }

    @Override
    public State at(double time) {
        Path path = this;
        while (time < path.start && path.earlier != null) {
            path = path.earlier;
        }
        return path.piece.at(time);
    }
}
