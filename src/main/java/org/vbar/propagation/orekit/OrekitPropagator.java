package org.vbar.propagation.orekit;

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
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.environment.Surroundings;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.stepping.SteppedTrajectory;
import org.vbar.propagation.stepping.Stepper;

/** Orekit's force models, integrated by Dormand-Prince 8(5,3). */
public final class OrekitPropagator implements Propagator {
    private final Surroundings surroundings;
    private final double fineness;
    private final double strideUntil;

    public OrekitPropagator(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        this(Surroundings.of(almanac, environment, epoch), 1, Double.NEGATIVE_INFINITY);
    }

    private OrekitPropagator(Surroundings surroundings, double fineness, double strideUntil) {
        this.surroundings = surroundings;
        this.fineness = fineness;
        this.strideUntil = strideUntil;
    }

    /** The same engine with steps shorter by a factor, to measure the integration error by. */
    public OrekitPropagator refined(double factor) {
        return new OrekitPropagator(surroundings, fineness * factor, strideUntil);
    }

    /** The same engine with longer steps up to a time. On a near-circular orbit that costs a metre or two in two days. */
    public OrekitPropagator stridingUntil(double time) {
        return new OrekitPropagator(surroundings, fineness, time);
    }

    @Override
    public Trajectory coast(State from, Surfaces surfaces) {
        return SteppedTrajectory.coast(stepper(surfaces, Optional.empty()), from, surroundings.airOn(surfaces));
    }

    @Override
    public Trajectory thrust(State from, Surfaces surfaces, Thrust thrust) {
        return SteppedTrajectory.thrust(stepper(surfaces, Optional.of(thrust)), from, surroundings.airOn(surfaces));
    }

    @Override
    public Vector3D drag(State state, Surfaces surfaces) {
        return surroundings.drag(state, surfaces);
    }

    @Override
    public Vector3D pole(double time) {
        return surroundings.rotation().pole(time);
    }

    /** Orekit's force models hold mutable parameters, so each trajectory gets its own. */
    private Stepper stepper(Surfaces surfaces, Optional<Thrust> thrust) {
        Environment environment = surroundings.environment();
        List<ForceModel> forces = new ArrayList<>();
        surroundings
                .gravity()
                .ifPresent(field -> forces.add(new HolmesFeatherstoneAttractionModel(
                        surroundings.ellipsoid().getBodyFrame(), field)));
        surroundings
                .airOn(surfaces)
                .ifPresent(air -> forces.add(new DragForce(air.model(), new IsotropicDrag(surfaces.dragArea(), 1))));
        if (environment.sun()) {
            forces.add(new ThirdBodyAttraction(surroundings.sun(), "Sun", Surroundings.SUN_MU));
        }
        if (environment.companion()) {
            forces.add(new ThirdBodyAttraction(
                    surroundings.companion(), environment.body().companion().title(), surroundings.companionMu()));
        }
        if (environment.solarPressure() && surfaces.radiationArea() > 0) {
            forces.add(new SolarRadiationPressure(
                    surroundings.sun(),
                    surroundings.ellipsoid(),
                    new IsotropicRadiationSingleCoefficient(surfaces.radiationArea(), 1)));
        }
        thrust.ifPresent(engine -> forces.add(new ThrustForce(engine, environment.body(), surroundings.epoch())));
        forces.add(new NewtonianAttraction(environment.body().mu()));
        return new OrekitStepper(
                surroundings, new StepRule(surroundings, surfaces, thrust, fineness, strideUntil), forces);
    }
}
