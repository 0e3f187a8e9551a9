package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.vbar.output.StudyFiles;
import org.vbar.output.files.StudySummary;
import org.vbar.output.terminal.StudyTable;
import org.vbar.storage.Json;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.store.MonteCarloRunner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code montecarlo} and {@code merge} share. */
final class MonteCarloOptions {
    @Mixin
    private StudyOptions study = new StudyOptions();

    @Option(names = "--budget", description = "Adds an error budget: which source drives the cost, and which the miss.")
    private boolean budget;

    @Option(
            names = "--check",
            paramLabel = "N",
            description = "How many samples Orekit flies again. Default: 3; 0 for none.")
    private int checked = Findings.Extras.USUAL.checked();

    @Option(names = "--fresh", description = "Discards the study that is in the output folder.")
    private boolean fresh;

    boolean budget() {
        return budget;
    }

    MonteCarloRunner studies(PrintWriter err) {
        return new MonteCarloRunner(
                study.jobs(err),
                fresh,
                new Findings.Extras(budget, StudyOptions.within("--check", checked, 0, Findings.Extras.MOST_CHECKED)),
                StudyFiles::of);
    }

    static String text(Findings findings, Path folder, boolean json) {
        return json
                ? Json.text(StudySummary.of(findings))
                : StudyTable.of(findings) + "Results are in " + folder + "\n";
    }
}
