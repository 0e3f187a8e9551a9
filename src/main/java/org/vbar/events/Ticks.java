package org.vbar.events;

/** The queue's time: whole microseconds, which a double number of seconds holds exactly for over a century. */
public final class Ticks {
    private static final double PER_SECOND = 1e6;

    /** One tick, in seconds. */
    public static final double RESOLUTION = 1 / PER_SECOND;

    private Ticks() {}

    public static long of(double seconds) {
        return Math.round(seconds * PER_SECOND);
    }

    public static double seconds(long ticks) {
        return ticks / PER_SECOND;
    }

    /** The nearest time that the queue can hold. An infinite time stays infinite. */
    public static double round(double seconds) {
        return Double.isInfinite(seconds) ? seconds : seconds(of(seconds));
    }
}
