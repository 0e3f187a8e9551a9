package org.vbar.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vbar.input.text.Wording;
import org.vbar.storage.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes a commented scenario to start from. Never overwrites a file.")
final class InitCommand implements Callable<Integer> {
    /** Set by the launchers. */
    private static final String SCHEMA_FOLDER = "vbar.schemas";

    private static final Pattern SCHEMA =
            Pattern.compile("\\A(# yaml-language-server: \\$schema=)\\.\\./schema/(\\S+)\\R");
    private static final Pattern BASE = Pattern.compile("(?m)^extends: (\\S+)");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "0..1",
            paramLabel = "EXAMPLE",
            completionCandidates = Examples.class,
            description = "One of: ${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
    private String example = Examples.STARTER;

    @Option(names = "--out", paramLabel = "FILE", description = "Where to write. Default: EXAMPLE.yaml.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        String name = example.replaceFirst("\\.yaml$", "");
        if (!Examples.names().contains(name)) {
            throw new BadInputException(
                    "there is no example " + Wording.quoted(example) + ". " + Wording.hint(name, Examples.names()));
        }
        Path file = out != null ? out : Path.of(name + ".yaml");
        Map<Path, String> files = new LinkedHashMap<>();
        gather(name + ".yaml", file, files);
        // A base that an earlier init wrote will do as it is.
        files.entrySet().removeIf(base -> !base.getKey().equals(file) && holds(base.getKey(), base.getValue()));
        for (Path path : files.keySet()) {
            if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                throw new BadInputException(path + ": is already there, and is left as it is. Choose another "
                        + (path.equals(file) ? "name" : "folder") + " with --out");
            }
        }
        files.forEach(InitCommand::write);

        PrintWriter results = spec.commandLine().getOut();
        files.keySet().forEach(path -> results.print("Wrote " + path + "\n"));
        boolean study = Examples.text(name + ".yaml").contains("/study.schema.json");
        results.print("Next: vbar " + (study ? "models " : "run ") + file + "\n");
        return Main.DONE;
    }

    /** An example, and beside it those that it extends. */
    private static void gather(String source, Path file, Map<Path, String> files) {
        String text =
                withSchema(Examples.text(source)).replace("./vbar ", "vbar ").replace("scenarios/" + source, source);
        if (files.put(file, text) != null) {
            throw new BadInputException(
                    file + ": is the name of the scenario that this one extends. Choose another name with --out");
        }
        Matcher base = BASE.matcher(text);
        if (base.find()) {
            gather(base.group(1), file.resolveSibling(base.group(1)), files);
        }
    }

    /** Editors find the schema by the first line, which has to point to where Vbar is installed. */
    private static String withSchema(String text) {
        String folder = System.getProperty(SCHEMA_FOLDER);
        return SCHEMA.matcher(text)
                .replaceFirst(line -> folder == null
                        ? ""
                        : Matcher.quoteReplacement(line.group(1)
                                + Path.of(folder, line.group(2)).normalize().toUri() + "\n"));
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.isRegularFile(file) && Files.readString(file).equals(text);
        } catch (IOException e) {
            return false;
        }
    }

    private static void write(Path file, String text) {
        try {
            Path folder = file.toAbsolutePath().resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof FileSystemException system ? system.getReason() : e.getMessage();
            throw new BadInputException(file + ": cannot be written: "
                    + (reason == null ? "a file is in the way" : reason) + ". Choose another place with --out");
        }
    }
}
