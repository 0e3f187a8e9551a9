package org.vbar.propagation;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.State;

/** Trajectories joined end to end. At a joint the later one counts, so the state at an impulse is that after it. */
public final class JoinedTrajectory implements Trajectory {
    private final @Nullable JoinedTrajectory earlier;
    private final double start;
    private final Trajectory piece;

    private JoinedTrajectory(@Nullable JoinedTrajectory earlier, double start, Trajectory piece) {
        this.earlier = earlier;
        this.start = start;
        this.piece = piece;
    }

    public static JoinedTrajectory of(Trajectory trajectory) {
        return new JoinedTrajectory(null, Double.NEGATIVE_INFINITY, trajectory);
    }

    public JoinedTrajectory then(double time, Trajectory next) {
        return new JoinedTrajectory(this, time, next);
    }

    @Override
    public State at(double time) {
        JoinedTrajectory path = this;
        while (time < path.start && path.earlier != null) {
            path = path.earlier;
        }
        return path.piece.at(time);
    }
}
