package org.vbar.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.vbar.testing.Cli;

/**
 * Does what the manual says to do. An {@code output} block holds some of the lines that the commands before it print.
 * {@code -Dpages=REGEX} runs the commands only of the pages whose names match.
 */
class ManualTest {
    private static final String SAVE_AS = "# Save as ";
    private static final String FAILS = "# status 1";
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Set<String> WRITERS = Set.of("run", "montecarlo", "models", "sweep", "risk");

    /** A snippet is read on top of this. It may name steps and files that are not here. */
    private static final String BASE = """
            epoch: 2007-10-23T15:38:19Z
            target:
              mass: 400 t
              state: {keplerian: {a: 6720 km, e: 0, i: 51.6 deg, raan: 161 deg, argp: 0, true_anomaly: 0}}
            chaser:
              mass: 8 t
              engines: {main: {thrust: 800 N, isp: 300 s}}
              state: {relative: {position: {along: -1 km}}}
            """;

    private static final Pattern OWN_CHASER = Pattern.compile("chaser:[\\s{]+(launch|state):");
    private static final Pattern ELSEWHERE = Pattern.compile("there is no step|no such file");
    private static final Set<String> ALREADY_RUN = new HashSet<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.vbar.docs.Page#all")
    void linksLeadSomewhere(Page page) {
        for (MatchResult link : LINK.matcher(page.prose()).results().toList()) {
            Path file = link.group(1).isEmpty() ? page.file() : page.file().resolveSibling(link.group(1));
            assertThat(file).as(link.group()).exists();
            if (link.group(2) != null) {
                assertThat(Page.of(file)
                                .prose()
                                .lines()
                                .filter(line -> line.startsWith("#"))
                                .map(ManualTest::anchor))
                        .as(link.group())
                        .contains(link.group(2));
            }
        }
    }

    private static String anchor(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", "").replace(' ', '-');
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        String index = Page.of(Path.of("docs/README.md")).text();

        assertThat(Page.all().map(page -> page.file().getFileName().toString()))
                .filteredOn(name -> !name.equals("README.md"))
                .allSatisfy(name -> assertThat(index).contains("](" + name + ") |"));
    }

    @ParameterizedTest
    @MethodSource("org.vbar.docs.Page#all")
    void scenarioSnippetsAreValid(Page page) throws IOException {
        for (Page.Block block : page.blocks()) {
            if (block.language().equals("yaml") && !block.text().startsWith("#")) {
                Cli check = Cli.run("check", whole(block.text()));
                assertThat(check.status())
                        .as(block.text() + check.err())
                        .isEqualTo(ELSEWHERE.matcher(check.err()).find() ? 2 : 0);
                assertThat(check.err()
                                .lines()
                                .filter(line -> !line.startsWith("warning")
                                        && !ELSEWHERE.matcher(line).find()))
                        .as(block.text())
                        .isEmpty();
            }
        }
    }

    private Path whole(String snippet) throws IOException {
        String text = snippet.startsWith("at:") ? "- name: Step\n  type: mark\n  " + snippet : snippet;
        text = text.startsWith("- ") ? "plan:\n" + text : text;
        String base = BASE;
        if (OWN_CHASER.matcher(text).find()) {
            base = base.replaceAll("  state: \\{relative.*\n", "");
        }
        if (text.startsWith("target:")) {
            base = base.replaceAll("  state: \\{keplerian.*\n", "");
        }
        Files.writeString(folder.resolve("base.yaml"), base);
        return Files.writeString(
                folder.resolve("snippet.yaml"), (text.contains("grid:") ? "" : "extends: base.yaml\n") + text);
    }

    static Stream<Page> chosenPages() throws IOException {
        Pattern chosen = Pattern.compile(System.getProperty("pages", ""));
        return Page.all().filter(page -> chosen.matcher(page.toString()).find());
    }

    @Tag("external")
    @ParameterizedTest
    @MethodSource("chosenPages")
    void commandsRunAndPrintWhatIsShown(Page page) throws IOException {
        String printed = "";
        for (Page.Block block : page.blocks()) {
            String first = block.text().lines().findFirst().orElse("");
            if (first.startsWith(SAVE_AS)) {
                Path file = Path.of(inFolder(first.substring(SAVE_AS.length())));
                Files.createDirectories(file.getParent());
                Files.writeString(file, block.text());
            } else if (first.startsWith("$ vbar ")) {
                assertThat(run(first.substring(2)).out()).isEqualTo(block.text().substring(first.length() + 1));
            } else if (block.language().equals("sh")) {
                printed = block.text()
                        .lines()
                        .filter(line ->
                                line.startsWith("./vbar ") && (line.contains("results/") || ALREADY_RUN.add(line)))
                        .map(this::run)
                        .map(run -> run.out() + run.err())
                        .collect(Collectors.joining());
            } else if (block.language().equals("output")) {
                assertThat(lines(printed)).as(printed).containsSubsequence(lines(block.text()));
            }
        }
    }

    /** Without the padding of tables, which depends on rows that a page leaves out. */
    private static List<String> lines(String text) {
        return text.lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
    }

    private Cli run(String line) {
        List<String> words = new ArrayList<>();
        WORD.matcher(line.replaceFirst(" +#.*", ""))
                .results()
                .skip(1)
                .forEach(word -> words.add(inFolder(word.group(1) != null ? word.group(1) : word.group(2))));
        if (WRITERS.contains(words.get(0)) && !words.contains("--out")) {
            words.addAll(
                    List.of("--out", folder.resolve("out" + line.hashCode()).toString()));
        }
        Cli run = Cli.run(words.toArray());
        assertThat(run.status()).as(line + "\n" + run.err()).isEqualTo(line.endsWith(FAILS) ? 1 : 0);
        return run;
    }

    private String inFolder(String word) {
        return word.startsWith("results/") ? folder.resolve(word).toString() : word;
    }
}
