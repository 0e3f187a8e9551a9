package org.vbar.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.input.text.UserText;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.storage.ResultFolder;
import org.vbar.study.planning.Origin;
import org.vbar.study.planning.PlannedText;
import org.vbar.study.planning.Planner;

/** The file that {@code vbar plan} writes: the user's scenario, and a plan after it. */
record PlannedFile(ScenarioOptions options, Scenario given, Path path) {
    /** Beyond any file that has just been read as a scenario. */
    private static final int MAX_MEGABYTES = 16;

    private static final String TRIAL_PLAN = "plan:\n  - {name: Trial, type: mark, at: {met: 0 s}}\n";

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

    /** The user's own text, with its comments, serves if a plan can be added to it and it means the same there. */
    private boolean canKeepOwnText() {
        try {
            Document kept = Document.parse(PlannedText.join(ownText(), TRIAL_PLAN), path, List.of("plan=null"));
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

    /** Returns the scenario that the file holds. */
    Scenario write(Planner.Result result, Origin origin, PrintWriter err) {
        String text = canKeepOwnText()
                ? PlannedText.join(ownText(), result.plan())
                : new PlannedText(given, ScenarioOptions.warner(err))
                        .with(result, origin, path, file -> relative(folderOf("--out", path), file));
        Scenario written = ScenarioReader.read(Document.parse(text, path, List.of()), given.almanac());
        write(path, out -> out.write(text));
        return written;
    }

    static void write(Path file, ResultFolder.Content content) {
        ResultFolder.open(folderOf("--out", file)).write(Map.of(String.valueOf(file.getFileName()), content));
    }
}
