package org.vbar.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.vbar.testing.Cli;

/** How long {@code vbar plan} takes over a day in low orbit with each profile of burns, the first time and once warm. */
public final class PlanBenchmark {
    private PlanBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createTempDirectory("plan");
        Path plan = folder.resolve("plan.yaml");
        try {
            for (String profile : List.of("optimal", "optimal", "shuttle", "coelliptic")) {
                long start = System.nanoTime();
                Cli run = Cli.run(
                        "plan",
                        "scenarios/dragon-crs-34.yaml",
                        "--arrive",
                        "24h",
                        "--profile",
                        profile,
                        "--json",
                        "--out",
                        plan);
                if (run.status() != 0) {
                    throw new IllegalStateException(run.err());
                }
                System.out.printf(
                        Locale.ROOT,
                        "%-10s %6.1f m/s in %5.2f s%n",
                        profile,
                        run.json().get("total_dv_mps").doubleValue(),
                        (System.nanoTime() - start) / 1e9);
            }
        } finally {
            for (Path file : List.of(plan, folder.resolve("plan.html"), folder)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
