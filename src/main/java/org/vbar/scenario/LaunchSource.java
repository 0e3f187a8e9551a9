package org.vbar.scenario;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.launch.Launch;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;

/** A chaser that starts on the pad. Its free flight begins at cutoff, not at the epoch. */
public record LaunchSource(Launch launch) implements StateSource {
    /** The chaser's launch, if it has one. */
    public static Optional<Launch> of(Scenario scenario) {
        return scenario.chaser().state() instanceof LaunchSource source
                ? Optional.of(source.launch())
                : Optional.empty();
    }

    @Override
    public Trajectory trajectory(Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target) {
        return propagator.coast(
                launch.insertion(propagator, Objects.requireNonNull(target), surfaces, mass)
                        .state(),
                surfaces);
    }
}
