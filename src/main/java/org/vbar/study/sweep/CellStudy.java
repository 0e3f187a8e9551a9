package org.vbar.study.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Distribution;
import org.vbar.study.montecarlo.Estimate;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.Statistics;
import org.vbar.study.montecarlo.Tally;

/** The row of a cell that has a study: its nominal flight, and then the figures of {@code statistics.json}. */
public final class CellStudy {
    public static final String SUCCESS = "success_rate";

    private final List<Column> columns = new ArrayList<>();
    private final DoubleStream.Builder values = DoubleStream.builder();

    private CellStudy() {}

    static Figures fly(MonteCarloStudy study, JobRunner jobs, Path scratch) {
        try (Tally tally = new Tally(study, scratch)) {
            jobs.run("Flying", 0, study.order().samples(), study::fly, sample -> {
                try {
                    tally.add(sample);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            return new CellStudy().row(study, tally.statistics());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Figures row(MonteCarloStudy study, Statistics statistics) {
        for (int column = 0; column < study.columns().size(); column++) {
            columns.add(study.columns().get(column));
            values.add(study.nominal().value(column));
        }
        add(SUCCESS, statistics.success().probability());
        statistics.flags().forEach(flag -> add(flag.name() + "_rate", flag.probability()));
        for (Distribution one : statistics.distributions()) {
            String name = one.column().name() + "_";
            add(name + "mean", one.mean());
            add(name + "sigma", one.sigma());
            add(name + "min", one.least());
            Distribution.PERCENTS.forEach(percent -> add(
                    name + Distribution.nameOf(percent), one.percentile(percent).value()));
            add(name + "max", one.most());
        }
        return new Figures(
                List.copyOf(columns),
                new Sample(-1, study.nominal().fault(), values.build().toArray()));
    }

    private void add(String name, Estimate estimate) {
        add(name, estimate.value());
        add(name + "_low", estimate.low());
        add(name + "_high", estimate.high());
    }

    private void add(String name, double value) {
        columns.add(SweepFolder.column(name));
        values.add(value);
    }
}
