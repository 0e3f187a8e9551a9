package org.vbar.mission;

import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.Source;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Trajectory;
import org.vbar.guidance.Setting;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.RelativeNavigator;
import org.vbar.navigation.Suite;
import org.vbar.navigation.Trace;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.State;
import org.vbar.relative.Axes;
import org.vbar.scenario.Scenario;

/**
 * Fits a flight with the scenario's sensors and filter, if it has any.
 *
 * @param planned the world without errors, which is what the chaser expects
 */
public record Avionics(Mission mission, Dispersions dispersions, World planned) {
    /** The planned world, with sensors that have no errors. */
    static World nominal(Mission mission, World planned) {
        Navigator navigator = new Avionics(mission, mission.scenario().dispersions(), planned).quiet(Trace.NONE);
        return new World(
                planned.start(),
                planned.milestones(),
                planned.chaser(),
                planned.target(),
                planned.chaserBody(),
                planned.targetBody(),
                planned.propellant(),
                planned.actuator(),
                navigator);
    }

    /** A navigator that gives the truth, and runs the filter beside it. */
    public Navigator quiet(Trace trace) {
        return suite().<Navigator>map(suite -> started(RelativeNavigator.quiet(equipment(suite), trace)))
                .orElse(Navigator.PERFECT);
    }

    /** The navigator of a sample. Without sensors, it is the absolute one itself. */
    public Navigator over(Navigator absolute, Draws draws) {
        return suite().<Navigator>map(suite -> started(RelativeNavigator.noisy(
                        equipment(suite), absolute, sensor -> draws.of(Source.NAVIGATION, sensor)::normal)))
                .orElse(absolute);
    }

    /**
     * How far the chaser starts from where it expects to be, beside the target and in EME2000. There is a column for
     * each of the {@link Expectations#root} of its own initial covariance, and then for each of the target's.
     */
    public RealMatrix initialErrors() {
        State chaser = planned.chaser().at(planned.start());
        State target = planned.target().at(planned.start());
        Dispersions.Initial own = dispersions.initialState();
        Dispersions.Initial other = dispersions.targetState();
        RealMatrix byChaser = Vectors.slopes(
                change -> Vectors.difference(start(planned.chaser(), planned.chaserBody(), own, change), chaser));
        RealMatrix byTarget = Vectors.slopes(change -> {
            State moved = start(planned.target(), planned.targetBody(), other, change);
            return Vectors.difference(
                    Axes.CURVILINEAR.chaser(target, Axes.CURVILINEAR.relative(moved, chaser), chaser.mass()), chaser);
        });
        RealMatrix errors = MatrixUtils.createRealMatrix(Vectors.SIZE, 2 * Vectors.SIZE);
        errors.setSubMatrix(
                byChaser.multiply(Expectations.root(own.error().covariance())).getData(), 0, 0);
        errors.setSubMatrix(
                byTarget.multiply(Expectations.root(other.error().covariance())).getData(), 0, Vectors.SIZE);
        return errors;
    }

    /** A vehicle at the start of the mission, with a given initial error. */
    public State start(Trajectory flight, Body body, Dispersions.Initial initial, double[] error) {
        State state = initial.error().displace(flight.at(initial.time().orElse(planned.start())), error);
        return state.time() == planned.start()
                ? state
                : mission.dynamics().coast(state, body).at(planned.start());
    }

    private Optional<Suite> suite() {
        return mission.scenario().navigation().filter(suite -> dispersions.filter() != Dispersions.Filter.NONE);
    }

    private RelativeNavigator.Equipment equipment(Suite suite) {
        Scenario scenario = mission.scenario();
        Setting setting = new Setting(
                mission.dynamics(),
                scenario.environment(),
                mission.sunlight(),
                planned.chaserBody(),
                planned.targetBody());
        return new RelativeNavigator.Equipment(
                suite,
                setting,
                new Expectations(scenario, dispersions),
                scenario.target().state().followsEphemeris() ? Optional.of(planned.target()) : Optional.empty());
    }

    private RelativeNavigator started(RelativeNavigator navigator) {
        if (dispersions.filter() != Dispersions.Filter.FROM_START) {
            return navigator;
        }
        RealMatrix errors = initialErrors();
        return navigator.startedFrom(
                new Navigator.Estimate(
                        planned.chaser().at(planned.start()), planned.target().at(planned.start())),
                errors.multiplyTransposed(errors));
    }
}
