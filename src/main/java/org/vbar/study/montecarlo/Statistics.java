package org.vbar.study.montecarlo;

import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;

/**
 * What the samples of a whole study come to.
 *
 * @param failures the commonest cause first
 * @param arrivalCovariance of the final radial, along and cross position; empty with under two successes
 * @param firstSuccesses as many as a scatter plot can show
 * @param costliest of those that succeeded, the worst first, as are the farthest from the nominal arrival
 */
public record Statistics(
        Chance success,
        List<Failures> failures,
        List<Distribution> distributions,
        List<Chance> flags,
        List<Outcomes> outcomes,
        Optional<RealMatrix> arrivalCovariance,
        List<Sample> firstSuccesses,
        List<Sample> costliest,
        List<Sample> farthest,
        List<Checkpoint> convergence) {

    /** How often something happened. */
    public record Chance(String name, String label, long count, long of, Estimate probability) {
        Chance(String name, String label, long count, long of) {
            this(name, label, count, of, Estimate.ofProbability(count, of));
        }
    }

    /** The samples that failed by one cause. */
    public record Failures(Chance chance, List<AtStep> steps) {}

    /** Those of them that failed at one step, and the first of these. */
    public record AtStep(long count, long firstSample, Sample.Fault fault) {}

    /** The estimates from the first so many samples. */
    public record Checkpoint(
            long samples, Estimate success, Estimate meanTotal, Estimate sigmaTotal, Estimate meanMiss) {}

    public Distribution distribution(String name) {
        return distributions.stream()
                .filter(distribution -> distribution.column().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the study has no column " + name));
    }
}
