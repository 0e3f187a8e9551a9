package org.vbar.navigation;

import java.util.List;

/**
 * A relative sensor as the scenario describes it.
 *
 * @param interval it is read at whole multiples of this mission elapsed time
 * @param farthest infinite if not limited
 * @param biasTime the correlation time of its biases; infinite if they are constant
 */
public record Sensor(
        String name,
        Kind kind,
        double interval,
        double nearest,
        double farthest,
        List<Channel> channels,
        double biasTime) {

    /** One thing that it measures, with one sigma of its white noise and of its bias. */
    public record Channel(Observable observable, double noise, double bias) {}

    /** The kinds of sensor. */
    public enum Kind {
        RADAR,
        LIDAR,
        /** A camera or star tracker, which sees only a sunlit target. */
        TRACKER,
        /** The difference of two receivers' solutions, which needs no line of sight. */
        GPS;

        public List<Observable> observables() {
            return switch (this) {
                case RADAR, LIDAR -> List.of(Observable.RANGE, Observable.RANGE_RATE, Observable.ANGLE);
                case TRACKER -> List.of(Observable.ANGLE);
                case GPS -> List.of(Observable.POSITION, Observable.VELOCITY);
            };
        }
    }
}
