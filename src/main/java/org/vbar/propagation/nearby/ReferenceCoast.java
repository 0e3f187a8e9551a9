package org.vbar.propagation.nearby;

import org.jspecify.annotations.Nullable;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;

/**
 * A coast, and the units in which others depart from it. A departure is taken where both have the same longitude, with
 * the delay as one of its parts: at the same time instead, J2's ripple would make a few kilometres along the track
 * nonlinear. Safe to share between threads.
 */
final class ReferenceCoast {

    /** Of a departure: the delay and five elements. Drag and solar pressure follow them, and stay as they are. */
    static final int ELEMENTS = 6;

    static final int DRAG = ELEMENTS;
    static final int RADIATION = ELEMENTS + 1;
    static final int PARTS = ELEMENTS + 2;

    /** The units, each of which matters about as much: a kilometre in low orbit, ten seconds, a quarter of a force. */
    private static final double SHAPE = 1.5e-4;

    private static final double DELAY = 0.011;
    private static final double FORCE = 0.25;

    /** In seconds. What is left of a mismatch in longitude is bridged by two-body motion. */
    private static final double MATCHED = 2e-5;

    private static final int MOST_MATCHINGS = 6;

    final State start;
    final Surfaces surfaces;
    final double pace;
    private final LocalFrame plane;
    private final Propagator exact;
    private final ThreadLocal<Trajectory> flight;

    ReferenceCoast(Propagator exact, State start, Surfaces surfaces) {
        this.exact = exact;
        this.start = start;
        this.surfaces = surfaces;
        this.plane = start.frame();
        this.pace = elements(start).pace();
        this.flight = ThreadLocal.withInitial(() -> exact.coast(start, surfaces));
    }

    PlaneElements elements(State state) {
        return PlaneElements.of(state, plane);
    }

    Trajectory flight() {
        return flight.get();
    }

    /** Where a flight has a longitude, near a time. Null if that is not found within a span. */
    @Nullable
    PlaneElements match(Trajectory other, double longitude, double guess, double first, double last) {
        double time = guess;
        for (int round = 0; round < MOST_MATCHINGS && time >= first && time <= last; round++) {
            PlaneElements there = elements(other.at(time));
            double left = there.timeTo(longitude);
            if (Math.abs(left) < MATCHED) {
                return there;
            }
            time += left;
        }
        return null;
    }

    /** Of elements at nearly the same longitude. The forces' parts are left at zero. */
    double[] departure(PlaneElements from, PlaneElements to) {
        double[] parts = new double[PARTS];
        parts[0] = (to.time() - from.time() + to.timeTo(from.longitude())) / delay();
        parts[1] = (to.pace() - from.pace()) / (1.5 * SHAPE * pace);
        parts[2] = (to.ex() - from.ex()) / SHAPE;
        parts[3] = (to.ey() - from.ey()) / SHAPE;
        parts[4] = (to.hx() - from.hx()) * 2 / SHAPE;
        parts[5] = (to.hy() - from.hy()) * 2 / SHAPE;
        return parts;
    }

    /** Adds the forces' parts. One is NaN or infinite if the reference lacks a force that the vehicle has. */
    void addForces(double[] parts, State vehicle, Surfaces own) {
        double lighter = start.mass() / vehicle.mass();
        parts[DRAG] = forcePart(own.dragArea() * lighter, surfaces.dragArea());
        parts[RADIATION] = forcePart(own.radiationArea() * lighter, surfaces.radiationArea());
    }

    private static double forcePart(double area, double reference) {
        return area == reference ? 0 : (area / reference - 1) / FORCE;
    }

    /** The vehicle at a time, from the elements that are due at nearly that time once they have departed. */
    State state(PlaneElements from, double[] parts, double time, State vehicle) {
        return departed(from, parts).state(time, vehicle, plane);
    }

    private PlaneElements departed(PlaneElements from, double[] parts) {
        return new PlaneElements(
                from.time() + parts[0] * delay(),
                from.pace() + parts[1] * 1.5 * SHAPE * pace,
                from.ex() + parts[2] * SHAPE,
                from.ey() + parts[3] * SHAPE,
                from.hx() + parts[4] * SHAPE / 2,
                from.hy() + parts[5] * SHAPE / 2,
                from.longitude());
    }

    /** The integrated coast that departs so at the start. */
    Trajectory fly(double[] parts) {
        PlaneElements first = departed(elements(start), parts);
        return exact.coast(
                first.state(first.time(), start, plane),
                new Surfaces(
                        surfaces.dragArea() * (1 + FORCE * parts[DRAG]),
                        surfaces.radiationArea() * (1 + FORCE * parts[RADIATION])));
    }

    /** The seconds in a unit of delay. */
    double delay() {
        return DELAY * pace;
    }

    /** About how far from the reference a departure puts a vehicle, in metres. */
    double metres(double[] parts) {
        double shape = Math.abs(parts[1]) + 2 * Math.hypot(parts[2], parts[3]) + Math.hypot(parts[4], parts[5]);
        return start.radius() * (DELAY * Math.abs(parts[0]) + SHAPE * shape);
    }
}
