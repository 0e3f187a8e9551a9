package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.scenario.Scenario;
import org.vbar.units.Words;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that takes a scenario. */
final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A YAML or JSON file.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Changes one key, as in --set burns=finite or --set 'plan.NC.aim.downrange=-7 nmi'.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private DataOption data = new DataOption();

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    Path file() {
        return file;
    }

    boolean json() {
        return json;
    }

    /** The Orekit data folder, if one is in use. */
    Optional<Path> data() {
        return data.folder();
    }

    Almanac almanac() {
        return data.almanac();
    }

    /** With the user's settings, and then the command's own. */
    Document document(String... more) {
        return Document.load(
                file, Stream.concat(settings.stream(), Stream.of(more)).toList());
    }

    Scenario read() {
        return ScenarioReader.read(document(), almanac());
    }

    /** Where results go unless the user says: {@code results/} and the file's name without its extension. */
    Path resultFolder(String suffix) {
        return Path.of("results", stem(file) + suffix);
    }

    static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }

    static Consumer<String> warner(PrintWriter err) {
        return warning -> warn(err, List.of(warning));
    }

    static void warn(PrintWriter err, List<String> warnings) {
        warnings.forEach(warning -> err.println("warning: " + Words.printable(warning)));
    }
}
