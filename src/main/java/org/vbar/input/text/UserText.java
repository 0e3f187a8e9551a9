package org.vbar.input.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.vbar.storage.BadInputException;
import org.vbar.storage.PlainText;

/** Reads a file that a user names, and says why if it cannot. */
public final class UserText {
    private static final int MEGABYTE = 1 << 20;

    private UserText() {}

    /**
     * The file's text, {@link PlainText#clean cleaned}.
     *
     * @throws BadInputException if it cannot be read, is not text, or is over the limit
     */
    public static String read(Path file, int limitMegabytes) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not a file");
        }
        int limit = limitMegabytes * MEGABYTE;
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the read is bounded as well.
            byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new BadInputException(file + ": is larger than the limit of " + limitMegabytes + " MB");
            }
            String text = PlainText.decode(bytes);
            if (text.indexOf('\0') >= 0) {
                throw new BadInputException(file
                        + (text.startsWith("DAF/")
                                ? ": is a SPICE kernel, which is not read. Export an OEM"
                                : ": is not a text file. Unpack it, or save it as plain text"));
            }
            return PlainText.clean(text);
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + ": no such file");
        } catch (AccessDeniedException e) {
            throw new BadInputException(file + ": no permission to read it");
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read: " + e.getMessage());
        }
    }
}
