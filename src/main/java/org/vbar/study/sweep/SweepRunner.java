package org.vbar.study.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import org.vbar.storage.ResultFolder;
import org.vbar.study.JobRunner;
import org.vbar.study.Progress;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.Sample;
import org.vbar.units.Words;

/**
 * Sweeps from scenario to files.
 *
 * @param fresh whether to discard a sweep that is already in the folder
 * @param files those that a sweep leaves beside its rows, by name
 */
public record SweepRunner(
        JobRunner jobs, boolean fresh, Function<SweepFindings, Map<String, ResultFolder.Content>> files) {
    private static final JobRunner ALONE = new JobRunner(1, Progress.SILENT);

    /**
     * Flies the cells that the folder lacks.
     *
     * @throws BadInputException if the folder cannot be written to or holds another sweep, or there is no such column to minimize
     */
    public SweepFindings fly(Sweep sweep, Optional<String> minimize, Path out) {
        try (SweepFolder folder = new SweepFolder(out, sweep)) {
            if (fresh) {
                folder.discard();
            }
            List<Figures> rows = flyGrid(sweep, minimize, folder, out);
            SweepFindings grid = new SweepFindings(sweep, rows, Optional.empty(), List.of());
            Optional<SweepFindings.Best> best = minimize.flatMap(column -> refine(grid, column, out));
            List<String> warnings = new ArrayList<>(folder.warnings());
            warnings.addAll(warnings(grid));
            best.ifPresent(found -> warnings.addAll(warnings(grid, found)));
            SweepFindings findings = new SweepFindings(sweep, rows, best, List.copyOf(warnings));
            folder.write(files.apply(findings));
            warnings.forEach(jobs.progress()::warn);
            return findings;
        } catch (IOException e) {
            throw ResultFolder.refusal(out, e);
        } catch (UncheckedIOException e) {
            throw ResultFolder.refusal(out, Objects.requireNonNull(e.getCause()));
        }
    }

    private List<Figures> flyGrid(Sweep sweep, Optional<String> minimize, SweepFolder folder, Path out)
            throws IOException {
        SweepGrid grid = sweep.grid();
        long kept = folder.resume(cell -> sweep.fly(grid.choices(cell), quiet(), out));
        if (kept > 0) {
            jobs.progress().notice(out + " already holds " + kept + " of the " + grid.size() + " cells");
        }
        // A few cells with a study in each share the threads among their samples.
        boolean bySample = sweep.samples().isPresent() && grid.size() - kept < 2L * jobs.threads();
        boolean sameColumns =
                sweep.planning().isEmpty() && grid.variations().stream().allMatch(Variation::isNumeric);
        new JobRunner(bySample ? 1 : jobs.threads(), jobs.progress())
                .run(
                        "Cells",
                        kept,
                        grid.size(),
                        cell -> sweep.fly(grid.choices(cell), bySample ? quiet() : ALONE, out),
                        flown -> {
                            folder.append(flown);
                            if (sameColumns && flown.figures().sample().succeeded()) {
                                minimize.ifPresent(column -> requireColumn(flown.figures(), column));
                            }
                        });
        return folder.finish();
    }

    private JobRunner quiet() {
        return new JobRunner(jobs.threads(), Progress.SILENT);
    }

    private static void requireColumn(Figures row, String column) {
        List<String> names = row.columns().stream().map(Column::name).toList();
        if (!names.contains(column)) {
            throw new BadInputException(
                    "--minimize: there is no column " + Wording.quoted(column) + ". " + Wording.hint(column, names));
        }
    }

    private Optional<SweepFindings.Best> refine(SweepFindings grid, String column, Path out) {
        if (grid.failed() < grid.rows().size()) {
            requireColumn(grid.rows().get(0), column);
        }
        Sweep sweep = grid.sweep();
        return grid.ranked(column).stream().findFirst().map(row -> {
            long cell = row.sample().index();
            jobs.progress().notice("Refining the best cell");
            return new Refinement(sweep.grid(), column, cell, choices -> sweep.fly(choices, quiet(), out)).search(cell);
        });
    }

    private static List<String> warnings(SweepFindings grid) {
        List<String> warnings = new ArrayList<>();
        Sweep sweep = grid.sweep();
        if (sweep.samples().isPresent()
                && sweep.first().dispersions().sources().isEmpty()
                && sweep.grid().paths().stream()
                        .noneMatch(path -> path.startsWith("dispersions") || path.startsWith("events"))) {
            warnings.add("the scenario has no dispersions, so every sample is the nominal flight");
        }
        List<Sample> bugs = grid.failures().getOrDefault(Sample.Fault.ERROR, List.of());
        if (!bugs.isEmpty()) {
            warnings.add("a bug in Vbar stopped " + bugs.size()
                    + " of the cells. Please report it, with the scenario and "
                    + String.join(
                            ", ",
                            sweep.grid()
                                    .settings(sweep.grid().choices(bugs.get(0).index()))));
        }
        return warnings;
    }

    private static List<String> warnings(SweepFindings grid, SweepFindings.Best best) {
        List<String> warnings = new ArrayList<>();
        List<Figures> ranked = grid.ranked(best.column());
        if (ranked.size() > 1 && ranked.get(ranked.size() - 1).value(best.column()) == best.value()) {
            warnings.add(best.column() + " is the same in every cell, so none is better than another");
        } else {
            best.atEnds()
                    .forEach(path -> warnings.add(
                            "the best " + path + " is at an end of its range. A wider range may hold a better one"));
        }
        if (!best.settled()) {
            warnings.add("the search had not settled after " + best.flights()
                    + " flights. Sweep a finer grid about its result");
        }
        double success = best.flown().figures().value(CellStudy.SUCCESS);
        if (success < 1) {
            warnings.add("only " + Words.number(100 * success)
                    + " % of the best flight's samples succeed, and its statistics leave out the rest");
        }
        return warnings;
    }
}
