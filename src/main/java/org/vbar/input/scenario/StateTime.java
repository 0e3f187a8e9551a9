package org.vbar.input.scenario;

import java.util.Locale;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.Constants;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Value;

/** The limits on how far from the scenario's epoch a state may be given. */
final class StateTime {
    /** A state is flown from its own time to the mission's, which is slow and meaningless over longer spans. */
    private static final double MAX_DAYS_FROM_EPOCH = 366;

    /** Beyond this, the error of the drag is a good part of an orbit. */
    private static final double DOUBTFUL_DAYS = 14;

    private StateTime() {}

    static void check(Value value, double met, AbsoluteDate epoch) {
        double days = Math.abs(met) / Constants.JULIAN_DAY;
        if (days > DOUBTFUL_DAYS) {
            value.warn(String.format(
                    Locale.ROOT,
                    "the state is flown %.0f days to the scenario's epoch, so it leans on the drag figures",
                    days));
        }
        if (days > MAX_DAYS_FROM_EPOCH && !epoch.equals(Dates.STAND_IN)) {
            value.fault(String.format(
                    Locale.ROOT,
                    "is %.0f days %s the scenario's epoch; the limit is %.0f. Change the epoch, or give a nearer state",
                    days,
                    met < 0 ? "before" : "after",
                    MAX_DAYS_FROM_EPOCH));
        }
    }
}
