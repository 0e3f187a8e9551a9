package org.vbar.simulation;

import java.util.List;
import java.util.Optional;
import org.vbar.events.EventQueue;
import org.vbar.orbit.State;
import org.vbar.plan.Cause;
import org.vbar.plan.MissionException;
import org.vbar.propagation.Pair;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.scenario.Effect;
import org.vbar.units.Words;
import org.vbar.vehicle.Manoeuvre;

/** What really happens to the two vehicles. Only watches look at it ahead of the clock, and they look again when it changes. */
final class Truth {
    /** A burn that uses the tanks to the last gram succeeds, whatever the rounding. */
    private static final double DREGS = 1e-9;

    private final TrueVehicle chaser;
    private final TrueVehicle target;
    private final Trajectory targetFlight;
    private final double dryMass;

    Truth(World world, Propagator propagator, EventQueue queue) {
        this.chaser = new TrueVehicle(propagator, world.chaser(), world.chaserSurfaces(), queue::lookAgain);
        this.target = new TrueVehicle(propagator, world.target(), world.targetSurfaces(), queue::lookAgain);
        this.targetFlight = namingTheTarget(target.track());
        this.dryMass = Math.max(0, world.chaser().at(world.start()).mass() - world.propellant());
    }

    /** The same flight, whose end says that it is the target's. */
    static Trajectory namingTheTarget(Trajectory flight) {
        return time -> {
            try {
                return flight.at(time);
            } catch (TrajectoryEndException end) {
                throw new TrajectoryEndException(end.reason(), end.time(), "for the target, " + end.getMessage());
            }
        };
    }

    TrueVehicle vehicle(Effect.Whom whom) {
        return whom == Effect.Whom.CHASER ? chaser : target;
    }

    Track chaser() {
        return chaser.track();
    }

    Trajectory target() {
        return targetFlight;
    }

    /** Both flights as they stand, unmoved by what happens later. */
    Pair snapshot() {
        return new Pair(chaser.track().snapshot(), target.track().snapshot());
    }

    /** How the first vehicle to be lost by a time would end, as things stand. */
    Optional<TrajectoryEndException> lossBy(double time) {
        TrajectoryEndException first = null;
        for (Trajectory vehicle : List.of(chaser(), targetFlight)) {
            try {
                vehicle.at(first == null ? time : first.time());
            } catch (TrajectoryEndException lost) {
                first = lost;
            }
        }
        return Optional.ofNullable(first);
    }

    /** Returns the state after it. */
    State kick(Manoeuvre.Impulse impulse) {
        State before = chaser.track().at(impulse.start());
        double left = before.mass() - dryMass;
        if (impulse.propellant() > left + DREGS || impulse.propellant() >= before.mass()) {
            throw new MissionException(
                    Cause.OUT_OF_PROPELLANT,
                    "out of propellant: the burn of %s needs %s, and %s is left"
                            .formatted(
                                    Words.speed(impulse.dv().getNorm()),
                                    Words.mass(impulse.propellant()),
                                    Words.mass(left)));
        }
        State after = impulse.applyTo(before);
        if (impulse.dv().getNormSq() > 0) {
            chaser.restart(after);
        }
        return after;
    }

    /** When the tanks run dry as things stand, or {@link Search#NEVER} if that is not by the horizon. */
    double whenDry(double now, double horizon) {
        double flow = chaser.massFlow(now);
        if (dryMass == 0 || flow == 0) {
            return Search.NEVER;
        }
        Track track = chaser.track();
        double left = Math.max(0, track.at(now).mass() - dryMass);
        if (flow * (horizon - now) <= left + DREGS) {
            return Search.NEVER;
        }
        // A throttled engine may last longer than it would at full thrust.
        double earliest = now + left / flow;
        if (track.at(earliest).mass() - dryMass <= 0.01 * flow) {
            return earliest;
        }
        return new Search(track, time -> track.at(time).mass() - dryMass)
                .nth(1, Search.Sense.FALLING, earliest, horizon);
    }
}
