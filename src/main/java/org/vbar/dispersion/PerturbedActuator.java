package org.vbar.dispersion;

import java.util.HashMap;
import java.util.Map;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Thrust;
import org.vbar.vehicle.RocketEngine;

/** The engines of a flight with errors. Each has one error of thrust and one of Isp for the whole flight. */
public final class PerturbedActuator implements Actuator {

    private final Errors errors;
    private final Map<RocketEngine, RocketEngine> engines = new HashMap<>();

    public PerturbedActuator(Errors errors) {
        this.errors = errors;
    }

    @Override
    public LocalVector deliver(BurnId burn, LocalVector ordered) {
        return errors.execute(burn, ordered);
    }

    @Override
    public RocketEngine actual(RocketEngine rated) {
        return engines.computeIfAbsent(
                rated,
                same -> new RocketEngine(
                        rated.name(),
                        errors.scale(rated.thrust(), Source.Property.THRUST, rated.name()),
                        errors.scale(rated.isp(), Source.Property.ISP, rated.name()),
                        rated.upTo()));
    }

    @Override
    public Thrust actual(BurnId burn, RocketEngine engine, Thrust ordered) {
        double force = errors.scale(1, Source.Property.THRUST, engine.name());
        double isp = errors.scale(1, Source.Property.ISP, engine.name());
        return errors.execute(
                burn,
                new Thrust(
                        ordered.force() * force,
                        ordered.massFlow() * force / isp,
                        ordered.steering(),
                        ordered.laidOutTo()));
    }

    @Override
    public double trimmed() {
        return errors.trimmed();
    }
}
