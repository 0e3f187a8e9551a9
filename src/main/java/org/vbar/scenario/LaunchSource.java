package org.vbar.scenario;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Trajectory;
import org.vbar.launch.Launch;

/** A chaser that starts on the pad. Its free flight begins at cutoff, not at the epoch. */
public record LaunchSource(Launch launch) implements StateSource {
    /** The chaser's launch, if it has one. */
    public static Optional<Launch> of(Scenario scenario) {
        return scenario.chaser().state() instanceof LaunchSource source
                ? Optional.of(source.launch())
                : Optional.empty();
    }

    @Override
    public Trajectory trajectory(Dynamics dynamics, Body body, double mass, @Nullable Trajectory target) {
        return dynamics.coast(
                launch.insertion(dynamics, Objects.requireNonNull(target), body, mass)
                        .state(),
                body);
    }
}
