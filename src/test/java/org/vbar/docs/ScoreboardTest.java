package org.vbar.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.testing.Cli;

/** Holds the scoreboard in docs/replays.md, and the README's part of it, to what the product gives today. */
@Tag("external")
class ScoreboardTest {
    private static final int SAMPLES = 200;

    /** The rounding of a printed figure, and as much again for a change within the solver's tolerance. */
    private static final double ROUNDING = 0.011;

    @TempDir
    Path folder;

    /** A solved burn that has a record, in m/s. */
    private record Score(String burn, double predicted, double sigma, double record, double difference) {
        boolean isMiss() {
            return Math.abs(difference) > 3 * sigma;
        }

        @Override
        public String toString() {
            return String.format(
                    Locale.ROOT,
                    "| %s | %.2f | %.2f | %.2f | %.2f | %s |",
                    burn,
                    predicted,
                    sigma,
                    record,
                    difference,
                    isMiss() ? "its cause" : "");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gemini-8", "gemini-10-inputs", "gemini-11", "apollo-11", "sts-120-inputs", "sts-134"})
    void everySolvedBurnIsListedAndEveryMissHasItsCause(String stem) throws IOException {
        String file = "scenarios/" + stem + ".yaml";
        JsonNode summary = Cli.run("run", file, "--engine", "fast", "--json", "--out", folder.resolve("run"))
                .json();
        List<Map<String, String>> samples = samples(file);
        String flight = summary.get("scenario").asText();
        List<Score> scores = new ArrayList<>();
        for (JsonNode step : summary.get("steps")) {
            if (step.get("solved").asBoolean() && step.hasNonNull("recorded_dv_mps")) {
                scores.add(score(flight, step, samples));
            }
        }
        String today = scores.stream().map(Score::toString).collect(Collectors.joining("\n", "today:\n", "\n"));
        List<List<String>> page = rows("docs/replays.md", flight);
        assertThat(page)
                .as(today)
                .extracting(row -> row.get(0))
                .containsExactlyElementsOf(scores.stream().map(Score::burn).toList());
        for (int i = 0; i < scores.size(); i++) {
            requireFigures(page.get(i), scores.get(i), today);
            assertThat(page.get(i).get(5).isEmpty())
                    .as(today)
                    .isNotEqualTo(scores.get(i).isMiss());
        }
        List<List<String>> readme = rows("README.md", flight);
        assertThat(readme).isNotEmpty();
        for (List<String> row : readme) {
            assertThat(page).anyMatch(listed -> listed.subList(0, 5).equals(row.subList(0, 5)));
        }
    }

    private static void requireFigures(List<String> row, Score score, String today) {
        List<Double> figures = List.of(score.predicted(), score.sigma(), score.record(), score.difference());
        for (int i = 0; i < figures.size(); i++) {
            assertThat(Double.parseDouble(row.get(i + 1))).as(today).isCloseTo(figures.get(i), within(ROUNDING));
        }
    }

    /** Against a recorded vector, the sigma is the root sum square of the components'. */
    private static Score score(String flight, JsonNode step, List<Map<String, String>> samples) {
        String name = step.get("name").asText();
        double variance = 0;
        for (String part :
                step.hasNonNull("recorded_dv_along_mps") ? List.of("_radial", "_along", "_cross") : List.of("")) {
            variance += StatUtils.variance(samples.stream()
                    .mapToDouble(row -> Double.parseDouble(row.get(name + "_dv" + part + "_mps")))
                    .toArray());
        }
        return new Score(
                flight + " " + name,
                step.get("dv_mps").asDouble(),
                Math.sqrt(variance),
                step.get("recorded_dv_mps").asDouble(),
                step.get("recorded_difference_mps").asDouble());
    }

    private List<Map<String, String>> samples(String file) throws IOException {
        Cli study = Cli.run("montecarlo", file, "--samples", SAMPLES, "--check", 0, "--out", folder.resolve("study"));
        assertThat(study.status()).as(study.err()).isZero();
        List<String> lines = Files.readAllLines(folder.resolve("study/samples.csv"));
        String[] columns = lines.get(0).split(",", -1);
        List<Map<String, String>> rows = lines.stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cells -> IntStream.range(0, columns.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> columns[i], i -> cells[i])))
                .toList();
        assertThat(rows).hasSize(SAMPLES).allMatch(row -> "ok".equals(row.get("status")));
        return rows;
    }

    /** The cells of a page's rows that start with a flight's name and a burn's. */
    private static List<List<String>> rows(String page, String flight) throws IOException {
        return Files.readAllLines(Path.of(page)).stream()
                .filter(line -> line.matches("\\| " + flight + " [^ |]+ \\| \\d.*"))
                .map(line -> Stream.of(line.split("\\|", -1))
                        .skip(1)
                        .map(String::strip)
                        .toList())
                .toList();
    }
}
