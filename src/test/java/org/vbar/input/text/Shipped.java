package org.vbar.input.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.vbar.study.validity.ValidityStudyReader;

/** The YAML files under {@code scenarios/}. */
final class Shipped {
    static final Path FOLDER = Path.of("scenarios");

    private Shipped() {}

    static List<Path> all() {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static boolean isScenario(Path file) {
        return !ValidityStudyReader.isStudy(Document.load(file, List.of()));
    }
}
