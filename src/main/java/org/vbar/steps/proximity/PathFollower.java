package org.vbar.steps.proximity;

import java.util.List;
import java.util.function.DoublePredicate;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Steering;
import org.vbar.propagation.Thrust;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.RelativeState;
import org.vbar.steps.proximity.ReferencePath.Node;
import org.vbar.vehicle.RocketEngine;

/** Steers along a course, closed loop on what the chaser believes. */
record PathFollower(Pilot pilot, Control control, ReferencePath path) {

    /** Metres. A last pulse that there is no time for is left out, if the chaser would coast this near its aim. */
    private static final double NEAR_ENOUGH = 0.5;

    /** A finite pulse aims at least this many of its lengths ahead, or the next would only undo it. */
    private static final double ROOM = 1.5;

    /** The most seconds before contact for which continuous thrust is shut off. */
    private static final double LAST_COAST = 10;

    /** Flies to the course's end, and there stops or carries on as it arrives. */
    void follow(boolean stop) {
        double braking = 0;
        if (stop && pilot.firing().isFinite() && !path.stretches().isEmpty()) {
            double speed = path.at(path.end()).velocity().norm();
            braking = BurnSlot.HALF_WITH_MARGIN * BurnSlot.length(pilot, pilot.belief(), speed);
        }
        steer(path.end() - braking, time -> false);
        if (stop) {
            BurnSlot.match(pilot, path.end(), LocalVector.ZERO);
        } else {
            BurnSlot.finish(pilot, path.end());
        }
        if (!path.stretches().isEmpty()) {
            LocalVector point = path.at(Math.min(pilot.now(), path.end())).position();
            checks().aim(point, point.norm(), "Shorten the interval, or go slower");
        }
    }

    private CourseCheck checks() {
        return new CourseCheck(pilot, control.deadBand());
    }

    /** Flies until a gap closes, and returns whether it did by a time. Contact is meant to come with the engine off. */
    boolean followToContact(Pilot.Gap gap, double until) {
        double quiet = path.end() - (control.continuous() ? Math.min(control.interval(), LAST_COAST) : 0);
        return steer(quiet, time -> pilot.coastToContact(gap, time)) || pilot.coastToContact(gap, until);
    }

    /** Burns nothing from the quiet time on. Returns whether it was interrupted while it waited. */
    private boolean steer(double quiet, DoublePredicate interruptedBy) {
        Belief belief = pilot.belief();
        Cadence cadence = new Cadence(control, belief.target().at(pilot.now()));
        if (!path.stretches().isEmpty()) {
            pilot.steerAlong(time -> path.at(Math.min(time, path.end())).position());
        }
        List<Node> nodes = path.nodes(cadence);
        return control.continuous() ? thrust(nodes, quiet, interruptedBy) : pulse(nodes, cadence, quiet, interruptedBy);
    }

    private boolean pulse(List<Node> nodes, Cadence cadence, double quiet, DoublePredicate interruptedBy) {
        int last = nodes.size() - 1;
        int from = 0;
        double entry = last == 0
                ? 0
                : path.at(path.start())
                        .position()
                        .minus(pilot.belief().relative(pilot.now()).position())
                        .norm();
        while (from < last && (from == 0 || nodes.get(from).time() < quiet)) {
            double due = nodes.get(from).time();
            int to = from;
            Pulse pulse;
            BurnSlot slot;
            do {
                double arrival = nodes.get(++to).time();
                Pulse attempt = new Pulse(path.at(arrival).position(), arrival, control.deadBand());
                slot = BurnSlot.find(pilot, due, arrival, time -> attempt);
                pulse = attempt;
            } while (slot.time() + ROOM * slot.seconds() >= pulse.arrival()
                    && to < last
                    && nodes.get(to + 1).time() - due < ROOM * cadence.reach(due));
            if (slot.time() + slot.seconds() / 2 >= pulse.arrival()) {
                LocalVector left = path.at(path.end())
                        .position()
                        .minus(pilot.belief().relative(path.end()).position());
                if (to == last && left.norm() < NEAR_ENOUGH + control.deadBand()) {
                    return false;
                }
                throw BurnSlot.tooWeak(pilot);
            }
            double ready = slot.seconds() == 0 ? 0 : slot.seconds() + 1;
            if (interruptedBy.test(slot.time() - ready - pilot.firing().lead())) {
                return true;
            }
            pilot.burn(slot.time(), pulse);
            checks().course(path, pulse.arrival(), from == 0 ? entry : 0);
            from = to;
        }
        return false;
    }

    /** The jumps in the course's velocity are burns; the throttle only holds the line between them. */
    private boolean thrust(List<Node> nodes, double quiet, DoublePredicate interruptedBy) {
        int saturated = 0;
        for (int from = 0; from < nodes.size() - 1; from++) {
            Node node = nodes.get(from);
            double until = nodes.get(from + 1).time();
            if (interruptedBy.test(pilot.now())) {
                return true;
            }
            if (node.corner()) {
                BurnSlot.match(
                        pilot,
                        node.time(),
                        path.at(Math.min(until, node.time() + 1e-3)).velocity());
            }
            double cutoff = Math.min(until, quiet);
            if (from + 2 < nodes.size()
                    && nodes.get(from + 1).corner()
                    && pilot.firing().isFinite()) {
                LocalVector jump =
                        path.at(until + 1e-3).velocity().minus(path.at(until).velocity());
                cutoff -= BurnSlot.HALF_WITH_MARGIN * BurnSlot.length(pilot, pilot.belief(), jump.norm());
            }
            if (cutoff - pilot.now() > (until - node.time()) / 4) {
                saturated = throttle(pilot.firing().engineFor(0), cutoff) ? 0 : saturated + 1;
                checks().course(path, pilot.now(), 0);
            }
        }
        if (saturated > 1) {
            throw BurnSlot.tooWeak(pilot);
        }
        return false;
    }

    /**
     * One cycle of steady acceleration, after which the velocity error is that which would remove the position error in
     * one more. Returns whether the engine could give it.
     */
    private boolean throttle(RocketEngine engine, double until) {
        Belief belief = pilot.belief();
        double seconds = until - pilot.now();
        double mass = belief.chaser().at(pilot.now()).mass();
        RelativeState coasting = belief.relative(until);
        RelativeState wanted = path.at(until);
        LocalVector offset = Control.beyond(
                control.deadBand(),
                wanted.position().minus(coasting.position()),
                seconds * belief.target().at(until).angularRate());
        // Far off course, it closes no faster than the engine can brake again.
        double gain = Math.min(1 / seconds, Math.sqrt(engine.thrust() / mass / offset.norm()));
        RealMatrix forcing = new ClohessyWiltshire(belief.target().at(until).angularRate()).forcing(seconds);
        LocalVector acceleration = Pulse.solve(
                forcing.getSubMatrix(3, 5, 0, 2)
                        .add(forcing.getSubMatrix(0, 2, 0, 2).scalarMultiply(gain)),
                wanted.velocity().minus(coasting.velocity()).plus(offset.times(gain)));
        double size = acceleration.norm();
        if (size == 0) {
            pilot.coastTo(until);
            return true;
        }
        double force = Math.min(mass * size, engine.thrust());
        pilot.thrust(
                new Thrust(force, force / engine.exhaustSpeed(), new Steering.Local(acceleration.times(1 / size))),
                until);
        return force < engine.thrust();
    }
}
