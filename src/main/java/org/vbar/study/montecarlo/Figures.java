package org.vbar.study.montecarlo;

import java.util.List;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;

/** One flight's values, with the columns that they belong to. */
public record Figures(List<Column> columns, Sample sample) {
    /** As a study of the scenario would have them for its nominal flight. */
    public static Figures of(Scenario scenario, FlightLog nominal) {
        List<Probe> probes = Probes.of(scenario, nominal);
        return new Figures(probes.stream().map(Probe::column).toList(), Sample.read(-1, nominal, probes));
    }

    /** NaN if there is no such column. */
    public double value(String name) {
        for (int column = 0; column < columns.size(); column++) {
            if (columns.get(column).name().equals(name)) {
                return sample.value(column);
            }
        }
        return Double.NaN;
    }
}
