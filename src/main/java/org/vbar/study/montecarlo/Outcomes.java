package org.vbar.study.montecarlo;

import java.util.List;

/**
 * How the samples ended in which one event or contingency happened. An abort may break a rule as well.
 *
 * @param name empty for the samples in which none happened
 * @param recovered those that succeeded all the same
 * @param failed by any cause but an abort or a safety rule
 */
public record Outcomes(
        String name,
        long samples,
        Statistics.Chance recovered,
        Statistics.Chance aborted,
        Statistics.Chance brokeRule,
        Statistics.Chance failed) {

    public List<Statistics.Chance> shares() {
        return List.of(recovered, aborted, brokeRule, failed);
    }
}
