package org.vbar.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.input.text.UserText;
import org.vbar.plan.Plan;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.planning.Origin;
import org.vbar.study.planning.Planner;
import org.vbar.study.planning.ScenarioTree;

/** The file that {@code vbar plan} writes: the user's scenario, and a plan after it. */
record PlannedFile(ScenarioOptions options, Scenario given, Path path) {
    /** Beyond any file that has just been read as a scenario. */
    private static final int MAX_MEGABYTES = 16;

    private static final String TRIAL_PLAN = "plan:\n  - {name: Trial, type: mark, at: {met: 0 s}}\n";

    /** The keys that may name steps, and in a safety rule the ones that do. */
    private static final List<String> NAMING_STEPS =
            List.of("events", "contingencies", "dispersions", "navigation", "safety");

    private static final List<String> RULE_STEPS = List.of("entry", "exit", "until");

    /** Refuses a place that the file cannot be written to, before any time is spent on planning. */
    static PlannedFile of(ScenarioOptions options, Scenario given, Path path) {
        PlannedFile file = new PlannedFile(options, given, path);
        folderOf("--out", path);
        if (isSameFile(path, options.file()) && !file.canKeepOwnText()) {
            throw new BadInputException(
                    "--out: writing over " + path + " would lose its plan or comments. Name another file");
        }
        return file;
    }

    private static Path folderOf(String flag, Path file) {
        Path parent = file.toAbsolutePath().normalize().getParent();
        if (parent == null || Files.isDirectory(file)) {
            throw new BadInputException(flag + ": " + file + " is a folder. Name a file");
        }
        ResultFolder.open(parent);
        return parent;
    }

    /** A file of the same name with another extension. */
    Path beside(String extension) {
        return path.resolveSibling(
                String.valueOf(path.getFileName()).replaceFirst("(?<=[^.])\\.(ya?ml|json)$", "") + "." + extension);
    }

    void requireApart(Path report) {
        folderOf("--report", report);
        if (report.toAbsolutePath().normalize().equals(path.toAbsolutePath().normalize())
                || isSameFile(report, options.file())) {
            throw new BadInputException("--report: " + report + " is the scenario. Name another file");
        }
    }

    /** Keys that name steps of the old plan go with it. */
    static Document withoutPlan(ScenarioOptions options, Scenario given, PrintWriter err) {
        return pruned(
                options.document().with(removing(List.of("plan", "end"))),
                bare -> ScenarioReader.read(bare, given.almanac()),
                err);
    }

    /** Only a key that is there can be taken away. */
    private static List<String> removing(List<String> keys) {
        return keys.stream()
                .flatMap(key -> Stream.of(key + "={}", key + "=null"))
                .toList();
    }

    /** Without whatever keeps it from being read: single events and contingencies, or else whole keys. */
    private static Document pruned(Document whole, Consumer<Document> reader, PrintWriter err) {
        Document document = whole;
        Pattern blamed = Pattern.compile(": ((?:events|contingencies)\\[\\d+]|" + String.join("|", NAMING_STEPS) + ")");
        while (true) {
            try {
                reader.accept(document);
                return document;
            } catch (BadInputException e) {
                String key = blamed.matcher(e.faults().get(0))
                        .results()
                        .map(match -> match.group(1))
                        .findFirst()
                        .orElseThrow(() -> e);
                String name = ScenarioTree.of(document.yaml())
                        .at("/" + key.replace('[', '/').replace("]", "") + "/name")
                        .asText();
                document = document.with(List.of(key + "=null"));
                ScenarioOptions.warn(
                        err,
                        List.of(key.replaceFirst("\\[.*", ": ") + name
                                + " names steps of the old plan, and is left out of the new file"));
            }
        }
    }

    /** The user's own text, with its comments, serves if a plan can be added to it and it means the same there. */
    private boolean canKeepOwnText() {
        try {
            Document kept = Document.parse(join(ownText(), TRIAL_PLAN), path, List.of("plan=null"));
            ScenarioReader.read(kept, given.almanac());
            return given.plan().size() == 0 && kept.yaml().equals(given.source().yaml());
        } catch (BadInputException e) {
            return false;
        }
    }

    private String ownText() {
        return UserText.read(options.file(), MAX_MEGABYTES);
    }

    private static boolean isSameFile(Path one, Path other) {
        try {
            return Files.exists(one) && Files.isSameFile(one, other);
        } catch (IOException e) {
            throw ResultFolder.refusal(one, e);
        }
    }

    private static String relative(Path folder, Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return (absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute).toString();
    }

    private static String join(String base, String plan) {
        return base.stripTrailing() + "\n\n" + plan;
    }

    /** Returns the scenario that the file holds. */
    Scenario write(Planner.Result result, Origin origin, PrintWriter err) {
        String text = join(canKeepOwnText() ? ownText() : rewritten(result, origin, err), result.plan());
        Scenario written = ScenarioReader.read(Document.parse(text, path, List.of()), given.almanac());
        write(path, out -> out.write(text));
        return written;
    }

    static void write(Path file, ResultFolder.Content content) {
        ResultFolder.open(folderOf("--out", file)).write(Map.of(String.valueOf(file.getFileName()), content));
    }

    /** The scenario afresh, with its safety rules opened by the new steps and its paths counted from the new folder. */
    private String rewritten(Planner.Result result, Origin origin, PrintWriter err) {
        Path folder = folderOf("--out", path);
        String moved = given.source().yaml(file -> relative(folder, file));
        JsonNode tree = ScenarioTree.of(moved);
        List<String> settings = new ArrayList<>(removing(List.of("plan", "end")));
        tree.path("safety")
                .forEachEntry((rule, keys) -> RULE_STEPS.stream()
                        .filter(key -> keys.has(key)
                                && !Set.of(Plan.START, Plan.END)
                                        .contains(keys.get(key).asText()))
                        .forEach(key -> {
                            String successor =
                                    result.successors().get(keys.get(key).asText());
                            settings.add("safety.%s.%s=%s"
                                    .formatted(
                                            rule,
                                            key,
                                            successor == null
                                                    ? "null"
                                                    : Json.text(successor).strip()));
                        }));
        for (int index = tree.path("events").size() - 1; index >= 0; index--) {
            if (origin.absorbed()
                    .contains(tree.get("events").get(index).path("name").asText())) {
                settings.add("events[" + index + "]=null");
            }
        }
        return pruned(
                        Document.parse(moved, path, settings),
                        base -> ScenarioReader.read(
                                Document.parse(join(base.yaml(), result.plan()), path, List.of()), given.almanac()),
                        err)
                .yaml();
    }
}
