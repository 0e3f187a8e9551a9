package org.vbar.study.montecarlo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.vbar.study.JobRunner;

/**
 * The largest differences between samples on the fast engine and the same samples on Orekit.
 *
 * @param burn in the size or any component of one step's burns, in m/s
 * @param total as a fraction of the total
 * @param arrival in metres
 * @param otherOutcomes the samples that fail on one engine only, or for another cause
 */
public record PropagatorCheck(List<Long> samples, double burn, double total, double arrival, List<Long> otherOutcomes) {
    public static final double BURN_BOUND = 0.02;
    public static final double TOTAL_BOUND = 0.001;
    public static final double ARRIVAL_BOUND = 2;

    /** A total of under this, in m/s, is compared as if it were this: a share of next to nothing says nothing. */
    private static final double LEAST_TOTAL = 1;

    /** Empty if there are no samples to check, or the study was flown on Orekit itself. */
    static Optional<PropagatorCheck> of(MonteCarloStudy study, List<Long> samples, JobRunner jobs) {
        Sampler orekit = samples.isEmpty() ? null : study.reference().orElse(null);
        if (orekit == null) {
            return Optional.empty();
        }
        List<PropagatorCheck> each = jobs.collect("Checking on Orekit", samples.size(), number -> {
            long index = samples.get((int) number);
            return between(study, study.fly(index), study.fly(orekit, index));
        });
        return Optional.of(new PropagatorCheck(
                samples,
                each.stream().mapToDouble(PropagatorCheck::burn).max().orElse(0),
                each.stream().mapToDouble(PropagatorCheck::total).max().orElse(0),
                each.stream().mapToDouble(PropagatorCheck::arrival).max().orElse(0),
                each.stream().flatMap(one -> one.otherOutcomes.stream()).toList()));
    }

    static PropagatorCheck between(MonteCarloStudy study, Sample fast, Sample orekit) {
        List<Long> index = List.of(fast.index());
        if (!fast.fault().map(Sample.Fault::cause).equals(orekit.fault().map(Sample.Fault::cause))) {
            return new PropagatorCheck(index, 0, 0, 0, index);
        }
        double burn = 0;
        for (int column = 0; column < study.columns().size(); column++) {
            Column.Kind kind = study.columns().get(column).kind();
            if (kind == Column.Kind.BURN || kind == Column.Kind.COMPONENT) {
                burn = Math.max(burn, size(fast.value(column) - orekit.value(column)));
            }
        }
        int total = study.place(Column.TOTAL);
        return new PropagatorCheck(
                index,
                burn,
                size((fast.value(total) - orekit.value(total)) / Math.max(LEAST_TOTAL, orekit.value(total))),
                size(study.arrival(fast).minus(study.arrival(orekit)).norm()),
                List.of());
    }

    /** What a failed sample never reached does not differ. */
    private static double size(double difference) {
        return Double.isNaN(difference) ? 0 : Math.abs(difference);
    }

    public boolean isWithinBounds() {
        return burn <= BURN_BOUND && total <= TOTAL_BOUND && arrival <= ARRIVAL_BOUND && otherOutcomes.isEmpty();
    }

    public String differences() {
        return String.format(
                Locale.ROOT,
                "%.4f m/s on a burn, %.4f %% on the total and %.3f m at arrival",
                burn,
                100 * total,
                arrival);
    }

    Optional<String> warning() {
        if (isWithinBounds()) {
            return Optional.empty();
        }
        return Optional.of((otherOutcomes.isEmpty()
                        ? "the fast engine differs from Orekit by " + differences()
                                + ", beyond the bounds of 0.02 m/s, 0.1 % and 2 m"
                        : "sample " + otherOutcomes.get(0) + " has another outcome on Orekit than on the fast engine")
                + ". If that matters, use --engine orekit");
    }
}
