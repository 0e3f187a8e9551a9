package org.vbar.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.vbar.cli.Main;
import org.vbar.environment.Almanac;
import org.vbar.input.text.Document;
import org.vbar.relative.ModelKind;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.validity.Judgement;
import org.vbar.study.validity.ValidityStudy;
import org.vbar.study.validity.ValidityStudyReader;

/**
 * {@code vbar models} on 1000 cells of one revolution each, in a cold JVM, files included. Then a tenth of the cells on
 * both engines, to show what the fast one's speed costs in accuracy.
 */
public final class StudyBenchmark {
    private static final String STUDY = """
            grid:
              separation: {from: 100 m, to: 100 km, count: 10, spacing: log}
              eccentricity: [0, 0.001, 0.01, 0.1, 0.5]
              revs: 1
              altitude: [400 km, 800 km]
              inclination: [0 deg, 28.5 deg, 51.6 deg, 63.4 deg, 98 deg]
              differential_drag: [0, 0.005 m2/kg]
            """;

    private StudyBenchmark() {}

    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "study-benchmark"));
        Path file = Files.writeString(folder.resolve("study.yaml"), STUDY);
        long start = System.nanoTime();
        PrintWriter err = new PrintWriter(System.err, true);
        int status = Main.run(new PrintWriter(Writer.nullWriter()), err, "models", "" + file, "--out", "" + folder);
        if (status != 0) {
            throw new IllegalStateException("the study ended with status " + status);
        }
        Duration processor = ProcessHandle.current().info().totalCpuDuration().orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "1000 cells on %d cores: %.1f s, and %.1f s of processor time%n",
                Runtime.getRuntime().availableProcessors(),
                (System.nanoTime() - start) / 1e9,
                processor.toMillis() / 1e3);

        ValidityStudy tenth = Document.load(file, List.of("grid.altitude=400 km", "grid.inclination=51.6 deg"))
                .read(root -> ValidityStudyReader.read(root, Almanac.builtIn()));
        List<Judgement> fast = tenth.run(PropagatorKind.FAST, () -> {}).judgements();
        List<Judgement> orekit = tenth.run(PropagatorKind.OREKIT, () -> {}).judgements();
        double largest = 0;
        for (int cell = 0; cell < fast.size(); cell++) {
            largest = Math.max(largest, Math.abs(error(fast.get(cell)) - error(orekit.get(cell))));
        }
        System.out.printf(
                Locale.ROOT, "The engines differ on j2's error by at most %.3f m in %d cells%n", largest, fast.size());
    }

    private static double error(Judgement judgement) {
        return judgement.of(ModelKind.J2).orElseThrow().end().size();
    }
}
