package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.RealVector;
import org.vbar.dispersion.ErrorChannel;
import org.vbar.dispersion.Errors;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.StateError;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Thrust;
import org.vbar.simulation.Expectations;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.PerturbedWorld;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;

/** The errors of one trial, which are known, with a note of each place where one entered. */
final class ChosenErrors implements Errors {
    /** Chooses the errors that enter during a flight. Each method is given the place of its entry in that flight. */
    interface Nudges {
        StateOffset look(int place, BurnId id, State chaser);

        LocalVector order(int place, BurnId id, LocalVector dv);

        ThrustOffset throttle(int place, BurnId id);
    }

    private final Inputs inputs;
    private final RealVector settled;
    private final Nudges nudges;
    private final List<ErrorEntry> entries = new ArrayList<>();

    /** The settled errors are in sigmas, in the order of the inputs. */
    ChosenErrors(Inputs inputs, RealVector settled, Nudges nudges) {
        this.inputs = inputs;
        this.settled = settled;
        this.nudges = nudges;
    }

    FlightLog fly(World planned, PerturbedWorld.Sensors sensors, Guidance guidance) {
        return inputs.mission()
                .fly(new PerturbedWorld(inputs.mission(), inputs.dispersions(), this).from(planned, sensors), guidance);
    }

    Trial trial(FlightLog log) {
        return Trial.of(log, settled, entries);
    }

    @Override
    public double launchDelay() {
        return error(Source.LAUNCH_TIME, "");
    }

    @Override
    public double factor(Source source, String part) {
        return 1 + error(source, part);
    }

    private double error(Source source, String part) {
        return inputs.dispersions().spread(source).sigma()
                * settled.getEntry(inputs.placeOf(new ErrorChannel(source, part)));
    }

    @Override
    public State initial(Source source, StateError error, State state) {
        RealVector sigmas = settled.getSubVector(inputs.placeOf(new ErrorChannel(source, "0")), StateError.SIZE);
        return error.displace(
                state, Expectations.root(error.covariance()).operate(sigmas).toArray());
    }

    @Override
    public State navigate(BurnId burn, State chaser, State target) {
        StateOffset nudge = nudges.look(entries.size(), burn, chaser);
        entries.add(new ErrorEntry.Look(burn, nudge, chaser, target));
        return nudge.applyTo(chaser);
    }

    @Override
    public LocalVector execute(BurnId burn, LocalVector ordered) {
        LocalVector nudge = nudges.order(entries.size(), burn, ordered);
        entries.add(new ErrorEntry.Order(burn, nudge, ordered));
        return ordered.plus(nudge);
    }

    @Override
    public Thrust execute(BurnId burn, Thrust ordered) {
        ThrustOffset nudge = nudges.throttle(entries.size(), burn);
        entries.add(new ErrorEntry.Throttle(burn, nudge));
        return nudge.applyTo(ordered);
    }
}
