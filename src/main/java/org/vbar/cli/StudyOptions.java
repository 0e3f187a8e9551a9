package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.vbar.input.BadInputException;
import org.vbar.jobs.Studies;
import org.vbar.montecarlo.Crew;
import org.vbar.montecarlo.Findings;
import org.vbar.output.Json;
import org.vbar.output.study.StudySummary;
import org.vbar.output.study.StudyTable;
import picocli.CommandLine.Option;

/** What {@code montecarlo} and {@code merge} share. */
final class StudyOptions {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "K", description = "Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--budget", description = "Adds an error budget: which source drives the cost, and which the miss.")
    private boolean budget;

    @Option(names = "--fresh", description = "Discards the study that is in the output folder.")
    private boolean fresh;

    boolean budget() {
        return budget;
    }

    Studies studies(PrintWriter err) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads: " + threads + " should be from 1 to " + MOST_THREADS);
        }
        return new Studies(new Crew(threads, new StudyProgress(err)), fresh, budget);
    }

    static String text(Findings findings, Path folder, boolean json) {
        return json
                ? Json.text(StudySummary.of(findings))
                : StudyTable.of(findings) + "Results are in " + folder + "\n";
    }
}
