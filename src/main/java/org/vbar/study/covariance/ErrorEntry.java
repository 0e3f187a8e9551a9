package org.vbar.study.covariance;

import org.hipparchus.linear.RealVector;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;

/** A place where guidance meets the truth, and so where an error enters. Each holds the error that it was given. */
sealed interface ErrorEntry {
    BurnId id();

    RealVector nudge();

    default boolean isLike(ErrorEntry other) {
        return getClass() == other.getClass() && id().equals(other.id());
    }

    /** Guidance asks where the chaser is. */
    record Look(BurnId id, StateOffset error, State chaser, State target) implements ErrorEntry {
        @Override
        public RealVector nudge() {
            return error.vector();
        }

        /** Whether it is the same look over again. */
        boolean repeats(ErrorEntry earlier) {
            return earlier instanceof Look look && isLike(look) && chaser.time() - look.chaser.time() < 1e-3;
        }
    }

    /** A burn is ordered. Both vectors are in the chaser's axes. */
    record Order(BurnId id, LocalVector error, LocalVector dv) implements ErrorEntry {
        @Override
        public RealVector nudge() {
            return Readings.of(error);
        }
    }

    /** Continuous thrust is ordered. */
    record Throttle(BurnId id, ThrustOffset error) implements ErrorEntry {
        @Override
        public RealVector nudge() {
            return error.vector();
        }
    }
}
