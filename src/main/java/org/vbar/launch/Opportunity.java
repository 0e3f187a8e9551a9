package org.vbar.launch;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A window to launch in: one pass of the pad through or by the target's plane, or the part of it that suits an arrival.
 *
 * @param dogleg whether the pad never reaches the plane, so that this is its closest pass
 * @param window the liftoffs whose plane change in orbit is within the budget of the pass's least
 * @param steeringWindow the same with no budget: what the ascent's steering allows
 * @param soonest the liftoff in the window with the shortest flight
 */
public record Opportunity(Liftoff best, boolean dogleg, Span window, Span steeringWindow, Liftoff soonest) {
    /** From one liftoff to another, as mission elapsed times. */
    public record Span(double opens, double closes) {
        public double length() {
            return closes - opens;
        }

        public boolean holds(double time) {
            return opens <= time && time <= closes;
        }
    }

    /** From the liftoffs that were tried within each window, in order. */
    static Opportunity of(Liftoff best, boolean dogleg, List<Liftoff> window, List<Liftoff> steeringWindow) {
        return new Opportunity(
                best,
                dogleg,
                span(window),
                span(steeringWindow),
                Collections.min(window, Comparator.comparingDouble(Liftoff::flightTime)));
    }

    static Span span(List<Liftoff> liftoffs) {
        return new Span(
                liftoffs.get(0).time(), liftoffs.get(liftoffs.size() - 1).time());
    }

    /** From the best liftoff. */
    public AscentGeometry geometry() {
        return best.geometry();
    }

    /** The spelling in results. */
    public String passKey() {
        return dogleg ? "closest" : geometry().pass().key();
    }
}
