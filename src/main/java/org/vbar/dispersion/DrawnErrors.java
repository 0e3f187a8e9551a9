package org.vbar.dispersion;

import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Thrust;

/** The errors of one sample of a study. */
public final class DrawnErrors implements Errors {
    private final Dispersions dispersions;
    private final Draws draws;
    private double trimmed;

    public DrawnErrors(Dispersions dispersions, Draws draws) {
        this.dispersions = dispersions;
        this.draws = draws;
    }

    @Override
    public double launchDelay() {
        return dispersions.spread(Source.LAUNCH_TIME).draw(draws.of(Source.LAUNCH_TIME));
    }

    @Override
    public double factor(Source source, String part) {
        return dispersions.spread(source).factor(draws.of(source, part));
    }

    @Override
    public State initial(Source source, StateError error, State state) {
        return error.disturb(state, draws.of(source));
    }

    @Override
    public State navigate(BurnId burn, State chaser, State target) {
        return dispersions.navigationAt(burn.step()).disturb(chaser, draws.of(Source.NAVIGATION, burn));
    }

    @Override
    public LocalVector execute(BurnId burn, LocalVector ordered) {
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
    public Thrust execute(BurnId burn, Thrust ordered) {
        return dispersions.executionAt(burn.step()).execute(ordered, draws.of(Source.EXECUTION, burn));
    }

    @Override
    public double trimmed() {
        return trimmed;
    }
}
