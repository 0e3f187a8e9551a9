package org.vbar.study.montecarlo.store;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;

/**
 * A scenario that can travel: one text, with its bases and settings worked in, and the files that it refers to. They
 * are named for their contents, so that two scenarios are the same if their texts are, wherever they were read.
 */
public final class PackedScenario implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String FOLDER = "study-files/";
    private static final int NAME_LENGTH = 24;

    /** What a file's name looks like in the text. */
    static final Pattern FILE_NAME = Pattern.compile(FOLDER + "[0-9a-f]{" + NAME_LENGTH + "}(\\.[a-z0-9]{1,8})?");

    private final String text;
    private final TreeMap<String, byte[]> files;

    private PackedScenario(String text, Map<String, byte[]> files) {
        this.text = text;
        this.files = new TreeMap<>(files);
    }

    public static PackedScenario of(Scenario scenario) {
        TreeMap<String, byte[]> files = new TreeMap<>();
        String text = scenario.source().yaml(file -> {
            byte[] content = content(file);
            MessageDigest digest = Digests.start();
            digest.update(content);
            String name = FOLDER + Digests.text(digest).substring(0, NAME_LENGTH) + extension(file);
            files.put(name, content);
            return name;
        });
        return new PackedScenario(text, files);
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.matches(".*\\.[a-z0-9]{1,8}") ? name.substring(name.lastIndexOf('.')) : "";
    }

    private static byte[] content(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new BadInputException(file + ": can no longer be read, and a study keeps a copy of it");
        }
    }

    public String text() {
        return text;
    }

    /** Puts the files under a folder, and reads the scenario from there. */
    public Scenario unpack(Path folder, Almanac almanac) throws IOException {
        writeFiles(folder);
        return read(text, folder, almanac);
    }

    static Scenario read(String text, Path folder, Almanac almanac) {
        return ScenarioReader.read(Document.parse(text, folder.resolve("scenario.yaml"), List.of()), almanac);
    }

    void writeFiles(Path folder) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path whole = folder.resolve(file.getKey());
            if (!Files.isRegularFile(whole) || !Arrays.equals(Files.readAllBytes(whole), file.getValue())) {
                Files.createDirectories(folder.resolve(FOLDER));
                Path draft = whole.resolveSibling("." + whole.getFileName() + ".part");
                Files.write(draft, file.getValue());
                Files.move(draft, whole, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
