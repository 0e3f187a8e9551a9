package org.vbar.navigation;

/**
 * Tells when the readings no longer fit the filter's model, and how much process noise an unknown force then calls for. The
 * test is Page's cumulative sum on the normalized innovation squared, so a slow leak shows as surely as a kick.
 */
final class Surprise {
    /** What a reading may bring without adding to the sum, as a multiple of what is expected of it. */
    private static final double ALLOWANCE = 2;

    /** A sound filter passes this less than once in a million readings. */
    private static final double ALARM = 35;

    /** The part of the added noise that is kept after a reading that fits. */
    private static final double KEPT = 0.9;

    private double sum;
    private double density;
    private double lastReading;
    private double seconds;

    Surprise(double start) {
        lastReading = start;
    }

    /** The process noise to add, in m2/s3; zero until something has been amiss. */
    double density() {
        return density;
    }

    /** How long the misfit has been building up. */
    double seconds() {
        return seconds;
    }

    /** Takes in a reading of so many numbers, and returns whether the model is at fault. */
    boolean isAlarmedBy(double now, double misfit, int numbers) {
        seconds = (sum > 0 ? seconds : 0) + now - lastReading;
        lastReading = now;
        sum = Math.max(0, sum + misfit - ALLOWANCE * numbers);
        density *= misfit < numbers ? KEPT : 1;
        return sum > ALARM && seconds > 0;
    }

    void answerWith(double needed) {
        density = Math.max(density, needed);
        sum = 0;
    }
}
