package org.vbar.benchmark;

import java.io.IOException;
import java.util.Locale;

/**
 * A whole study by the wall clock, from the start of the JVM to the report, in a heap of 512 MB.
 *
 * <p>Arguments: a scenario, and the number of samples.
 */
public final class MonteCarloBenchmark {
    private MonteCarloBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String scenario = args.length > 0 ? args[0] : "scenarios/sts-120.yaml";
        String samples = args.length > 1 ? args[1] : "10000";
        long start = System.nanoTime();
        try (StudyProcess study = new StudyProcess(
                "512m", ProcessBuilder.Redirect.INHERIT, "montecarlo", scenario, "--samples", samples)) {
            int status = study.process().waitFor();
            if (status != 0) {
                throw new IllegalStateException("the study ended with status " + status);
            }
            System.out.printf(
                    Locale.ROOT,
                    "%d samples of %s in a heap of 512 MB on %d processors: %.1f s%n",
                    study.rows(),
                    scenario,
                    Runtime.getRuntime().availableProcessors(),
                    (System.nanoTime() - start) / 1e9);
        }
    }
}
