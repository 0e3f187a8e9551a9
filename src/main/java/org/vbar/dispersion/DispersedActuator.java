package org.vbar.dispersion;

import org.vbar.orbit.LocalVector;
import org.vbar.plan.BurnId;
import org.vbar.plan.Plan;
import org.vbar.propagation.Thrust;
import org.vbar.vehicle.RocketEngine;

/** The engines of one sample. Each has one error of thrust and one of Isp for the whole flight. */
public final class DispersedActuator implements Actuator {
    private final Dispersions dispersions;
    private final Plan plan;
    private final Draws draws;
    private double trimmed;

    public DispersedActuator(Dispersions dispersions, Plan plan, Draws draws) {
        this.dispersions = dispersions;
        this.plan = plan;
        this.draws = draws;
    }

    /** The sum of the sizes of the trims so far, in m/s. */
    public double trimmed() {
        return trimmed;
    }

    @Override
    public LocalVector deliver(BurnId burn, LocalVector ordered) {
        Gates gates = dispersions.executionAt(burn.step());
        if (gates.skips(ordered)) {
            return LocalVector.ZERO;
        }
        LocalVector burnt = gates.execute(ordered, draws.of(Source.EXECUTION, burn));
        LocalVector trim = gates.trimFor(burnt.minus(ordered));
        trimmed += trim.norm();
        return burnt.plus(trim);
    }

    @Override
    public RocketEngine actual(RocketEngine rated) {
        return new RocketEngine(
                rated.name(), rated.thrust() * thrustFactor(rated), rated.isp() * ispFactor(rated), rated.upTo());
    }

    @Override
    public Thrust actual(BurnId burn, Thrust ordered) {
        RocketEngine engine = plan.step(burn.step()).firing().engines().get(0);
        double force = thrustFactor(engine);
        Thrust given =
                new Thrust(ordered.force() * force, ordered.massFlow() * force / ispFactor(engine), ordered.steering());
        return dispersions.executionAt(burn.step()).execute(given, draws.of(Source.EXECUTION, burn));
    }

    private double thrustFactor(RocketEngine engine) {
        return dispersions.spread(Source.THRUST).factor(draws.of(Source.THRUST, engine.name()));
    }

    private double ispFactor(RocketEngine engine) {
        return dispersions.spread(Source.ISP).factor(draws.of(Source.ISP, engine.name()));
    }
}
