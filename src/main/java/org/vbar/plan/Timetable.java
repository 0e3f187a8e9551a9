package org.vbar.plan;

import java.util.Arrays;

/** When the start and the steps flown so far came, and when they ended. A finite burn ends at its own time. */
public final class Timetable {
    private final double[] times;
    private final double[] ends;

    private Timetable(double[] times, double[] ends) {
        this.times = times;
        this.ends = ends;
    }

    public static Timetable startingAt(double start) {
        return new Timetable(new double[] {start}, new double[] {start});
    }

    /** With the next step added. */
    public Timetable then(double time, double end) {
        Timetable longer = new Timetable(Arrays.copyOf(times, times.length + 1), Arrays.copyOf(ends, ends.length + 1));
        longer.times[times.length] = time;
        longer.ends[ends.length] = end;
        return longer;
    }

    /** The index of the first step that has not been flown. */
    public int next() {
        return times.length - 1;
    }

    public double timeOf(int step) {
        return times[step + 1];
    }

    public double endOf(int step) {
        return ends[step + 1];
    }
}
