package org.vbar.study.montecarlo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.vbar.plan.Cause;

/** Counts the {@link Outcomes} of a study's events and contingencies. */
final class OutcomeTally {

    private static final class Counts {
        long samples;
        long recovered;
        long aborted;
        long brokeRule;
        long failed;
    }

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Counts> counts = new LinkedHashMap<>();
    private final OptionalInt violation;

    OutcomeTally(MonteCarloStudy study) {
        study.scenario().incidentNames().forEach(name -> columns.put(name, study.place(name + Column.HAPPENED)));
        violation = study.scenario().safety().isPresent()
                ? OptionalInt.of(study.place(Column.VIOLATION))
                : OptionalInt.empty();
    }

    void add(Sample sample) {
        boolean quiet = !columns.isEmpty();
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            double happened = sample.value(column.getValue());
            if (happened == 1) {
                add(column.getKey(), sample);
            }
            quiet &= happened == 0;
        }
        if (quiet) {
            add("", sample);
        }
    }

    private void add(String name, Sample sample) {
        boolean aborted = sample.fault()
                .filter(fault -> fault.cause().equals(Cause.ABORTED.key()))
                .isPresent();
        boolean brokeRule = violation.isPresent() && sample.value(violation.getAsInt()) == 1;
        Counts sum = counts.computeIfAbsent(name, unused -> new Counts());
        sum.samples++;
        sum.recovered += sample.succeeded() ? 1 : 0;
        sum.aborted += aborted ? 1 : 0;
        sum.brokeRule += brokeRule ? 1 : 0;
        sum.failed += sample.succeeded() || aborted || brokeRule ? 0 : 1;
    }

    /** In the scenario's order, and last the quiet samples. Empty if the scenario has no event and no contingency. */
    List<Outcomes> outcomes() {
        if (columns.isEmpty()) {
            return List.of();
        }
        return Stream.concat(columns.keySet().stream(), Stream.of(""))
                .map(name -> outcomes(name, counts.getOrDefault(name, new Counts())))
                .toList();
    }

    private static Outcomes outcomes(String name, Counts sum) {
        return new Outcomes(
                name,
                sum.samples,
                new Statistics.Chance("recovered", "Recovered", sum.recovered, sum.samples),
                new Statistics.Chance("aborted", "Aborted", sum.aborted, sum.samples),
                new Statistics.Chance("broke_rule", "Broke a rule", sum.brokeRule, sum.samples),
                new Statistics.Chance("failed_otherwise", "Failed otherwise", sum.failed, sum.samples));
    }
}
