package org.vbar.study.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.vbar.plan.Plan;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.JobRunner;
import org.vbar.study.covariance.LinearAnswer;

/** All that the tables, the files and the report of a finished study show. */
public record Findings(
        MonteCarloStudy study,
        Statistics statistics,
        Optional<PropagatorCheck> check,
        Optional<Budget> budget,
        Bundle bundle,
        Optional<LinearAnswer> linear) {

    private static final int TRACED = 30;
    private static final int TRACED_ON_OREKIT = 6;
    private static final int FAILURES_TRACED = 4;

    /**
     * What a study may be asked for beyond its statistics.
     *
     * @param checked how many samples Orekit flies again
     */
    public record Extras(boolean budget, int checked) {
        public static final Extras USUAL = new Extras(false, 3);
        public static final int MOST_CHECKED = 100_000;
    }

    /** Flies again the few samples that the check, the budget and the picture need. */
    public static Findings of(MonteCarloStudy study, Statistics statistics, Extras extras, JobRunner jobs) {
        List<Long> checked = Stream.concat(
                        indices(statistics.costliest(), 1),
                        Stream.iterate(0L, index -> index < study.order().samples(), index -> index + 1))
                .distinct()
                .limit(extras.checked())
                .sorted()
                .toList();
        Optional<Budget> budget = extras.budget() ? Optional.of(Budget.of(study, jobs)) : Optional.empty();

        // The rest fills the threads that the check's few long flights leave idle.
        return jobs.together(
                some -> PropagatorCheck.of(study, checked, some),
                others -> new Drawn(
                        Comparison.linearize(study, others), Bundle.of(study, traced(study, statistics), others)),
                (check, drawn) -> new Findings(study, statistics, check, budget, drawn.bundle, drawn.linear));
    }

    /** What the report draws beside the samples. */
    private record Drawn(Optional<LinearAnswer> linear, Bundle bundle) {}

    private static List<Long> traced(MonteCarloStudy study, Statistics statistics) {
        boolean slow = study.sampler().mission().kind() == PropagatorKind.OREKIT;
        // These have no flight to draw.
        Set<String> unflown = Set.of("", Plan.START);
        Stream<Long> failed = statistics.failures().stream()
                .flatMap(cause -> cause.steps().stream())
                .filter(step -> !unflown.contains(step.fault().step()))
                .map(Statistics.AtStep::firstSample)
                .limit(FAILURES_TRACED);
        return Stream.of(
                        indices(statistics.firstSuccesses(), slow ? TRACED_ON_OREKIT : TRACED),
                        indices(statistics.costliest(), 1),
                        indices(statistics.farthest(), 1),
                        failed)
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    private static Stream<Long> indices(List<Sample> samples, int most) {
        return samples.stream().limit(most).map(Sample::index);
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(study.warnings());
        check.flatMap(PropagatorCheck::warning).ifPresent(warnings::add);
        for (Statistics.Failures cause : statistics.failures()) {
            if (cause.chance().name().equals(Sample.Fault.ERROR)) {
                warnings.add("a bug in Vbar stopped " + cause.chance().count()
                        + " of the samples. Please report what vbar run prints with --sample "
                        + cause.steps().get(0).firstSample() + " --seed "
                        + study.order().seed());
            }
        }
        return List.copyOf(warnings);
    }
}
