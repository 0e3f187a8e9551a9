package org.vbar.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.testing.Cli;

/**
 * Holds results/reference to what the product gives today; whether that is right is for
 * other tests. {@code results/reference/update} rewrites the folder.
 */
@Tag("external")
class ReferenceResultsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sts-120", "gemini-10"})
    void theReplaysAreCurrent(String name) throws IOException {
        Cli run = Cli.run("run", "scenarios/" + name + ".yaml", "--out", folder);
        assertThat(run.status()).isZero();
        String table = run.out().replaceAll("Results are in .*\n", "");
        compare(name + ".txt", table);
        compare(name + ".svg", Files.readString(folder.resolve("relative-motion.svg")));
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
