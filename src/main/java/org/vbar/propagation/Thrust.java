package org.vbar.propagation;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;

/**
 * A steady force.
 *
 * @param force in newtons
 * @param massFlow in kg/s, not negative
 * @param laidOutTo the time to which a steering that changes with time is meant. An integrator ends a step there, or
 *     it could stride over a short arc without seeing it
 */
public record Thrust(double force, double massFlow, Steering steering, double laidOutTo) {
    /** Any step is longer than this many seconds. */
    private static final double SHORTEST_STEP = 1e-3;

    public Thrust(double force, double massFlow, Steering steering) {
        this(force, massFlow, steering, Double.POSITIVE_INFINITY);
    }

    /** With a share of the force and of the flow. */
    public Thrust times(double share) {
        return new Thrust(share * force, share * massFlow, steering, laidOutTo);
    }

    /** The longest step that an integrator may take from a time. */
    public double longestStep(double time) {
        return laidOutTo - time > SHORTEST_STEP ? laidOutTo - time : Double.POSITIVE_INFINITY;
    }

    /** Both at once, as when a tank leaks during a burn. */
    public Thrust plus(Thrust other) {
        return new Thrust(
                force + other.force,
                massFlow + other.massFlow,
                new Both(this, other),
                Math.min(laidOutTo, other.laidOutTo));
    }

    /** Forces that oppose each other still both use mass, so the flow does not follow from the sum. */
    private record Both(Thrust one, Thrust other) implements Steering {
        @Override
        public Vector3D direction(State state) {
            double sum = one.force + other.force;
            return sum == 0
                    ? Vector3D.ZERO
                    : new Vector3D(
                            one.force / sum,
                            one.steering.direction(state),
                            other.force / sum,
                            other.steering.direction(state));
        }

        @Override
        public double flow(State state, Vector3D direction) {
            double sum = one.massFlow + other.massFlow;
            return sum == 0 ? 0 : (flowOf(one, state) + flowOf(other, state)) / sum;
        }

        private static double flowOf(Thrust thrust, State state) {
            return thrust.massFlow * thrust.steering.flow(state, thrust.steering.direction(state));
        }
    }
}
