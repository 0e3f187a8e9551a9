package org.vbar.output.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;
import org.vbar.output.terminal.LinearTable;
import org.vbar.study.covariance.LinearAnswer;
import org.vbar.study.montecarlo.Comparison;
import org.vbar.study.montecarlo.Distribution;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.Statistics;

/** Linear covariance beside a study's samples. */
final class LinearPanel {
    private static final int POINTS = 2000;

    private LinearPanel() {}

    static Optional<Panel> of(Findings findings) {
        Statistics statistics = findings.statistics();
        return findings.linear().map(linear -> {
            Fields data = new Fields().with("verdict", LinearTable.verdict(linear, statistics));
            if (linear instanceof LinearAnswer.Answer answer
                    && statistics.arrivalCovariance().isPresent()) {
                List<Comparison> arrival = Comparison.of(
                        List.of("radial", "along", "cross").stream()
                                .map(axis -> statistics.distribution("final_" + axis + "_m"))
                                .toList(),
                        answer);
                data.with(
                                "figures",
                                LinearTable.shown(answer, statistics).stream()
                                        .map(LinearPanel::figure)
                                        .toList())
                        .with(
                                "linear",
                                normal(
                                        arrival.stream()
                                                .map(one -> one.linear().mean())
                                                .toList(),
                                        answer.arrival()))
                        .with(
                                "sampled",
                                normal(
                                        arrival.stream()
                                                .map(one -> one.sampled().mean().value())
                                                .toList(),
                                        statistics.arrivalCovariance().get()))
                        .with("history", history(answer));
            }
            return Panel.of("linear", "Linear covariance", data.map(), "navigation/linear.js");
        });
    }

    private static Map<String, Object> figure(Comparison one) {
        Distribution sampled = one.sampled();
        String kind =
                switch (sampled.column().kind()) {
                    case LENGTH -> "length";
                    case TIME -> "time";
                    default -> "speed";
                };
        return new Fields()
                .with("label", sampled.column().label())
                .with("kind", kind)
                .with("means", List.of(one.linear().mean(), sampled.mean().value()))
                .with("sigmas", List.of(one.linear().sigma(), sampled.sigma().value()))
                .with("ratio", one.ratio())
                .with("holds", one.holds())
                .map();
    }

    private static Map<String, Object> normal(List<Double> mean, RealMatrix covariance) {
        return new Fields()
                .with("mean", mean)
                .with("covariance", List.<double[]>of(covariance.getData()))
                .map();
    }

    private static Map<String, Object> history(LinearAnswer.Answer answer) {
        Curve curve = new Curve("radial", "along", "cross");
        for (LinearAnswer.Spread spread : answer.history()) {
            curve.add(
                    spread.time(),
                    spread.sigma().radial(),
                    spread.sigma().along(),
                    spread.sigma().cross());
        }
        return curve.thinned(1e-3, 0.01, POINTS).data();
    }
}
