package org.vbar.study.planning;

import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;

/**
 * How the last revolutions are flown. Phasing hands over at a gate, some way before the burn that starts the intercept.
 * Times are in revolutions of the target, so that a profile keeps its shape at any altitude.
 */
public enum Profile {
    /** Stable orbit, after the STS-134 rendezvous checklist: NC4 from 40 nmi behind, and Ti from 8 nmi. */
    SHUTTLE(1, (76.9 + 13) / 91.4, 5) {
        @Override
        RelativeState beforeIntercept(double rate) {
            // At the top of a relative ellipse that gains 32 nmi a revolution (Clohessy-Wiltshire).
            double height = -1200 * FOOT;
            double mean = -32 * NAUTICAL_MILE / (3 * Math.PI);
            return new RelativeState(
                    new LocalVector(height, -8 * NAUTICAL_MILE, 0),
                    new LocalVector(0, rate * (mean / 2 - 2 * height), 0));
        }
    },

    /** Coelliptic, after Gemini 10: NSR 15 nmi below, TPI with the target 26.45 degrees up, and 130 degrees to go. */
    COELLIPTIC(0.55, 130.0 / 360, 25) {
        @Override
        RelativeState beforeIntercept(double rate) {
            double height = -15 * NAUTICAL_MILE;
            return new RelativeState(new LocalVector(height, -55_800, 0), new LocalVector(0, -1.5 * rate * height, 0));
        }
    };

    static final double FOOT = 0.3048;
    static final double NAUTICAL_MILE = 1852;

    final double gateToIntercept;
    final double interceptToArrival;

    /** About what the burns from the intercept on add up to, in m/s. */
    final double terminalCost;

    Profile(double gateToIntercept, double interceptToArrival, double terminalCost) {
        this.gateToIntercept = gateToIntercept;
        this.interceptToArrival = interceptToArrival;
        this.terminalCost = terminalCost;
    }

    /** The relative state just before the intercept burn, for a target with this mean motion. */
    abstract RelativeState beforeIntercept(double rate);

    double gateTime(double arrival, double period) {
        return arrival - (gateToIntercept + interceptToArrival) * period;
    }
}
