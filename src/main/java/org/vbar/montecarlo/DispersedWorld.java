package org.vbar.montecarlo;

import org.vbar.dispersion.DispersedActuator;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.Source;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Trajectory;
import org.vbar.guidance.BurnId;
import org.vbar.mission.Avionics;
import org.vbar.mission.Mission;
import org.vbar.mission.Start;
import org.vbar.mission.World;
import org.vbar.navigation.Navigator;
import org.vbar.orbit.State;

/** Makes the truth of one sample. */
record DispersedWorld(Mission mission, Dispersions dispersions, Draws draws) {
    World from(World onTime) {
        double delay = dispersions.launchTime().draw(draws.of(Source.LAUNCH_TIME));
        World nominal = delay == 0 ? onTime : Start.delayed(mission.scenario(), mission.dynamics(), onTime, delay);
        double density = dispersions.density().factor(draws.of(Source.DENSITY));
        double mass = dispersions.mass().factor(draws.of(Source.MASS));
        Body chaserBody = body(nominal.chaserBody(), "chaser", density);
        Body targetBody = mission.scenario().target().state().followsEphemeris()
                ? nominal.targetBody()
                : body(nominal.targetBody(), "target", density);
        Coast chaser = new Coast(nominal.chaser(), nominal.chaserBody(), nominal.start());
        Coast target = new Coast(nominal.target(), nominal.targetBody(), nominal.start());
        return new World(
                nominal.start(),
                nominal.milestones(),
                disperse(chaser, dispersions.initialState(), Source.INITIAL_STATE, chaserBody, mass),
                disperse(target, dispersions.targetState(), Source.TARGET_STATE, targetBody, 1),
                chaserBody,
                targetBody,
                nominal.propellant(),
                new DispersedActuator(dispersions, mission.scenario().plan(), draws),
                new Avionics(mission, dispersions, nominal)
                        .over(mass == 1 ? navigator() : new Unweighed(navigator(), mass), draws));
    }

    private record Coast(Trajectory trajectory, Body body, double start) {}

    /** Both vehicles fly through the same air, but each has its own error of area. */
    private Body body(Body nominal, String vehicle, double density) {
        double area = dispersions.dragArea().factor(draws.of(Source.DRAG_AREA, vehicle));
        return new Body(nominal.dragArea() * area * density, nominal.radiationArea());
    }

    /** The errors of drag and mass act from the start of the mission, whenever the scenario's state is given. */
    private Trajectory disperse(Coast nominal, Dispersions.Initial initial, Source source, Body body, double mass) {
        if (initial.error().isNone() && body.equals(nominal.body()) && mass == 1) {
            return nominal.trajectory();
        }
        State state = nominal.trajectory().at(initial.time().orElse(nominal.start()));
        state = initial.error().disturb(state, draws.of(source));
        if (state.time() != nominal.start()) {
            state = mission.dynamics().coast(state, nominal.body()).at(nominal.start());
        }
        return mission.dynamics().coast(state.withMass(state.mass() * mass), body);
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
