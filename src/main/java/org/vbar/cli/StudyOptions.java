package org.vbar.cli;

import java.io.PrintWriter;
import org.vbar.storage.BadInputException;
import org.vbar.study.JobRunner;
import picocli.CommandLine.Option;

/** What every command that flies many flights has. */
final class StudyOptions {
    private static final int MOST_THREADS = 4096;

    @Option(names = "--threads", paramLabel = "K", description = "Default: one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    JobRunner jobs(PrintWriter err) {
        return new JobRunner(within("--threads", threads, 1, MOST_THREADS), new StudyProgress(err));
    }

    static int within(String flag, long value, int least, int most) {
        if (value < least || value > most) {
            throw new BadInputException(flag + ": " + value + " should be from " + least + " to " + most);
        }
        return (int) value;
    }
}
