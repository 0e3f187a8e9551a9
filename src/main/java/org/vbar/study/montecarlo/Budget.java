package org.vbar.study.montecarlo;

import java.util.ArrayList;
import java.util.List;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Source;
import org.vbar.study.JobRunner;

/**
 * Which source of error drives the cost and which the miss. The same samples are flown with one source at a time.
 *
 * @param together with all the sources; it is not their sum where they interact
 */
public record Budget(int samples, List<Entry> sources, Entry together) {
    private static final int MOST_SAMPLES = 500;

    /**
     * What one source does, over the samples that succeed.
     *
     * @param costRise the mean of the total less the nominal total, in m/s
     * @param costRms the root mean square of the same, which holds both the rise and the scatter
     * @param missRms in metres
     */
    public record Entry(String source, long failed, double costRise, double costRms, double missRms) {}

    static Budget of(MonteCarloStudy study, JobRunner jobs) {
        int samples = Math.min(study.order().samples(), MOST_SAMPLES);
        Dispersions all = study.scenario().dispersions();
        List<Entry> sources = new ArrayList<>();
        for (Source source : all.sources()) {
            sources.add(entry(study, source.key(), all.only(source), samples, jobs));
        }
        return new Budget(samples, List.copyOf(sources), entry(study, "all", all, samples, jobs));
    }

    private static Entry entry(
            MonteCarloStudy study, String name, Dispersions dispersions, int samples, JobRunner jobs) {
        Sampler sampler = study.sampler().with(dispersions);
        int total = study.place(Column.TOTAL);
        int missed = study.place(Column.MISS);
        Moments cost = new Moments();
        Moments miss = new Moments();
        jobs.run("Budget: " + name, 0, samples, index -> study.fly(sampler, index), sample -> {
            if (sample.succeeded()) {
                cost.add(sample.value(total) - study.nominal().value(total));
                miss.add(sample.value(missed));
            }
        });
        return new Entry(
                name, samples - cost.count(), cost.mean().value(), cost.rootMeanSquare(), miss.rootMeanSquare());
    }

    /** Its part in the sum of the sources' mean squares; NaN if that is zero. */
    public double costShare(Entry entry) {
        return share(entry.costRms, sources.stream().map(Entry::costRms).toList());
    }

    public double missShare(Entry entry) {
        return share(entry.missRms, sources.stream().map(Entry::missRms).toList());
    }

    private static double share(double own, List<Double> all) {
        return own
                * own
                / all.stream()
                        .filter(Double::isFinite)
                        .mapToDouble(rms -> rms * rms)
                        .sum();
    }
}
