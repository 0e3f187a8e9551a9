package org.vbar.navigation;

import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.State;

/** The sizes of the errors that the filter allows for. It never learns what they came to in its own flight. */
public interface Priors {
    /** The covariance of absolute navigation at a step, in EME2000. */
    RealMatrix absolute(int step, State chaser);

    /** One sigma of the chaser's drag area per mass less the target's, with the error of density worked in. */
    double drag(double chaserMass);

    /** Whether an order of this size is too small to be flown. */
    boolean skips(int step, double size);

    /** The covariance of a burn's error, from the mean of the order times its own transpose; in the chaser's axes. */
    RealMatrix burn(int step, RealMatrix order);

    /** The covariance of continuous thrust's errors: its size as a fraction, then its turn about the chaser's axes. */
    RealMatrix thrust(int step);
}
