package org.vbar.benchmark;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Whole runs by the wall clock, through the launcher and with the JVM's start, beside a run that does nothing. */
public final class RunBenchmark {
    private static final int ROUNDS = 5;

    private RunBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> names = args.length > 0 ? List.of(args) : List.of("gemini-10", "sts-120");
        seconds("run", "scenarios/gemini-10.yaml", "--out", "target/benchmark");
        print("--version", median("--version"));
        for (String name : names) {
            print(name, median("run", "scenarios/" + name + ".yaml", "--out", "target/benchmark"));
        }
    }

    private static double median(String... arguments) throws IOException, InterruptedException {
        double[] times = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            times[round] = seconds(arguments);
        }
        Arrays.sort(times);
        return times[ROUNDS / 2];
    }

    private static double seconds(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(new File("vbar").getAbsolutePath());
        builder.command().addAll(List.of(arguments));
        builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException("vbar " + String.join(" ", arguments) + " failed");
        }
        return (System.nanoTime() - start) / 1e9;
    }

    private static void print(String name, double seconds) {
        System.out.println(String.format(Locale.ROOT, "%-20s %6.2f s, the median of %d", name, seconds, ROUNDS));
    }
}
