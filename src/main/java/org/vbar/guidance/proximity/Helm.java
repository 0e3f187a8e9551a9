package org.vbar.guidance.proximity;

import java.util.List;
import java.util.function.DoublePredicate;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dynamics.Steering;
import org.vbar.dynamics.Thrust;
import org.vbar.guidance.Engine;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Pilot;
import org.vbar.guidance.proximity.Course.Node;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.RelativeState;

/** Steers along a course, closed loop on what the chaser believes. */
record Helm(Pilot pilot, Control control, Course course) {
    /** Radians of orbit. Towards half a revolution, a pulse loses its effect out of plane. */
    private static final double LONGEST_CYCLE = Math.PI / 2;

    /** Radians of orbit, over which one steady acceleration still follows a course. */
    private static final double LONGEST_THROTTLE_CYCLE = 0.1;

    /** Metres. A last pulse that there is no time for is left out, if the chaser would coast this near its aim. */
    private static final double NEAR_ENOUGH = 0.5;

    /** A finite pulse aims at least this many of its lengths ahead, or the next would only undo it. */
    private static final double ROOM = 1.5;

    /** The most seconds before contact for which continuous thrust is shut off. */
    private static final double LAST_COAST = 10;

    /** Flies to the course's end, and there stops or carries on as it arrives. */
    void follow(boolean stop) {
        double braking = 0;
        if (stop && pilot.firing().isFinite() && !course.stretches().isEmpty()) {
            double speed = course.at(course.end()).velocity().norm();
            braking = Slot.HALF_WITH_MARGIN * Slot.length(pilot, pilot.outlook(), speed);
        }
        steer(course.end() - braking, time -> false);
        if (stop) {
            Slot.match(pilot, course.end(), LocalVector.ZERO);
        } else {
            Slot.finish(pilot, course.end());
        }
    }

    /** Flies until a gap closes, and returns whether it did by a time. Contact is meant to come with the engine off. */
    boolean followToContact(Pilot.Gap gap, double until) {
        double quiet = course.end() - (control.continuous() ? Math.min(control.interval(), LAST_COAST) : 0);
        return steer(quiet, time -> pilot.coastToContact(gap, time)) || pilot.coastToContact(gap, until);
    }

    /** Burns nothing from the quiet time on. Returns whether it was interrupted while it waited. */
    private boolean steer(double quiet, DoublePredicate interruptedBy) {
        double rate = pilot.outlook().target().at(pilot.now()).angularRate();
        double longest = control.continuous() ? LONGEST_THROTTLE_CYCLE : LONGEST_CYCLE;
        List<Node> nodes = course.nodes(Math.min(control.interval(), longest / rate));
        return control.continuous() ? thrust(nodes, quiet, interruptedBy) : pulse(nodes, rate, quiet, interruptedBy);
    }

    private boolean pulse(List<Node> nodes, double rate, double quiet, DoublePredicate interruptedBy) {
        int last = nodes.size() - 1;
        int from = 0;
        while (from < last && (from == 0 || nodes.get(from).time() < quiet)) {
            double due = nodes.get(from).time();
            int to = from;
            Pulse pulse;
            Slot slot;
            do {
                double arrival = nodes.get(++to).time();
                Pulse attempt = new Pulse(course.at(arrival).position(), arrival);
                slot = Slot.find(pilot, due, arrival, time -> attempt);
                pulse = attempt;
            } while (slot.time() + ROOM * slot.seconds() >= pulse.arrival()
                    && to < last
                    && rate * (nodes.get(to + 1).time() - due) < ROOM * LONGEST_CYCLE);
            if (slot.time() + slot.seconds() / 2 >= pulse.arrival()) {
                LocalVector left = course.at(course.end())
                        .position()
                        .minus(pilot.outlook().relative(course.end()).position());
                if (to == last && left.norm() < NEAR_ENOUGH) {
                    return false;
                }
                throw Slot.tooWeak(pilot);
            }
            double ready = slot.seconds() == 0 ? 0 : slot.seconds() + 1;
            if (interruptedBy.test(slot.time() - ready - pilot.firing().lead())) {
                return true;
            }
            pilot.burn(slot.time(), pulse);
            from = to;
        }
        return false;
    }

    /** The jumps in the course's velocity are burns; the throttle only holds the line between them. */
    private boolean thrust(List<Node> nodes, double quiet, DoublePredicate interruptedBy) {
        Engine engine = pilot.firing().engineFor(0);
        int saturated = 0;
        for (int from = 0; from < nodes.size() - 1; from++) {
            Node node = nodes.get(from);
            double until = nodes.get(from + 1).time();
            if (interruptedBy.test(pilot.now())) {
                return true;
            }
            if (node.corner()) {
                Slot.match(
                        pilot,
                        node.time(),
                        course.at(Math.min(until, node.time() + 1e-3)).velocity());
            }
            double cutoff = Math.min(until, quiet);
            if (from + 2 < nodes.size()
                    && nodes.get(from + 1).corner()
                    && pilot.firing().isFinite()) {
                LocalVector jump = course.at(until + 1e-3)
                        .velocity()
                        .minus(course.at(until).velocity());
                cutoff -= Slot.HALF_WITH_MARGIN * Slot.length(pilot, pilot.outlook(), jump.norm());
            }
            if (cutoff - pilot.now() > (until - node.time()) / 4) {
                saturated = throttle(engine, cutoff) ? 0 : saturated + 1;
            }
        }
        if (saturated > 1) {
            throw Slot.tooWeak(pilot);
        }
        return false;
    }

    /**
     * One cycle of steady acceleration, after which the velocity error is that which would remove the position error in
     * one more. Returns whether the engine could give it.
     */
    private boolean throttle(Engine engine, double until) {
        Outlook outlook = pilot.outlook();
        double seconds = until - pilot.now();
        double mass = outlook.chaser().at(pilot.now()).mass();
        RelativeState coasting = outlook.relative(until);
        RelativeState wanted = course.at(until);
        LocalVector offset = wanted.position().minus(coasting.position());
        // Far off course, it closes no faster than the engine can brake again.
        double gain = Math.min(1 / seconds, Math.sqrt(engine.thrust() / mass / offset.norm()));
        RealMatrix forcing = new ClohessyWiltshire(outlook.target().at(until).angularRate()).forcing(seconds);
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
