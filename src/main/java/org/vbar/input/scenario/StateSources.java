package org.vbar.input.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.environment.UsedFile;
import org.vbar.input.orbits.ElementSet;
import org.vbar.input.orbits.Ephemeris;
import org.vbar.input.orbits.FittedOrbit;
import org.vbar.input.orbits.Plausibility;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.Placement;
import org.vbar.relative.Reference;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.StateSource;
import org.vbar.storage.BadInputException;

/** The kinds of {@link StateSource} that {@link StateReader} makes. */
final class StateSources {
    private StateSources() {}

    /** One that does not hang on the other vehicle. */
    interface Absolute extends StateSource {
        /** A state on it, or close to it, that needs no propagator. */
        State state();

        /** The element set that it was fitted to, if any. */
        default Optional<ElementSet> elements() {
            return Optional.empty();
        }
    }

    record Given(State state) implements Absolute {

        @Override
        public Trajectory trajectory(
                Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target) {
            return propagator.coast(state.withMass(mass), surfaces);
        }
    }

    record Fitted(FittedOrbit orbit, ElementSet set) implements Absolute {
        @Override
        public Optional<ElementSet> elements() {
            return Optional.of(set);
        }

        @Override
        public State state() {
            return orbit.rough();
        }

        @Override
        public Trajectory trajectory(
                Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target) {
            return propagator.coast(orbit.under(propagator).withMass(mass), surfaces);
        }
    }

    record Followed(Ephemeris ephemeris, State state) implements Absolute {
        @Override
        public Trajectory trajectory(
                Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target) {
            return ephemeris.trajectory(mass);
        }

        @Override
        public List<Double> joints() {
            return ephemeris.joints();
        }

        @Override
        public boolean followsEphemeris() {
            return true;
        }
    }

    /** An orbit that was read from a file. */
    record Filed(
            Absolute orbit,
            Path file,
            String detail,
            Optional<StateSource.Uncertainty> uncertainty,
            String whyNoUncertainty)
            implements Absolute {
        Filed(Absolute orbit, Path file, String detail) {
            this(orbit, file, detail, Optional.empty(), NO_UNCERTAINTY);
        }

        @Override
        public State state() {
            return orbit.state();
        }

        @Override
        public Trajectory trajectory(
                Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target) {
            return orbit.trajectory(propagator, surfaces, mass, target);
        }

        @Override
        public List<Double> joints() {
            return orbit.joints();
        }

        @Override
        public boolean followsEphemeris() {
            return orbit.followsEphemeris();
        }

        @Override
        public Optional<ElementSet> elements() {
            return orbit.elements();
        }

        @Override
        public Optional<UsedFile> origin(String role) {
            return Optional.of(new UsedFile(role, file.toString(), detail));
        }
    }

    /** The chaser from the target.
     *
     * @param where its place in the scenario, for a fault that shows only once the target has been flown
     */
    record Relative(double time, Axes axes, Placement placement, double j2, String where) implements StateSource {
        @Override
        public Trajectory trajectory(
                Propagator propagator, Surfaces surfaces, double mass, @Nullable Trajectory target) {
            Reference beside = new Reference(
                    Objects.requireNonNull(target).at(time),
                    j2,
                    propagator.pole(time),
                    Reference.Drag.NONE,
                    Reference.Drag.NONE);
            objection(beside).ifPresent(objection -> {
                throw new BadInputException(where + ": " + objection);
            });
            return propagator.coast(axes.chaser(beside.target(), placement.beside(beside), mass), surfaces);
        }

        Optional<String> objection(Reference reference) {
            State target = reference.target();
            RelativeState relative;
            try {
                relative = placement.beside(reference);
            } catch (NoSolutionException none) {
                return Optional.of(String.valueOf(none.getMessage()));
            }
            if (relative.position().radial() < -target.radius()) {
                return Optional.of("is farther below the target than the centre of "
                        + target.body().label() + " is");
            }
            return Plausibility.objection(axes.chaser(target, relative, 1));
        }
    }
}
