package org.vbar.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vbar.testing.Cli;

/** Every released command, flag and scenario key is still there. */
class InterfaceGuard {
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern FLAG = Pattern.compile("(?m)^[ *]{2}(?:(-\\w), | {4})(--[\\w-]+)(=[a-z_|]+)?");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)Example:\n  vbar (.*?)(\n\n|\n$)");

    /** From the release's own help. */
    static List<String> commands() {
        List<String> commands = new ArrayList<>(List.of(""));
        for (int i = 0; i < commands.size(); i++) {
            String parent = commands.get(i);
            SUBCOMMAND
                    .matcher(Release.run(words(parent + " --help")).out())
                    .results()
                    .forEach(match -> commands.add(parent + " " + match.group(1)));
        }
        return commands;
    }

    @Test
    void theCommandsAreFound() {
        assertThat(commands()).contains(" run", " merge", " transfer lambert");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aCommandKeepsItsFlagsAndTheAnswerToItsExample(String command) throws IOException {
        String released = Release.run(words(command + " --help")).out();
        Cli today = Cli.run(words(command + " --help"));

        assertThat(today.status()).isZero();
        assertThat(flags(released)).contains("--help");
        assertThat(flags(today.out())).containsAll(flags(released));
        for (var example : EXAMPLE.matcher(released).results().toList()) {
            Object[] line = words(example.group(1).replace("\\", "") + " --json");
            JsonNode answer = Release.run(line).json();
            assertThat(answer).isNotEmpty();
            assertThat(new Differences(command.strip())
                            .trees("answer", answer, Cli.run(line).json())
                            .found())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"schema/scenario.schema.json", "schema/study.schema.json"})
    void everyKeyAndWordOfTheFilesIsStillRead(String schema) throws IOException {
        Set<String> released = keys(Release.HOME.resolve(schema));

        assertThat(released).contains(".environment.gravity.degree");
        released.removeAll(keys(Path.of(schema)));
        assertThat(released).isEmpty();
    }

    private static Object[] words(String line) {
        return line.strip().split("\\s+");
    }

    /** Each flag, and each word that the help offers as its value. */
    private static Set<String> flags(String help) {
        Set<String> flags = new TreeSet<>();
        FLAG.matcher(help).results().forEach(match -> {
            flags.add(match.group(2));
            Stream.ofNullable(match.group(1)).forEach(flags::add);
            Stream.ofNullable(match.group(3))
                    .flatMap(choices -> Stream.of(choices.substring(1).split("\\|")))
                    .forEach(choice -> flags.add(match.group(2) + "=" + choice));
        });
        return flags;
    }

    private static Set<String> keys(Path schema) throws IOException {
        JsonNode root = new ObjectMapper().readTree(schema.toFile());
        Set<String> keys = new TreeSet<>();
        collect(root, root, "", keys);
        return keys;
    }

    private static void collect(JsonNode root, JsonNode node, String path, Set<String> keys) {
        keys.add(path);
        if (node.has("$ref")) {
            collect(root, root.at(node.get("$ref").asText().substring(1)), path, keys);
        }
        node.path("enum").forEach(word -> keys.add(path + "=" + word.asText()));
        node.path("properties")
                .properties()
                .forEach(key -> collect(root, key.getValue(), path + "." + key.getKey(), keys));
        for (String inner : List.of("items", "additionalProperties", "then", "else")) {
            if (node.path(inner).isObject()) {
                collect(root, node.get(inner), path, keys);
            }
        }
        for (String choice : List.of("allOf", "anyOf", "oneOf")) {
            node.path(choice).forEach(branch -> collect(root, branch, path, keys));
        }
    }
}
