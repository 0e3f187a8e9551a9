package org.vbar.simulation;

import java.util.OptionalDouble;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.vehicle.Manoeuvre;

/** One manoeuvre as it was really flown. */
public sealed interface Delivery {
    Manoeuvre manoeuvre();

    /** The chaser when it is over. */
    State after();

    /** The velocity change that the engine gave, in m/s. */
    double size();

    /** The same in the chaser's axes. For continuous thrust it is the sum along the arc, and may be the shorter. */
    LocalVector dv(Track track);

    /**
     * An impulse or a finite burn.
     *
     * @param coasting the chaser at the burn's time, had it not burned
     * @param impulse the size of the impulse that would have met the same aims, for a finite burn that was solved
     */
    record OfBurn(
            Manoeuvre manoeuvre, State coasting, State after, LocalVector vector, String engine, OptionalDouble impulse)
            implements Delivery {
        @Override
        public double size() {
            return vector.norm();
        }

        @Override
        public LocalVector dv(Track track) {
            return vector;
        }
    }

    /** A stretch of continuous thrust. */
    record OfThrust(Manoeuvre.Arc manoeuvre, State after, double size) implements Delivery {
        /** Panels a radian of orbit; Simpson's rule is then good to a millionth. */
        private static final double PANELS_PER_RADIAN = 3;

        /** While the tanks leak, the rocket equation does not hold. */
        static OfThrust of(Manoeuvre.Arc arc, Track track, State after, boolean leaking) {
            double flow = leaking ? 0 : arc.thrust().massFlow();
            double size = flow > 0
                    ? arc.thrust().force()
                            / flow
                            * Math.log(track.at(arc.start()).mass() / after.mass())
                    : integral(arc, track, true).along();
            return new OfThrust(arc, after, size);
        }

        @Override
        public LocalVector dv(Track track) {
            return integral(manoeuvre, track, false);
        }

        /** The thrust's acceleration in the chaser's axes. */
        public static LocalVector acceleration(Manoeuvre.Arc arc, State state) {
            return state.frame()
                    .toLocal(arc.thrust().steering().direction(state))
                    .times(arc.thrust().force() / state.mass());
        }

        private static LocalVector integral(Manoeuvre.Arc arc, Track track, boolean sizeOnly) {
            // At its very end an impulse may already have turned the axes.
            Trajectory flight = when -> when < arc.end() ? track.at(when) : track.before(when);
            LocalVector sum = LocalVector.ZERO;
            double time = arc.start();
            while (time < arc.end()) {
                State state = flight.at(time);
                double panel =
                        Math.min(Search.secondsPerRadian(state) / PANELS_PER_RADIAN, (arc.end() - arc.start()) / 8);
                // The acceleration climbs steeply when little mass is left.
                panel = Math.min(panel, state.mass() / arc.thrust().massFlow() / 10);
                double next = Math.min(arc.end(), Math.max(time + panel, Math.nextUp(time)));
                double[] times = {time, (time + next) / 2, next};
                for (int i = 0; i < times.length; i++) {
                    LocalVector value = acceleration(arc, flight.at(times[i]));
                    value = sizeOnly ? new LocalVector(0, value.norm(), 0) : value;
                    sum = sum.plus(value.times((i == 1 ? 4 : 1) * (next - time) / 6));
                }
                time = next;
            }
            return sum;
        }
    }
}
