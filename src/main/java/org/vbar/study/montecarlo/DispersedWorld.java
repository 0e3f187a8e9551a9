package org.vbar.study.montecarlo;

import org.vbar.dispersion.DispersedActuator;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.Source;
import org.vbar.environment.Surfaces;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Trajectory;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.World;

/** Makes the truth of one sample. */
record DispersedWorld(Mission mission, Dispersions dispersions, Draws draws) {
    World from(World onTime) {
        double delay = dispersions.spread(Source.LAUNCH_TIME).draw(draws.of(Source.LAUNCH_TIME));
        World nominal =
                delay == 0 ? onTime : NominalWorld.delayed(mission.scenario(), mission.propagator(), onTime, delay);
        double density = dispersions.spread(Source.DENSITY).factor(draws.of(Source.DENSITY));
        double mass = dispersions.spread(Source.MASS).factor(draws.of(Source.MASS));
        Surfaces chaserSurfaces = surfaces(nominal.chaserSurfaces(), "chaser", density);
        Surfaces targetSurfaces = mission.scenario().target().state().followsEphemeris()
                ? nominal.targetSurfaces()
                : surfaces(nominal.targetSurfaces(), "target", density);
        Coast chaser = new Coast(nominal.chaser(), nominal.chaserSurfaces(), nominal.start());
        Coast target = new Coast(nominal.target(), nominal.targetSurfaces(), nominal.start());
        return new World(
                nominal.start(),
                nominal.milestones(),
                disperse(chaser, dispersions.initialState(), Source.INITIAL_STATE, chaserSurfaces, mass),
                disperse(target, dispersions.targetState(), Source.TARGET_STATE, targetSurfaces, 1),
                chaserSurfaces,
                targetSurfaces,
                nominal.propellant(),
                new DispersedActuator(dispersions, mission.scenario().plan(), draws),
                new NavigatorFactory(mission, dispersions, nominal)
                        .over(mass == 1 ? navigator() : new Unweighed(navigator(), mass), draws));
    }

    private record Coast(Trajectory trajectory, Surfaces surfaces, double start) {}

    /** Both vehicles fly through the same air, but each has its own error of area. */
    private Surfaces surfaces(Surfaces nominal, String vehicle, double density) {
        double area = dispersions.spread(Source.DRAG_AREA).factor(draws.of(Source.DRAG_AREA, vehicle));
        return new Surfaces(nominal.dragArea() * area * density, nominal.radiationArea());
    }

    /** The errors of drag and mass act from the start of the mission, whenever the scenario's state is given. */
    private Trajectory disperse(
            Coast nominal, Dispersions.Initial initial, Source source, Surfaces surfaces, double mass) {
        if (initial.error().isNone() && surfaces.equals(nominal.surfaces()) && mass == 1) {
            return nominal.trajectory();
        }
        State state = nominal.trajectory().at(initial.time().orElse(nominal.start()));
        state = initial.error().disturb(state, draws.of(source));
        if (state.time() != nominal.start()) {
            state = mission.propagator().coast(state, nominal.surfaces()).at(nominal.start());
        }
        return mission.propagator().coast(state.withMass(state.mass() * mass), surfaces);
    }

    /** The error is laid on the chaser: it stands for that of the relative state, which is what guidance works on. */
    private Navigator navigator() {
        return (burn, chaser, target) -> new Navigator.Estimate(
                dispersions.navigationAt(burn.step()).disturb(chaser, draws.of(Source.NAVIGATION, burn)), target);
    }

    /** Keeps the error of the chaser's mass from guidance. */
    private record Unweighed(Navigator navigator, double factor) implements Navigator {
        @Override
        public Estimate estimate(BurnId burn, State chaser, State target) {
            return navigator.estimate(burn, believed(chaser), target);
        }

        private State believed(State chaser) {
            return chaser.withMass(chaser.mass() / factor);
        }
    }
}
