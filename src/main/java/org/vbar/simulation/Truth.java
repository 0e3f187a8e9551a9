package org.vbar.simulation;

import org.vbar.orbit.State;
import org.vbar.plan.Cause;
import org.vbar.plan.MissionException;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;
import org.vbar.units.Words;
import org.vbar.vehicle.Manoeuvre;

/** What really happens to the two vehicles. */
final class Truth {
    /** A burn that uses the tanks to the last gram succeeds, whatever the rounding. */
    private static final double DREGS = 1e-9;

    private final World world;
    private final Propagator propagator;
    private final Track chaser;
    private final Trajectory target;
    private final double dryMass;

    Truth(World world, Propagator propagator) {
        this.world = world;
        this.propagator = propagator;
        this.chaser = new Track(world.chaser());
        this.target = namingTheTarget(world.target());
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

    Track chaser() {
        return chaser;
    }

    Trajectory target() {
        return target;
    }

    /**
     * Checks that both vehicles last until a time.
     *
     * @throws TrajectoryEndException for the one that is lost first
     */
    void requireFlying(double time) {
        try {
            chaser.at(time);
        } catch (TrajectoryEndException lost) {
            target.at(lost.time());
            throw lost;
        }
        target.at(time);
    }

    /** Returns the state after it. */
    State kick(Manoeuvre.Impulse impulse) {
        State before = chaser.at(impulse.start());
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
            coastFrom(after);
        }
        return after;
    }

    /** Starts the engine, and returns when it will stop: as ordered, or sooner if the tanks run dry. */
    double ignite(Manoeuvre.Arc arc) {
        State state = chaser.at(arc.start());
        chaser.append(arc.start(), () -> propagator.thrust(state, world.chaserSurfaces(), arc.thrust()));
        double left = state.mass() - dryMass;
        if (dryMass == 0 || arc.thrust().massFlow() * (arc.end() - arc.start()) <= left + DREGS) {
            return arc.end();
        }
        // A throttled engine may last longer than it would at full thrust.
        double earliest = arc.start() + left / arc.thrust().massFlow();
        if (chaser.at(earliest).mass() - dryMass <= 0.01 * arc.thrust().massFlow()) {
            return earliest;
        }
        Search search = new Search(chaser, time -> chaser.at(time).mass() - dryMass);
        return Math.min(arc.end(), search.nth(1, Search.Sense.FALLING, earliest, arc.end()));
    }

    /** Returns the state at cutoff. */
    State cutOff(double time) {
        State state = chaser.at(time);
        coastFrom(state);
        return state;
    }

    private void coastFrom(State state) {
        chaser.append(state.time(), () -> propagator.coast(state, world.chaserSurfaces()));
    }
}
