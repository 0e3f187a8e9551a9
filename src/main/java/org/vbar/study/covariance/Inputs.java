package org.vbar.study.covariance;

import java.util.Arrays;
import java.util.List;
import org.vbar.dispersion.Actuator;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.Spread;
import org.vbar.environment.Surfaces;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.simulation.Expectations;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NavigatorFactory;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.World;
import org.vbar.vehicle.RocketEngine;

/**
 * The errors that are settled before a flight starts, as one list of numbers in sigmas. First come those that only set
 * the start, then those that last: density, the two areas, mass, and each engine's thrust and Isp.
 */
record Inputs(Mission mission, List<String> engines) {
    static final int LAUNCH = 2 * Vectors.SIZE;
    static final int DENSITY = LAUNCH + 1;
    static final int MASS = DENSITY + 3;

    static Inputs of(Mission mission) {
        return new Inputs(
                mission,
                mission.scenario().plan().steps().stream()
                        .flatMap(step -> step.firing().engines().stream())
                        .map(RocketEngine::name)
                        .distinct()
                        .toList());
    }

    int size() {
        return MASS + 1 + 2 * engines.size();
    }

    Dispersions dispersions() {
        return mission.scenario().dispersions();
    }

    Expectations expectations() {
        return new Expectations(mission.scenario(), dispersions());
    }

    /** The place of an engine's error of thrust; that of its Isp comes next. */
    int thrust(RocketEngine engine) {
        return MASS + 1 + 2 * engines.indexOf(engine.name());
    }

    /** The engine that gives a step's continuous thrust. */
    RocketEngine engineOf(int step) {
        return mission.scenario().plan().step(step).firing().engines().get(0);
    }

    /** Those that may have an effect. */
    boolean matters(int place) {
        Dispersions all = dispersions();
        if (place < LAUNCH) {
            return !(place < Vectors.SIZE ? all.initialState() : all.targetState())
                    .error()
                    .isNone();
        }
        List<Spread> fixed = List.of(
                all.spread(Source.LAUNCH_TIME),
                all.spread(Source.DENSITY),
                all.spread(Source.DRAG_AREA),
                all.spread(Source.DRAG_AREA),
                all.spread(Source.MASS));
        return !(place <= MASS
                        ? fixed.get(place - LAUNCH)
                        : (place - MASS) % 2 == 1 ? all.spread(Source.THRUST) : all.spread(Source.ISP))
                .isNone();
    }

    double massFactor(double[] errors) {
        return 1 + dispersions().spread(Source.MASS).sigma() * errors[MASS];
    }

    double thrustFactor(RocketEngine engine, double[] errors) {
        return 1 + dispersions().spread(Source.THRUST).sigma() * errors[thrust(engine)];
    }

    double ispFactor(RocketEngine engine, double[] errors) {
        return 1 + dispersions().spread(Source.ISP).sigma() * errors[thrust(engine) + 1];
    }

    RocketEngine actual(RocketEngine rated, double[] errors) {
        return new RocketEngine(
                rated.name(),
                rated.thrust() * thrustFactor(rated, errors),
                rated.isp() * ispFactor(rated, errors),
                rated.upTo());
    }

    World world(World onTime, double[] errors, Actuator actuator, Navigator navigator) {
        Dispersions all = dispersions();
        double delay = all.spread(Source.LAUNCH_TIME).sigma() * errors[LAUNCH];
        World planned =
                delay == 0 ? onTime : NominalWorld.delayed(mission.scenario(), mission.propagator(), onTime, delay);
        NavigatorFactory avionics = new NavigatorFactory(mission, all, planned);
        Surfaces chaserSurfaces = surfaces(planned.chaserSurfaces(), errors, DENSITY + 1);
        Surfaces targetSurfaces = mission.scenario().target().state().followsEphemeris()
                ? planned.targetSurfaces()
                : surfaces(planned.targetSurfaces(), errors, DENSITY + 2);
        State chaser = avionics.start(
                planned.chaser(), planned.chaserSurfaces(), all.initialState(), error(all.initialState(), errors, 0));
        Trajectory target = planned.target();
        if (!all.targetState().error().isNone() || !targetSurfaces.equals(planned.targetSurfaces())) {
            double[] error = error(all.targetState(), errors, Vectors.SIZE);
            target = mission.propagator()
                    .coast(avionics.start(target, planned.targetSurfaces(), all.targetState(), error), targetSurfaces);
        }
        return new World(
                planned.start(),
                planned.milestones(),
                mission.propagator().coast(chaser.withMass(chaser.mass() * massFactor(errors)), chaserSurfaces),
                target,
                chaserSurfaces,
                targetSurfaces,
                planned.propellant(),
                actuator,
                navigator);
    }

    private Surfaces surfaces(Surfaces nominal, double[] errors, int area) {
        double factor = 1
                + dispersions().spread(Source.DENSITY).sigma() * errors[DENSITY]
                + dispersions().spread(Source.DRAG_AREA).sigma() * errors[area];
        return new Surfaces(nominal.dragArea() * factor, nominal.radiationArea());
    }

    private static double[] error(Dispersions.Initial initial, double[] errors, int first) {
        return Expectations.root(initial.error().covariance())
                .operate(Arrays.copyOfRange(errors, first, first + Vectors.SIZE));
    }
}
