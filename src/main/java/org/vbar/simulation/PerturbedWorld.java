package org.vbar.simulation;

import java.util.function.UnaryOperator;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Errors;
import org.vbar.dispersion.PerturbedActuator;
import org.vbar.dispersion.Source;
import org.vbar.environment.Surfaces;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;

/** Lays one flight's errors on the nominal world. */
public record PerturbedWorld(Mission mission, Dispersions dispersions, Errors errors) {

    /** Puts a flight's sensors, if it has any, between absolute navigation and guidance. */
    @FunctionalInterface
    public interface Sensors {
        /** The planned world is the nominal one, from the liftoff that was really made. */
        Navigator over(World planned, Navigator absolute);
    }

    public World from(World onTime, Sensors sensors) {
        double delay = errors.launchDelay();
        World planned =
                delay == 0 ? onTime : NominalWorld.delayed(mission.scenario(), mission.propagator(), onTime, delay);
        double mass = errors.scale(1, Source.Property.MASS, Errors.CHASER);
        Surfaces chaser = surfaces(planned.chaserSurfaces(), Errors.CHASER);
        Surfaces target = mission.scenario().target().state().followsEphemeris()
                ? planned.targetSurfaces()
                : surfaces(planned.targetSurfaces(), Errors.TARGET);
        return new World(
                planned.start(),
                planned.milestones(),
                flight(
                        new Coast(planned.chaser(), planned.chaserSurfaces(), planned.start()),
                        dispersions.initialState(),
                        Source.INITIAL_STATE,
                        chaser,
                        mass),
                flight(
                        new Coast(planned.target(), planned.targetSurfaces(), planned.start()),
                        dispersions.targetState(),
                        Source.TARGET_STATE,
                        target,
                        1),
                planned.planned(),
                chaser,
                target,
                planned.propellant(),
                new PerturbedActuator(errors),
                sensors.over(planned, absolute(mass)),
                onTime.events());
    }

    /** A vehicle at the start of the mission, after an error at the time for which that is given. */
    static State start(
            Propagator propagator,
            Trajectory flight,
            Surfaces surfaces,
            double start,
            Dispersions.Initial initial,
            UnaryOperator<State> error) {
        State state = error.apply(flight.at(initial.time().orElse(start)));
        return state.time() == start ? state : propagator.coast(state, surfaces).at(start);
    }

    private record Coast(Trajectory trajectory, Surfaces surfaces, double start) {}

    private Surfaces surfaces(Surfaces nominal, String vehicle) {
        return new Surfaces(
                errors.scale(nominal.dragArea(), Source.Property.DRAG, vehicle),
                errors.scale(nominal.radiationArea(), Source.Property.RADIATION, vehicle));
    }

    /** The errors of drag and mass act from the start of the mission, whenever the scenario's state is given. */
    private Trajectory flight(
            Coast nominal, Dispersions.Initial initial, Source source, Surfaces surfaces, double mass) {
        if (initial.error().isNone() && surfaces.equals(nominal.surfaces) && mass == 1) {
            return nominal.trajectory;
        }
        State state = start(
                mission.propagator(),
                nominal.trajectory,
                nominal.surfaces,
                nominal.start,
                initial,
                given -> errors.initial(source, initial.error(), given));
        return mission.propagator().coast(state.withMass(state.mass() * mass), surfaces);
    }

    /** The error of the chaser's mass is kept from guidance. */
    private Navigator absolute(double mass) {
        return (burn, chaser, target) ->
                new Navigator.Estimate(errors.navigate(burn, chaser, target).withMass(chaser.mass() / mass), target);
    }
}
