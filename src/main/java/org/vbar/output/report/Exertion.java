package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import org.vbar.flight.FlightRecord;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlownStep;

/**
 * A time when the chaser does not coast: one burn of a step, or a whole train of pulses.
 *
 * @param several whether its step has others, as a Hohmann transfer does
 * @param last whether it is its step's last
 */
record Exertion(FlightRecord.StepRow step, double start, double end, boolean several, boolean last) {
    private static final int MOST_APART = 12;

    /** In order of time. */
    static List<Exertion> of(FlightRecord flight) {
        List<Exertion> all = new ArrayList<>();
        double stop = flight.log().end();
        for (int i = 0; i < flight.steps().size(); i++) {
            FlightRecord.StepRow row = flight.steps().get(i);
            FlownStep flown = flight.log().steps().get(i);
            List<Delivery> burns = flown.deliveries();
            if (burns.size() > MOST_APART) {
                all.add(new Exertion(row, burns.get(0).manoeuvre().start(), row.end(), false, true));
                continue;
            }
            for (int n = 0; n < burns.size(); n++) {
                double start = Math.min(stop, burns.get(n).manoeuvre().start());
                double end = Math.min(stop, burns.get(n).manoeuvre().end());
                all.add(new Exertion(row, start, end, burns.size() > 1, n == burns.size() - 1));
            }
        }
        return all;
    }

    boolean lasts() {
        return end > start;
    }
}
