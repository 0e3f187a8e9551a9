package org.vbar.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.input.text.UserText;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.storage.ResultFolder;

/**
 * The file that {@code vbar plan} writes: the user's scenario, and a plan after it.
 *
 * @param scenario the user's, without its plan
 * @param base the text of that
 */
record PlannedFile(Path path, ResultFolder folder, Scenario scenario, String base) {
    /** Beyond any file that has just been read as a scenario. */
    private static final int MAX_MEGABYTES = 16;

    private static final String TRIAL_PLAN = "plan:\n  - {name: Trial, type: mark, at: {met: 0 s}}\n";

    static PlannedFile of(ScenarioOptions options, Scenario given, Path path, PrintWriter err) {
        Path absolute = path.toAbsolutePath().normalize();
        Path parent = absolute.getParent();
        if (parent == null || Files.isDirectory(absolute)) {
            throw new BadInputException("--out: " + path + " is a folder. Name a file");
        }
        Document bare = withoutPlan(options, given, err);
        String rewritten = bare.yaml(file -> relative(parent, file));
        String own = UserText.read(options.file(), MAX_MEGABYTES);
        boolean keepsOwn = saysTheSame(own, bare.yaml(), path, given);
        if (!keepsOwn && isSameFile(path, options.file())) {
            throw new BadInputException(
                    "--out: writing over " + path + " would lose its plan or comments. Name another file");
        }
        String base = keepsOwn ? own : rewritten;
        return new PlannedFile(
                absolute,
                ResultFolder.open(parent),
                ScenarioReader.read(Document.parse(base, absolute, List.of()), given.almanac()),
                base);
    }

    /** Keys that name steps of the old plan go with it. */
    static Document withoutPlan(ScenarioOptions options, Scenario given, PrintWriter err) {
        List<String> dropped = new ArrayList<>(List.of("plan", "end"));
        while (true) {
            // Only a key that is there can be taken away.
            Document bare = options.document(dropped.stream()
                    .flatMap(key -> Stream.of(key + "={}", key + "=null"))
                    .toArray(String[]::new));
            try {
                ScenarioReader.read(bare, given.almanac());
                return bare;
            } catch (BadInputException e) {
                String key = Stream.of("dispersions", "navigation", "safety")
                        .filter(name ->
                                !dropped.contains(name) && e.faults().get(0).contains(": " + name))
                        .findFirst()
                        .orElseThrow(() -> e);
                dropped.add(key);
                ScenarioOptions.warn(
                        err, List.of(key + " names steps of the old plan, and is left out of the new file"));
            }
        }
    }

    /** The user's own text, with its comments, serves if a plan can be added to it and it means the same there. */
    private static boolean saysTheSame(String own, String bare, Path path, Scenario given) {
        try {
            Document kept = Document.parse(join(own, TRIAL_PLAN), path, List.of("plan=null"));
            ScenarioReader.read(kept, given.almanac());
            return given.plan().size() == 0 && kept.yaml().equals(bare);
        } catch (BadInputException e) {
            return false;
        }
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

    void write(String plan) {
        folder.write(Map.of(String.valueOf(path.getFileName()), out -> out.write(join(base, plan))));
    }
}
