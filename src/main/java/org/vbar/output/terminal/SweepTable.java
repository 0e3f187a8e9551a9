package org.vbar.output.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.sweep.CellStudy;
import org.vbar.study.sweep.Sweep;
import org.vbar.study.sweep.SweepFindings;
import org.vbar.study.sweep.SweepGrid;
import org.vbar.units.Words;

/** A sweep's results for the terminal. */
public final class SweepTable {
    private static final int MOST_ROWS = 40;
    private static final int BEST_ROWS = 10;

    private SweepTable() {}

    public static String of(SweepFindings findings) {
        List<String> parts = new ArrayList<>();
        parts.add(Words.printable(findings.sweep().first().name()) + ": " + describe(findings.sweep()) + "\n");
        if (findings.rows().size() <= MOST_ROWS) {
            parts.add(cells(findings, findings.rows()));
        } else if (findings.failed() < findings.rows().size()) {
            parts.add(cells(
                            findings,
                            findings.ranked(findings.subject()).stream()
                                    .limit(BEST_ROWS)
                                    .toList()) + "These are the cells with the least "
                    + Words.printable(findings.subject()) + ".\n");
        }
        StringBuilder verdict = new StringBuilder(verdict(findings) + "\n");
        SweepGrid grid = findings.sweep().grid();
        findings.failures().forEach((cause, cells) -> {
            Sample.Fault fault = cells.get(0).fault().orElseThrow();
            verdict.append("  %s: %s, first at %s. %s\n"
                    .formatted(
                            cause,
                            cells.size(),
                            String.join(
                                    ", ",
                                    grid.settings(grid.choices(cells.get(0).index()))),
                            (fault.step().isEmpty() ? "" : fault.step() + ": ") + fault.message()));
        });
        parts.add(verdict.toString());
        findings.best().ifPresent(best -> parts.add(Words.printable(best(findings, best)) + "\n"));
        return String.join("\n", parts);
    }

    public static String describe(Sweep sweep) {
        return cells(sweep.grid().size())
                + sweep.planning().map(how -> ", each planned anew").orElse("") + ", "
                + sweep.samples()
                        .map(order -> "in each " + StudyTable.describe(order))
                        .orElse(sweep.kind().key() + " engine");
    }

    public static String verdict(SweepFindings findings) {
        return (findings.rows().size() - findings.failed()) + " of "
                + cells(findings.rows().size()) + " succeeded.";
    }

    public static String best(SweepFindings findings, SweepFindings.Best best) {
        return "The least %s is %s, at %s."
                .formatted(
                        best.column(),
                        Words.fixed(best.value(), 4),
                        String.join(
                                ", ",
                                findings.sweep().grid().settings(best.flown().choices())));
    }

    /** The columns that say the most, of those that the sweep has. */
    public static List<String> headline(SweepFindings findings) {
        String total = Column.TOTAL;
        Stream<String> usual = findings.sweep().samples().isPresent()
                ? Stream.of(
                        total,
                        total + "_mean",
                        total + "_sigma",
                        total + "_p99",
                        Column.MISS + "_mean",
                        CellStudy.SUCCESS)
                : Stream.of(total, Column.PROPELLANT, "final_radial_m", "final_along_m", "closest_m");
        return Stream.concat(usual, Stream.of(findings.subject()))
                .distinct()
                .filter(findings.names()::contains)
                .toList();
    }

    private static String cells(SweepFindings findings, List<Figures> rows) {
        SweepGrid grid = findings.sweep().grid();
        List<String> shown = headline(findings);
        TextTable table = new TextTable();
        grid.paths().forEach(path -> table.numbers(path, ""));
        shown.forEach(name -> table.numbers(Words.printable(name), ""));
        table.words("Failure");
        for (Figures row : rows) {
            List<String> cells = new ArrayList<>();
            grid.choices(row.sample().index()).forEach(choice -> cells.add(choice.label()));
            // What a failed flight spent before it failed would pass for a bargain.
            shown.forEach(name -> cells.add(
                    row.sample().succeeded() ? Words.fixed(row.value(name), name.endsWith("_s") ? 1 : 3) : ""));
            cells.add(row.sample()
                    .fault()
                    .map(fault -> fault.cause() + (fault.step().isEmpty() ? "" : " at " + fault.step()))
                    .orElse(""));
            table.add(cells.toArray(String[]::new));
        }
        return table.toString();
    }

    private static String cells(int count) {
        return count + (count == 1 ? " cell" : " cells");
    }
}
