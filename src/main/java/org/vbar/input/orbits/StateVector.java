package org.vbar.input.orbits;

import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.State;

/**
 * What an OPM holds.
 *
 * @param state with a mass of 1 kg
 * @param covariance of the position and velocity in EME2000, in SI units
 * @param flaw why the file's covariance cannot be used, if that is so
 * @param maneuvers how many burns the file plans after its state
 */
public record StateVector(State state, Optional<RealMatrix> covariance, Optional<String> flaw, int maneuvers)
        implements GivenOrbit {}
