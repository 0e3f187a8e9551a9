package org.vbar.relative;

import org.vbar.orbit.LocalVector;

/** How a model's coordinates at the start of a leg decide the rest of it. */
interface Motion {
    RelativeState relative(double[] start, double seconds);

    /** How fast an acceleration at this moment changes the starting coordinates that describe the motion. */
    double[] variation(double[] start, double seconds, LocalVector acceleration);

    /** The starting coordinates that describe the motion after an impulse at this moment. */
    double[] kicked(double[] start, double seconds, LocalVector dv);
}
