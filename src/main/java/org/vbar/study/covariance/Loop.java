package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.dispersion.Actuator;
import org.vbar.navigation.Navigator;
import org.vbar.navigation.Vectors;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;
import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;
import org.vbar.vehicle.Manoeuvre;
import org.vbar.vehicle.RocketEngine;

/** Stands in one flight for both its navigation and its engines, to add known errors and note each contact. */
final class Loop implements Navigator, Actuator {
    /** Chooses the errors. Each method is given the place of its contact in the flight. */
    interface Nudges {
        double[] look(int place, BurnId id, State chaser);

        double[] order(int place, BurnId id, LocalVector dv);

        double[] throttle(int place, BurnId id);
    }

    private final Inputs inputs;
    private final double[] errors;
    private final Nudges nudges;
    private final Navigator sensors;
    private final List<ErrorEntry> contacts = new ArrayList<>();

    /** The sensors are read and told of the burns, but what they make of it is not used. */
    Loop(Inputs inputs, double[] errors, Nudges nudges, Navigator sensors) {
        this.inputs = inputs;
        this.errors = errors;
        this.nudges = nudges;
        this.sensors = sensors;
    }

    List<ErrorEntry> contacts() {
        return contacts;
    }

    @Override
    public Estimate estimate(BurnId burn, State chaser, State target) {
        sensors.estimate(burn, chaser, target);
        double[] nudge = nudges.look(contacts.size(), burn, chaser);
        contacts.add(new ErrorEntry.Look(burn, nudge, chaser, target));
        return new Estimate(
                Vectors.displace(chaser, nudge).withMass(chaser.mass() / inputs.massFactor(errors)), target);
    }

    @Override
    public LocalVector deliver(BurnId burn, LocalVector ordered) {
        double[] nudge = nudges.order(contacts.size(), burn, ordered);
        contacts.add(new ErrorEntry.Order(burn, nudge, ordered));
        return ordered.plus(new LocalVector(nudge[0], nudge[1], nudge[2]));
    }

    @Override
    public RocketEngine actual(RocketEngine rated) {
        return inputs.actual(rated, errors);
    }

    @Override
    public Thrust actual(BurnId burn, Thrust ordered) {
        double[] nudge = nudges.throttle(contacts.size(), burn);
        contacts.add(new ErrorEntry.Throttle(burn, nudge));
        RocketEngine rated = inputs.engineOf(burn.step());
        double force = (1 + nudge[0]) * inputs.thrustFactor(rated, errors);
        Vector3D turn = new Vector3D(nudge[1], nudge[2], nudge[3]);
        Steering steering = state -> {
            Vector3D aimed = ordered.steering().direction(state);
            return aimed.add(state.frame().toInertial(Vectors.local(turn)).crossProduct(aimed));
        };
        return new Thrust(
                force * ordered.force(), force * ordered.massFlow() / inputs.ispFactor(rated, errors), steering);
    }

    @Override
    public double nextMeasurement(double after) {
        return sensors.nextMeasurement(after);
    }

    @Override
    public Optional<Supplier<String>> measure(State chaser, State target) {
        return sensors.measure(chaser, target);
    }

    @Override
    public void burn(double now, Manoeuvre ordered) {
        sensors.burn(now, ordered);
    }

    @Override
    public void thrust(Manoeuvre.Arc ordered) {
        sensors.thrust(ordered);
    }
}
