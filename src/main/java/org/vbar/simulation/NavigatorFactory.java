package org.vbar.simulation;

import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.Source;
import org.vbar.environment.Surfaces;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.RelativeNavigator;
import org.vbar.navigation.SensorSuite;
import org.vbar.navigation.Trace;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.scenario.Scenario;

/**
 * Fits a flight with the scenario's sensors and filter, if it has any.
 *
 * @param planned the world without errors, which is what the chaser expects
 */
public record NavigatorFactory(Mission mission, Dispersions dispersions, World planned) {
    /** The planned world, with sensors that have no errors. */
    public static World nominal(Mission mission, World planned) {
        return planned.withNavigator(
                new NavigatorFactory(mission, mission.scenario().dispersions(), planned).quiet(Trace.NONE));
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
                change -> Vectors.difference(start(planned.chaser(), planned.chaserSurfaces(), own, change), chaser));
        RealMatrix byTarget = Vectors.slopes(change -> {
            State moved = start(planned.target(), planned.targetSurfaces(), other, change);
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
    private State start(Trajectory flight, Surfaces surfaces, Dispersions.Initial initial, double[] error) {
        return PerturbedWorld.start(
                mission.propagator(),
                flight,
                surfaces,
                planned.start(),
                initial,
                state -> initial.error().displace(state, error));
    }

    private Optional<SensorSuite> suite() {
        return mission.scenario().navigation().filter(suite -> dispersions.filter() != Dispersions.Filter.NONE);
    }

    private RelativeNavigator.Equipment equipment(SensorSuite suite) {
        Scenario scenario = mission.scenario();
        GuidanceModel model = new GuidanceModel(
                mission.onBoard().integrating(),
                scenario.environment(),
                mission.sunlight(),
                planned.chaserSurfaces(),
                planned.targetSurfaces());
        return new RelativeNavigator.Equipment(
                suite,
                model,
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
