package org.vbar.study.montecarlo;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.stat.correlation.StorelessCovariance;
import org.vbar.orbit.LocalVector;
import org.vbar.study.montecarlo.Statistics.AtStep;
import org.vbar.study.montecarlo.Statistics.Chance;

/** Sums up a study's samples, given in order, in memory that does not grow with their number. */
public final class Tally implements AutoCloseable {
    private static final int WORST = 5;
    private static final int SCATTERED = 2000;
    private static final int FIRST_CHECKPOINT = 10;
    private static final double CHECKPOINT_GROWTH = 1.1;

    private final MonteCarloStudy study;
    private final Spill spill;
    private final OutcomeTally outcomes;
    private final int totalColumn;
    private final int missColumn;
    private final long[] judged;
    private final long[] raised;
    private final Map<String, Map<String, AtStep>> failures = new LinkedHashMap<>();
    private final StorelessCovariance arrival = new StorelessCovariance(3);
    private final Moments total = new Moments();
    private final Moments miss = new Moments();
    private final List<Sample> firstSuccesses = new ArrayList<>();
    private final List<Sample> costliest = new ArrayList<>();
    private final List<Sample> farthest = new ArrayList<>();
    private final List<Statistics.Checkpoint> convergence = new ArrayList<>();
    private long count;
    private double nextCheckpoint = FIRST_CHECKPOINT;

    /** The folder takes a scratch file, of eight bytes a value. */
    public Tally(MonteCarloStudy study, Path folder) throws IOException {
        this.study = study;
        this.totalColumn = study.place(Column.TOTAL);
        this.missColumn = study.place(Column.MISS);
        this.judged = new long[study.columns().size()];
        this.raised = new long[study.columns().size()];
        this.outcomes = new OutcomeTally(study);
        this.spill = new Spill(folder, study.columns().size());
    }

    public void add(Sample sample) throws IOException {
        count++;
        outcomes.add(sample);
        for (int column = 0; column < judged.length; column++) {
            judged[column] += Double.isNaN(sample.value(column)) ? 0 : 1;
            raised[column] += sample.value(column) == 1 ? 1 : 0;
        }
        if (sample.succeeded()) {
            addSuccess(sample);
        }
        sample.fault()
                .ifPresent(fault -> failures.computeIfAbsent(fault.cause(), cause -> new LinkedHashMap<>())
                        .merge(
                                fault.step(),
                                new AtStep(1, sample.index(), fault),
                                (sum, one) -> new AtStep(sum.count() + 1, sum.firstSample(), sum.fault())));
        if (count >= nextCheckpoint || count == study.order().samples()) {
            convergence.add(new Statistics.Checkpoint(
                    count, Estimate.ofProbability(total.count(), count), total.mean(), total.sigma(), miss.mean()));
            nextCheckpoint = count * CHECKPOINT_GROWTH;
        }
    }

    private void addSuccess(Sample sample) throws IOException {
        spill.add(sample);
        total.add(sample.value(totalColumn));
        miss.add(sample.value(missColumn));
        LocalVector place = study.arrival(sample);
        arrival.increment(new double[] {place.radial(), place.along(), place.cross()});
        if (firstSuccesses.size() < SCATTERED) {
            firstSuccesses.add(sample);
        }
        rank(costliest, sample, totalColumn);
        rank(farthest, sample, missColumn);
    }

    private static void rank(List<Sample> worst, Sample sample, int column) {
        int place = worst.size();
        while (place > 0 && sample.value(column) > worst.get(place - 1).value(column)) {
            place--;
        }
        worst.add(place, sample);
        if (worst.size() > WORST) {
            worst.remove(WORST);
        }
    }

    public Statistics statistics() {
        List<Distribution> distributions = new ArrayList<>();
        List<Chance> flags = new ArrayList<>();
        for (int place = 0; place < judged.length; place++) {
            Column column = study.columns().get(place);
            if (column.kind() == Column.Kind.FLAG) {
                flags.add(new Chance(column.name(), column.label(), raised[place], judged[place]));
            } else {
                distributions.add(Distribution.of(column, study.nominal().value(place), spill.column(place)));
            }
        }
        return new Statistics(
                new Chance("success", "Success", total.count(), count),
                failures.entrySet().stream()
                        .map(cause -> failures(
                                cause.getKey(), List.copyOf(cause.getValue().values())))
                        .sorted(Comparator.comparingLong(
                                cause -> -cause.chance().count()))
                        .toList(),
                List.copyOf(distributions),
                List.copyOf(flags),
                outcomes.outcomes(),
                total.count() < 2 ? Optional.empty() : Optional.of(arrival.getCovarianceMatrix()),
                List.copyOf(firstSuccesses),
                List.copyOf(costliest),
                List.copyOf(farthest),
                List.copyOf(convergence));
    }

    private Statistics.Failures failures(String cause, List<AtStep> steps) {
        long sum = steps.stream().mapToLong(AtStep::count).sum();
        return new Statistics.Failures(
                new Chance(cause, cause.replace('_', ' '), sum, count),
                steps.stream()
                        .sorted(Comparator.comparingLong(step -> -step.count()))
                        .toList());
    }

    @Override
    public void close() throws IOException {
        spill.close();
    }
}
