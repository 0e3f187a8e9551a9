package org.vbar.study.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.vbar.units.Words;

/**
 * Finds the nearest times of arrival that can be met, on each side of one that cannot.
 *
 * @param likely a quick test of a time
 * @param cost of the plan that has been made and flown for a time, if there is one
 */
record OtherTimes(double refused, Origin origin, DoublePredicate likely, DoubleFunction<OptionalDouble> cost) {
    private static final double LONGEST_SEARCH = 120 * 86_400.0;

    /** The search strides this part of a revolution, or this part of the way that it has come. */
    private static final double STRIDE = 1.0 / 10;

    private static final double GROWTH = 0.2;
    private static final int MOST_ATTEMPTS = 8;

    String advice() {
        List<String> times =
                Stream.of(nearest(-1), nearest(1)).flatMap(Optional::stream).toList();
        return times.isEmpty()
                ? "No other time up to %s later was found either.".formatted(Words.duration(LONGEST_SEARCH))
                : "These times can be met: " + String.join(", ", times) + ".";
    }

    private Optional<String> nearest(int way) {
        double reach = way > 0 ? LONGEST_SEARCH : refused - origin.time() - 1;
        double revolution = Math.min(origin.period(), origin.chaser().period());
        double bad = 0;
        int attempts = 0;
        while (bad < reach && attempts < MOST_ATTEMPTS) {
            double good = Math.min(reach, bad + Math.max(STRIDE * revolution, GROWTH * bad));
            if (!likely.test(refused + way * good)) {
                bad = good;
                continue;
            }
            while (attempts == 0 && good - bad > grain(refused + way * good) / 2) {
                double middle = (bad + good) / 2;
                if (likely.test(refused + way * middle)) {
                    good = middle;
                } else {
                    bad = middle;
                }
            }
            // The quick test leaves out the finer forces, so its edge may be a little too near.
            for (int tries = 0; tries < MOST_ATTEMPTS / 2; tries++, attempts++) {
                double grain = grain(refused + way * good);
                double time = way * Math.ceil(way * (refused + way * good) / grain - 0.25) * grain;
                OptionalDouble flown =
                        time > origin.time() && time != refused ? cost.apply(time) : OptionalDouble.empty();
                if (flown.isPresent()) {
                    return Optional.of(
                            "--arrive %sh (%s)".formatted(Words.number(time / 3600), Words.speed(flown.getAsDouble())));
                }
                bad = good;
                good += grain * Math.pow(3, tries);
            }
        }
        return Optional.empty();
    }

    /** Times are named to three figures of hours. */
    private static double grain(double time) {
        return 3600 * Math.pow(10, Math.max(-2, Math.floor(Math.log10(time / 3600)) - 2));
    }
}
