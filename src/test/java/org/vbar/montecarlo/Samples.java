package org.vbar.montecarlo;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.descriptive.DescriptiveStatistics;
import org.vbar.dynamics.EngineKind;
import org.vbar.scenario.Scenario;
import org.vbar.testing.Flights;

/** The samples of a small study on the fast engine. */
record Samples(Study study, List<Sample> all) {
    static final Crew ALONE = new Crew(1, Progress.SILENT);

    static Samples of(Scenario scenario, int count) {
        Study study = new Study(scenario, new Order(1, count, EngineKind.FAST));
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
