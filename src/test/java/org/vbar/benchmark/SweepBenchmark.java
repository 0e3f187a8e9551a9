package org.vbar.benchmark;

import java.io.IOException;
import java.util.Locale;

/** 1000 cells of Gemini 10 by the wall clock, from the start of the JVM to the report, in a heap of 512 MB. */
public final class SweepBenchmark {
    private SweepBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        long start = System.nanoTime();
        try (StudyProcess sweep = new StudyProcess(
                "512m",
                ProcessBuilder.Redirect.INHERIT,
                "sweep",
                "scenarios/gemini-10.yaml",
                "--vary",
                "plan.NH.aim.height=-24 nmi..-4.5 nmi/40",
                "--vary",
                "plan.NC1.aim.downrange=-80 km..-32 km/25")) {
            int status = sweep.process().waitFor();
            if (status != 0) {
                throw new IllegalStateException("the sweep ended with status " + status);
            }
            System.out.printf(
                    Locale.ROOT,
                    "1000 cells of Gemini 10 on %d processors: %.1f s%n",
                    Runtime.getRuntime().availableProcessors(),
                    (System.nanoTime() - start) / 1e9);
        }
    }
}
