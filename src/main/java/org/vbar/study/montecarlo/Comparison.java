package org.vbar.study.montecarlo;

import java.util.List;
import java.util.Optional;
import org.vbar.study.JobRunner;
import org.vbar.study.covariance.LinearAnswer;
import org.vbar.study.covariance.LinearCovariance;

/** One column by linear covariance, beside its samples. */
public record Comparison(Distribution sampled, LinearAnswer.Figure linear) {
    /** Linear covariance takes about as many flights, and fewer give sigmas too rough to compare it with. */
    private static final int FEWEST_SAMPLES = 100;

    private static final double TOLERANCE = 0.1;

    /** Absent from a small study, and from one without dispersions. */
    static Optional<LinearAnswer> linearize(MonteCarloStudy study, JobRunner jobs) {
        if (study.order().samples() < FEWEST_SAMPLES
                || study.scenario().dispersions().sources().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(LinearCovariance.of(study.sampler().mission(), jobs));
    }

    /** For those of the columns that have a linear figure. */
    public static List<Comparison> of(List<Distribution> columns, LinearAnswer.Answer answer) {
        return columns.stream()
                .flatMap(one -> Optional.ofNullable(
                                answer.figures().get(one.column().name()))
                        .stream()
                        .map(figure -> new Comparison(one, figure)))
                .toList();
    }

    /** The linear sigma over the sampled one; NaN where there is nothing to compare. */
    public double ratio() {
        return isNegligible() ? Double.NaN : linear.sigma() / sampled.sigma().value();
    }

    /** Whether the two sigmas agree within a tenth, or as far as the samples can tell. */
    public boolean holds() {
        Estimate sigma = sampled.sigma();
        return isNegligible()
                || Math.abs(ratio() - 1) <= TOLERANCE
                || (linear.sigma() >= sigma.low() && linear.sigma() <= sigma.high());
    }

    /** Scatter that may be no more than the tolerance to which burns are solved. */
    public boolean isNegligible() {
        double least =
                switch (sampled.column().kind()) {
                    case LENGTH -> 0.005;
                    case TIME -> 0.001;
                    default -> 1e-5;
                };
        return linear.sigma() < least && !(sampled.sigma().value() >= least);
    }
}
