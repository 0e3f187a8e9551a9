package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Cli;

class InitCommandTest {
    @TempDir
    Path folder;

    @Test
    void theStarterIsCommentedAndSound() throws IOException {
        Path file = folder.resolve("new/mine.yaml");
        assertThat(Cli.run("init", "--out", file).out()).contains("Next: vbar run " + file);
        assertThat(Files.readString(file)).startsWith("# A first rendezvous").doesNotContain("../schema");
        assertThat(Cli.run("check", file).status()).isZero();
    }

    @Test
    void everyShippedFileIsAnExample() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("scenarios"))) {
            assertThat(Examples.names())
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".yaml"))
                                    .map(name -> name.replace(".yaml", ""))
                                    .toList());
        }
    }

    @Test
    void everyExampleStandsAloneInAnEmptyFolder() {
        for (String name : Examples.names()) {
            Path file = folder.resolve(name).resolve("mine.yaml");
            if (Cli.run("init", name, "--out", file).out().contains("vbar models")) {
                assertThat(file).content().contains("A study, not a scenario");
            } else {
                Cli check = Cli.run("check", file);
                assertThat(check.status()).as(name + ": " + check.err()).isZero();
            }
        }
    }

    @Test
    void aFileIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.yaml"), "precious");
        Cli init = Cli.run("init", "--out", file);
        assertThat(init.status()).isEqualTo(2);
        assertThat(init.err()).contains("is already there");
        assertThat(file).hasContent("precious");
    }

    @Test
    void anUntouchedBaseIsSharedAndAChangedOneStopsEverything() throws IOException {
        Path base = folder.resolve("sts-120.yaml");
        Cli.run("init", "sts-120", "--out", base);
        assertThat(Cli.run("init", "sts-120-docking", "--out", folder.resolve("a.yaml"))
                        .status())
                .isZero();

        Files.writeString(base, "changed");
        assertThat(Cli.run("init", "sts-120-docking", "--out", folder.resolve("b.yaml"))
                        .status())
                .isEqualTo(2);
        assertThat(base).hasContent("changed");
        assertThat(folder.resolve("b.yaml")).doesNotExist();
    }

    @Test
    void aMisspeltExampleGetsTheNearest() {
        Cli init = Cli.run("init", "gemini10");
        assertThat(init.status()).isEqualTo(2);
        assertThat(init.err()).contains("gemini-10");
    }

    @Test
    void aFileInPlaceOfTheFolderIsBadInput() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        Cli init = Cli.run("init", "--out", file.resolve("mine.yaml"));
        assertThat(init.status()).isEqualTo(2);
        assertThat(init.err()).contains("cannot be written");
    }
}
