package org.vbar.input.scenario;

import static org.vbar.units.Dimension.TIME;

import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.input.text.Dates;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.units.Words;

/** Reads times against a scenario's epoch. */
record Calendar(Almanac almanac, AbsoluteDate epoch) {
    static final String LONGEST = "3660 d";
    static final double LONGEST_SECONDS = 3660 * 86_400.0;

    /** A length of time that is not negative. */
    static double span(Value value) {
        return value.between(TIME, "0 s", LONGEST);
    }

    /** A length of time that is more than nothing. */
    static double positiveSpan(Value value) {
        return value.between(TIME, "0.001 s", LONGEST);
    }

    /** The mission elapsed time of a date within the mission. */
    double met(Section section, String key) {
        double met = section.get(key).date(almanac.utc()).durationFrom(epoch);
        if (epoch.equals(Dates.STAND_IN)) {
            // The epoch is faulty, and has been reported.
            return 0;
        }
        section.check(met >= 0, key, "is " + Words.duration(-met) + " before the epoch, where the mission starts");
        section.check(met <= LONGEST_SECONDS, key, "is more than " + LONGEST + " after the epoch");
        return met;
    }
}
