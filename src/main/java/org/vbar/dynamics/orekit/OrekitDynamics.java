package org.vbar.dynamics.orekit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.forces.ForceModel;
import org.orekit.forces.drag.DragForce;
import org.orekit.forces.drag.IsotropicDrag;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.forces.gravity.NewtonianAttraction;
import org.orekit.forces.gravity.ThirdBodyAttraction;
import org.orekit.forces.radiation.IsotropicRadiationSingleCoefficient;
import org.orekit.forces.radiation.SolarRadiationPressure;
import org.orekit.time.AbsoluteDate;
import org.vbar.data.Almanac;
import org.vbar.dynamics.Body;
import org.vbar.dynamics.Dynamics;
import org.vbar.dynamics.Environment;
import org.vbar.dynamics.Thrust;
import org.vbar.dynamics.Trajectory;
import org.vbar.dynamics.stepping.SteppedTrajectory;
import org.vbar.dynamics.stepping.Stepper;
import org.vbar.dynamics.world.World;
import org.vbar.orbit.Earth;
import org.vbar.orbit.State;

/** Orekit's force models, integrated by Dormand-Prince 8(5,3). */
public final class OrekitDynamics implements Dynamics {
    private final World world;
    private final double fineness;

    public OrekitDynamics(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        this(World.of(almanac, environment, epoch), 1);
    }

    private OrekitDynamics(World world, double fineness) {
        this.world = world;
        this.fineness = fineness;
    }

    /** The same engine with steps shorter by a factor, to measure the integration error by. */
    public OrekitDynamics refined(double factor) {
        return new OrekitDynamics(world, fineness * factor);
    }

    @Override
    public Trajectory coast(State from, Body body) {
        return SteppedTrajectory.coast(stepper(body, Optional.empty()), from, world.airOn(body));
    }

    @Override
    public Trajectory thrust(State from, Body body, Thrust thrust) {
        return SteppedTrajectory.thrust(stepper(body, Optional.of(thrust)), from, world.airOn(body));
    }

    @Override
    public Vector3D drag(State state, Body body) {
        return world.drag(state, body);
    }

    @Override
    public Vector3D pole(double time) {
        return world.rotation().pole(time);
    }

    /** Orekit's force models hold mutable parameters, so each trajectory gets its own. */
    private Stepper stepper(Body body, Optional<Thrust> thrust) {
        Environment environment = world.environment();
        List<ForceModel> forces = new ArrayList<>();
        world.gravity()
                .ifPresent(field -> forces.add(
                        new HolmesFeatherstoneAttractionModel(world.earth().getBodyFrame(), field)));
        world.airOn(body)
                .ifPresent(air -> forces.add(new DragForce(air.model(), new IsotropicDrag(body.dragArea(), 1))));
        if (environment.sun()) {
            forces.add(new ThirdBodyAttraction(world.sun(), "Sun", World.SUN_MU));
        }
        if (environment.moon()) {
            forces.add(new ThirdBodyAttraction(world.moon(), "Moon", World.MOON_MU));
        }
        if (environment.solarPressure() && body.radiationArea() > 0) {
            forces.add(new SolarRadiationPressure(
                    world.sun(), world.earth(), new IsotropicRadiationSingleCoefficient(body.radiationArea(), 1)));
        }
        thrust.ifPresent(engine -> forces.add(new ThrustForce(engine, world.epoch())));
        forces.add(new NewtonianAttraction(Earth.MU));
        return new OrekitStepper(world, new StepRule(world, body, thrust, fineness), forces);
    }
}
