package org.vbar.covariance;

import java.util.Arrays;
import java.util.List;
import org.vbar.dispersion.Actuator;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Spread;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Trajectory;
import org.vbar.guidance.Engine;
import org.vbar.mission.Avionics;
import org.vbar.mission.Expectations;
import org.vbar.mission.Mission;
import org.vbar.mission.Start;
import org.vbar.mission.World;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.State;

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
                        .map(Engine::name)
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
    int thrust(Engine engine) {
        return MASS + 1 + 2 * engines.indexOf(engine.name());
    }

    /** The engine that gives a step's continuous thrust. */
    Engine engineOf(int step) {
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
        List<Spread> fixed = List.of(all.launchTime(), all.density(), all.dragArea(), all.dragArea(), all.mass());
        return !(place <= MASS ? fixed.get(place - LAUNCH) : (place - MASS) % 2 == 1 ? all.thrust() : all.isp())
                .isNone();
    }

    double massFactor(double[] errors) {
        return 1 + dispersions().mass().sigma() * errors[MASS];
    }

    double thrustFactor(Engine engine, double[] errors) {
        return 1 + dispersions().thrust().sigma() * errors[thrust(engine)];
    }

    double ispFactor(Engine engine, double[] errors) {
        return 1 + dispersions().isp().sigma() * errors[thrust(engine) + 1];
    }

    Engine actual(Engine rated, double[] errors) {
        return new Engine(
                rated.name(),
                rated.thrust() * thrustFactor(rated, errors),
                rated.isp() * ispFactor(rated, errors),
                rated.upTo());
    }

    World world(World onTime, double[] errors, Actuator actuator, Navigator navigator) {
        Dispersions all = dispersions();
        double delay = all.launchTime().sigma() * errors[LAUNCH];
        World planned = delay == 0 ? onTime : Start.delayed(mission.scenario(), mission.dynamics(), onTime, delay);
        Avionics avionics = new Avionics(mission, all, planned);
        Body chaserBody = body(planned.chaserBody(), errors, DENSITY + 1);
        Body targetBody = mission.scenario().target().state().followsEphemeris()
                ? planned.targetBody()
                : body(planned.targetBody(), errors, DENSITY + 2);
        State chaser = avionics.start(
                planned.chaser(), planned.chaserBody(), all.initialState(), error(all.initialState(), errors, 0));
        Trajectory target = planned.target();
        if (!all.targetState().error().isNone() || !targetBody.equals(planned.targetBody())) {
            double[] error = error(all.targetState(), errors, Vectors.SIZE);
            target = mission.dynamics()
                    .coast(avionics.start(target, planned.targetBody(), all.targetState(), error), targetBody);
        }
        return new World(
                planned.start(),
                planned.milestones(),
                mission.dynamics().coast(chaser.withMass(chaser.mass() * massFactor(errors)), chaserBody),
                target,
                chaserBody,
                targetBody,
                planned.propellant(),
                actuator,
                navigator);
    }

    private Body body(Body nominal, double[] errors, int area) {
        double factor = 1
                + dispersions().density().sigma() * errors[DENSITY]
                + dispersions().dragArea().sigma() * errors[area];
        return new Body(nominal.dragArea() * factor, nominal.radiationArea());
    }

    private static double[] error(Dispersions.Initial initial, double[] errors, int first) {
        return Expectations.root(initial.error().covariance())
                .operate(Arrays.copyOfRange(errors, first, first + Vectors.SIZE));
    }
}
