package org.vbar.study.covariance;

import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.BurnId;

/** A place where guidance meets the truth, and so where an error enters. Each holds the error that it was given. */
sealed interface ErrorEntry {
    BurnId id();

    double[] nudge();

    default boolean isLike(ErrorEntry other) {
        return getClass() == other.getClass() && id().equals(other.id());
    }

    /** Guidance asks where the chaser is. The nudge is in EME2000. */
    final class Look extends Base implements ErrorEntry {
        final State chaser;
        final State target;

        Look(BurnId id, double[] nudge, State chaser, State target) {
            super(id, nudge);
            this.chaser = chaser;
            this.target = target;
        }

        /** Whether it is the same look over again. */
        boolean repeats(ErrorEntry earlier) {
            return earlier instanceof Look look && isLike(look) && chaser.time() - look.chaser.time() < 1e-3;
        }
    }

    /** A burn is ordered. The nudge is in the chaser's axes. */
    final class Order extends Base implements ErrorEntry {
        final LocalVector dv;

        Order(BurnId id, double[] nudge, LocalVector dv) {
            super(id, nudge);
            this.dv = dv;
        }
    }

    /** Continuous thrust is ordered. The nudge is of its size, and then of its direction. */
    final class Throttle extends Base implements ErrorEntry {
        Throttle(BurnId id, double[] nudge) {
            super(id, nudge);
        }
    }

    /** What they share. */
    abstract class Base {
        private final BurnId id;
        private final double[] nudge;

        Base(BurnId id, double[] nudge) {
            this.id = id;
            this.nudge = nudge;
        }

        public BurnId id() {
            return id;
        }

        public double[] nudge() {
            return nudge;
        }
    }
}
