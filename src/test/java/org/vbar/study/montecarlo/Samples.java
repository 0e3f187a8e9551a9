package org.vbar.study.montecarlo;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.testing.Flights;

/** The samples of a small study on the fast engine. */
record Samples(MonteCarloStudy study, List<Sample> all) {
    static final JobRunner ALONE = new JobRunner(1, Progress.SILENT);

    static Samples of(Scenario scenario, int count) {
        MonteCarloStudy study = new MonteCarloStudy(scenario, new SampleOrder(1, count, PropagatorKind.FAST));
        return new Samples(study, ALONE.collect("", count, study::fly));
    }

    /** Both vehicles start together on a circle about a point mass. */
    static Samples of(String yaml, int count, String... settings) {
        return of(Flights.scenario(Flights.POINT_MASS + yaml, settings), count);
    }

    DescriptiveStatistics column(String name) {
        int place = study.place(name);
        return figure(sample -> sample.value(place));
    }

    DescriptiveStatistics figure(ToDoubleFunction<Sample> figure) {
        return new DescriptiveStatistics(all.stream().mapToDouble(figure).toArray());
    }
}
