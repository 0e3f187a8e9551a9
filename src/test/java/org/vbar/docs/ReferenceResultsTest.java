package org.vbar.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.testing.Cli;

/**
 * Holds results/reference and the manual's replay tables to what the product gives today; whether that is right is for
 * other tests. {@code results/reference/update} rewrites the folder.
 */
@Tag("external")
class ReferenceResultsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"sts-120, STS-120", "gemini-10, Gemini 10"})
    void theReplaysAreCurrent(String name, String heading) throws IOException {
        Cli run = Cli.run("run", "scenarios/" + name + ".yaml", "--out", folder);
        assertThat(run.status()).isZero();
        String table = run.out().replaceAll("Results are in .*\n", "");
        compare(name + ".txt", table);
        compare(name + ".svg", Files.readString(folder.resolve("relative-motion.svg")));

        Map<String, String> burns = new HashMap<>();
        table.lines()
                .filter(line -> line.matches("\\S+ +[\\d/]+:.*"))
                .map(line -> line.split(" +"))
                .forEach(cells -> burns.put(cells[0], cells[2]));
        String section = Files.readString(Path.of("docs/replays.md"))
                .split("## " + heading)[1]
                .split("\n## ")[0];
        requireQuoted(burns, section, "| ");
        requireQuoted(burns, Files.readString(Path.of("README.md")), "| " + heading + " ");
    }

    /** The rows of a page that start with a step's name give that step's burn. */
    private static void requireQuoted(Map<String, String> burns, String page, String lead) {
        int quoted = 0;
        for (String line : page.lines().filter(row -> row.startsWith(lead)).toList()) {
            String burn = burns.get(line.substring(lead.length()).split(" \\|")[0]);
            if (burn != null) {
                assertThat(line).contains("| " + burn + " |");
                quoted++;
            }
        }
        assertThat(quoted)
                .as("rows that start with \"%s\" and a step's name", lead)
                .isGreaterThanOrEqualTo(3);
    }

    @Test
    void thePictureOfValidityIsCurrent() throws IOException {
        assertThat(Cli.run("models", "scenarios/linear-models.yaml", "--out", folder)
                        .status())
                .isZero();
        compare("validity.svg", Files.readString(folder.resolve("validity.svg")));
    }

    private static void compare(String name, String today) throws IOException {
        Path stored = Path.of("results/reference", name);
        if (System.getProperty("reference.update") != null) {
            Files.writeString(stored, today);
        }
        assertThat(Files.readString(stored).equals(today))
                .as("%s is current. If not, run results/reference/update", stored)
                .isTrue();
    }
}
