package org.vbar.study.sweep;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.Sample;

/**
 * All that the table, the files and the report of a finished sweep show.
 *
 * @param rows one for each cell, all with the same columns
 */
public record SweepFindings(Sweep sweep, List<Figures> rows, Optional<Best> best, List<String> warnings) {
    /**
     * What {@code --minimize} found.
     *
     * @param cell the best of the grid, from which the search began
     * @param settled false if the search ran out of flights
     * @param atEnds the keys that it left at an end of their range
     */
    public record Best(String column, long cell, Sweep.Flown flown, int flights, boolean settled, List<String> atEnds) {
        public double value() {
            return flown.figures().value(column);
        }
    }

    public List<String> names() {
        return rows.get(0).columns().stream().map(Column::name).toList();
    }

    public long failed() {
        return rows.stream().filter(row -> !row.sample().succeeded()).count();
    }

    /** The cells that failed by each cause, in order. */
    public Map<String, List<Sample>> failures() {
        return rows.stream()
                .map(Figures::sample)
                .filter(row -> !row.succeeded())
                .collect(Collectors.groupingBy(
                        row -> row.fault().orElseThrow().cause(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The column that the sweep is about. */
    public String subject() {
        return best.map(Best::column)
                .orElse(names().contains(CellStudy.SUCCESS) ? Column.TOTAL + "_mean" : Column.TOTAL);
    }

    /** The cells that succeed and have a column, from its least value up. */
    public List<Figures> ranked(String column) {
        int place = names().indexOf(column);
        return rows.stream()
                .filter(row -> place >= 0
                        && row.sample().succeeded()
                        && !Double.isNaN(row.sample().value(place)))
                .sorted(Comparator.comparingDouble(row -> row.sample().value(place)))
                .toList();
    }
}
