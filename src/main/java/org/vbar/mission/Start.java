package org.vbar.mission;

import java.util.List;
import org.vbar.dispersion.Actuator;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Trajectory;
import org.vbar.navigation.Navigator;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;

/** Puts the two vehicles where the scenario says. */
public final class Start {
    private Start() {}

    /** The world exactly as the scenario has it. */
    public static World nominal(Scenario scenario, Dynamics dynamics) {
        Vehicle target = scenario.target();
        Vehicle chaser = scenario.chaser();
        Trajectory targetFlight = target.state().trajectory(dynamics, target.body(), target.mass(), null);
        Trajectory chaserFlight = chaser.state().trajectory(dynamics, chaser.body(), chaser.mass(), targetFlight);
        return new World(
                0,
                List.of(),
                chaserFlight,
                targetFlight,
                chaser.body(),
                target.body(),
                chaser.propellant(),
                Actuator.PERFECT,
                Navigator.PERFECT);
    }
}
