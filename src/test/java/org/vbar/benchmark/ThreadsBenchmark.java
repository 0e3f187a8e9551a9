package org.vbar.benchmark;

import java.io.IOException;
import java.util.Locale;

/**
 * Samples a second from one study on two threads, against two studies of one thread each, once they are warm.
 *
 * <p>Arguments: a scenario, the number of rounds, and the seconds of each warm-up and each measurement.
 */
public final class ThreadsBenchmark {
    private ThreadsBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String scenario = args.length > 0 ? args[0] : "scenarios/sts-120.yaml";
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 3;
        int seconds = args.length > 2 ? Integer.parseInt(args[2]) : 30;
        double threads = 0;
        double processes = 0;
        for (int round = 1; round <= rounds; round++) {
            double together;
            double apart;
            try (StudyProcess both = start(scenario, 2)) {
                together = rate(seconds, both);
            }
            try (StudyProcess one = start(scenario, 1);
                    StudyProcess other = start(scenario, 1)) {
                apart = rate(seconds, one, other);
            }
            print("Round " + round, together, apart);
            threads += together / rounds;
            processes += apart / rounds;
        }
        print("Mean", threads, processes);
    }

    private static StudyProcess start(String scenario, int threads) throws IOException {
        return new StudyProcess(
                "512m",
                ProcessBuilder.Redirect.DISCARD,
                "montecarlo",
                scenario,
                "--samples",
                "100000000",
                "--threads",
                "" + threads);
    }

    private static double rate(int seconds, StudyProcess... studies) throws IOException, InterruptedException {
        Thread.sleep(1000L * seconds);
        long before = rows(studies);
        long start = System.nanoTime();
        Thread.sleep(1000L * seconds);
        return (rows(studies) - before) / ((System.nanoTime() - start) / 1e9);
    }

    private static long rows(StudyProcess... studies) throws IOException {
        long rows = 0;
        for (StudyProcess study : studies) {
            rows += study.rows();
        }
        return rows;
    }

    private static void print(String name, double threads, double processes) {
        System.out.printf(
                Locale.ROOT,
                "%-8s two threads %.1f samples/s, two processes %.1f samples/s: %.1f %%%n",
                name,
                threads,
                processes,
                100 * threads / processes);
    }
}
