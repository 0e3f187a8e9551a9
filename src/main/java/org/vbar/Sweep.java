package org.vbar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.input.text.Document;
import org.vbar.output.SweepFiles;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.planning.PlannedText;
import org.vbar.study.sweep.SweepFindings;
import org.vbar.study.sweep.SweepGrid;
import org.vbar.study.sweep.SweepRunner;
import org.vbar.study.sweep.Variation;
import org.vbar.study.sweep.VariationReader;

/** A trade study, as {@code vbar sweep} makes it. Immutable: each {@code with} method gives a changed copy. */
public final class Sweep {

    /**
     * One set of values, and how it flew.
     *
     * @param settings the value of each varied path
     * @param failure empty if the mission succeeded
     * @param figures by column of {@code sweep.csv}, without those that the cell lacks
     */
    public record Cell(Map<String, String> settings, Optional<Flight.Failure> failure, Map<String, Double> figures) {}

    /**
     * The best values that were found, between the cells.
     *
     * @param cell those values
     * @param scenario with them
     */
    public record Best(Cell cell, Scenario scenario) {}

    /**
     * What was found.
     *
     * @param cells in the grid's order: the last path changes fastest
     * @param best empty unless a column was to be made least, and some cell succeeds
     * @param warnings what {@code vbar sweep} would warn of
     */
    public record Result(List<Cell> cells, Optional<Best> best, List<String> warnings) {}

    private record Subject(Scenario scenario, SweepGrid grid, Optional<org.vbar.study.sweep.Sweep.Planning> planning) {}

    private final Subject subject;
    private final Effort effort;
    private final Optional<Integer> samples;
    private final Optional<String> minimized;

    Sweep(Scenario scenario, String[] variations, Optional<org.vbar.study.sweep.Sweep.Planning> planning) {
        this(new Subject(scenario, grid(variations), planning), Effort.usual(), Optional.empty(), Optional.empty());
    }

    private Sweep(Subject subject, Effort effort, Optional<Integer> samples, Optional<String> minimized) {
        this.subject = subject;
        this.effort = effort;
        this.samples = samples;
        this.minimized = minimized;
    }

    private static SweepGrid grid(String[] variations) {
        if (variations.length == 0) {
            throw new IllegalArgumentException("a sweep needs something to vary");
        }
        return VbarException.from(() -> new SweepGrid(
                Arrays.stream(variations).map(VariationReader::read).toList()));
    }

    /** Runs a dispersion study of so many samples in each cell. */
    public Sweep withSamples(int count) {
        return new Sweep(subject, effort, Optional.of(effort.order(count).samples()), minimized);
    }

    /** Refines the cell that has the least of a column, such as {@code total_dv_mps}. */
    public Sweep withLeast(String column) {
        return new Sweep(subject, effort, samples, Optional.of(column));
    }

    /** The default is 1. */
    public Sweep withSeed(long seed) {
        return with(effort.withSeed(seed));
    }

    /** The default is {@link Engine#FAST}. */
    public Sweep withEngine(Engine engine) {
        return with(effort.withEngine(engine));
    }

    /**
     * The default is one for each processor. The results do not depend on it.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Sweep withThreads(int threads) {
        return with(effort.withThreads(threads));
    }

    private Sweep with(Effort other) {
        return new Sweep(subject, other, samples, minimized);
    }

    /**
     * Flies the cells that the folder does not hold yet, and writes the files that {@code vbar sweep} does.
     *
     * @throws VbarException.BadInput if no cell is valid, or the folder cannot be written to or holds another sweep
     */
    public Result run(Path folder) {
        return VbarException.from(() -> {
            org.vbar.scenario.Scenario given = subject.scenario.inner();
            List<String> warnings = new ArrayList<>();
            Document text = Document.parse(subject.scenario.toYaml(), Vbar.NO_FILE, List.of());
            Document base =
                    subject.planning.isPresent() ? new PlannedText(given, warnings::add).withoutPlan(text) : text;
            SweepFindings found = new SweepRunner(effort.jobs(), false, SweepFiles::of)
                    .fly(
                            new org.vbar.study.sweep.Sweep(
                                    base,
                                    given.almanac(),
                                    subject.grid,
                                    effort.engine().kind(),
                                    samples.map(effort::order),
                                    subject.planning),
                            minimized,
                            folder);
            warnings.addAll(found.warnings());
            return new Result(
                    found.rows().stream()
                            .map(row -> cell(subject.grid.choices(row.sample().index()), row))
                            .toList(),
                    found.best()
                            .map(best -> new Best(
                                    cell(best.flown().choices(), best.flown().figures()),
                                    subject.scenario
                                            .vbar()
                                            .parse(best.flown()
                                                    .text()
                                                    .orElseThrow()
                                                    .yaml()))),
                    List.copyOf(warnings));
        });
    }

    private Cell cell(List<Variation.Choice> choices, Figures row) {
        Map<String, String> settings = new LinkedHashMap<>();
        choices.forEach(choice -> settings.put(subject.grid.paths().get(settings.size()), choice.text()));
        Map<String, Double> figures = new LinkedHashMap<>();
        for (int column = 0; column < row.columns().size(); column++) {
            figures.put(row.columns().get(column).name(), row.sample().value(column));
        }
        figures.values().removeIf(value -> value.isNaN());
        return new Cell(
                Collections.unmodifiableMap(settings),
                row.sample().fault().map(fault -> new Flight.Failure(fault.step(), fault.cause(), fault.message())),
                Collections.unmodifiableMap(figures));
    }
}
