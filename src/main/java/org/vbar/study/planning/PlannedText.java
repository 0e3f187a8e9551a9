package org.vbar.study.planning;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.plan.Plan;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;

/** The text of a scenario whose plan is replaced. Keys that name steps of the old plan go with it, with a warning. */
public record PlannedText(Scenario given, Consumer<String> warnings) {

    /** The keys that may name steps, and in a safety rule the ones that do. */
    private static final Pattern BLAMED =
            Pattern.compile(": ((?:events|contingencies)\\[\\d+]|events|contingencies|dispersions|navigation|safety)");

    private static final List<String> RULE_STEPS = List.of("entry", "exit", "until");

    /** Only a key that is there can be taken away. */
    private static final List<String> NO_PLAN = List.of("plan={}", "plan=null", "end={}", "end=null");

    public static String join(String base, String plan) {
        return base.stripTrailing() + "\n\n" + plan;
    }

    /** The scenario's own document, ready for any new plan. */
    public Document withoutPlan(Document document) {
        return pruned(document.with(NO_PLAN), bare -> ScenarioReader.read(bare, given.almanac()));
    }

    /**
     * The scenario afresh, with its safety rules opened by the new steps.
     *
     * @param path where the text is to be
     * @param spelling of the files that it refers to, from there
     */
    public String with(Planner.Result result, Origin origin, Path path, Function<Path, String> spelling) {
        String moved = given.source().yaml(spelling);
        JsonNode tree = ScenarioTree.of(moved);
        List<String> settings = new ArrayList<>(NO_PLAN);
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
        Document kept = pruned(
                Document.parse(moved, path, settings),
                base -> ScenarioReader.read(
                        Document.parse(join(base.yaml(), result.plan()), path, List.of()), given.almanac()));
        return join(kept.yaml(), result.plan());
    }

    /** Without whatever keeps it from being read: single events and contingencies, or else whole keys. */
    private Document pruned(Document whole, Consumer<Document> reader) {
        Document document = whole;
        while (true) {
            try {
                reader.accept(document);
                return document;
            } catch (BadInputException e) {
                String key = BLAMED.matcher(e.faults().get(0))
                        .results()
                        .map(match -> match.group(1))
                        .findFirst()
                        .orElseThrow(() -> e);
                String name = ScenarioTree.of(document.yaml())
                        .at("/" + key.replace('[', '/').replace("]", "") + "/name")
                        .asText();
                document = document.with(List.of(key + "=null"));
                warnings.accept(key.replaceFirst("\\[.*", ": ") + name
                        + " names steps of the old plan, and is left out of the new file");
            }
        }
    }
}
