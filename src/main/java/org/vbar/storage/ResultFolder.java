package org.vbar.storage;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A folder of results. Files are written under hidden names and take their own only when all of them are whole, so a
 * killed run or a full disk leaves the earlier results as they were.
 */
public final class ResultFolder {
    /** The text of one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path folder;

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * Makes the folder and tries it, so that a fault shows before the work starts.
     *
     * @throws BadInputException if it cannot be written to
     */
    public static ResultFolder open(Path folder) {
        try {
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".vbar", ".part"));
        } catch (IOException e) {
            throw refusal(folder, e);
        }
        return new ResultFolder(folder);
    }

    public Path path() {
        return folder;
    }

    /**
     * Writes files by name, in UTF-8. They take their names in the map's order.
     *
     * @throws BadInputException if the disk refuses
     */
    public void write(Map<String, Content> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            try {
                for (Map.Entry<String, Content> file : files.entrySet()) {
                    Path whole = folder.resolve(file.getKey());
                    if (Files.isDirectory(whole)) {
                        throw new FileSystemException(whole.toString(), null, whole + " is a folder");
                    }
                    Path draft = folder.resolve(
                            "." + file.getKey() + "." + ProcessHandle.current().pid() + ".part");
                    drafts.put(draft, whole);
                    write(draft, file.getValue());
                }
                for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                    Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (Path draft : drafts.keySet()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw refusal(folder, e);
        }
    }

    private static void write(Path file, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8), 1 << 16);
            content.writeTo(out);
            out.flush();
            channel.force(false);
        }
    }

    /** The disk's refusal, in the user's terms. */
    public static BadInputException refusal(Path folder, IOException e) {
        String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
        if (e instanceof FileAlreadyExistsException) {
            reason = "a file is in the way";
        } else if (e instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new BadInputException(folder + ": cannot write results here: "
                + (reason == null ? "no such folder can be made" : reason) + ". Choose another place with --out");
    }
}
