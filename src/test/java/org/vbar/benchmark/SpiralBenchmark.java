package org.vbar.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Stream;
import org.vbar.testing.Cli;

/**
 * How a whole run of the spiral, files included, grows when a tenth of the thrust makes it ten times as long. Timed by
 * the main thread's CPU, after one run to warm up. Give it a small heap, as in -Xmx128m, to show that both fit.
 */
public final class SpiralBenchmark {
    private SpiralBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path out = Files.createTempDirectory("spiral");
        try {
            run("2.5 N", out);
            double usual = run("2.5 N", out);
            System.out.printf(
                    Locale.ROOT, "Ten times the duration takes %.1f times as long%n", run("0.25 N", out) / usual);
        } finally {
            try (Stream<Path> files = Files.walk(out)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static double run(String thrust, Path out) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Cli run = Cli.run(
                "run",
                "scenarios/geo-spiral.yaml",
                "--json",
                "--out",
                out,
                "--set",
                "chaser.engines.ion.thrust=" + thrust);
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        if (run.status() != 0) {
            throw new IllegalStateException(run.err());
        }
        System.out.printf(
                Locale.ROOT,
                "%-7s %6.1f days flown in %5.1f s%n",
                thrust,
                run.json().at("/final/met_s").doubleValue() / 86_400,
                seconds);
        return seconds;
    }
}
