package org.vbar.study.montecarlo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vbar.storage.ResultFolder;

/** A CSV file that grows by whole rows, so that wherever its writer is killed, it holds a sound beginning. */
public final class RowFile implements AutoCloseable {
    /** Takes the rows in order, and says whether each is the one that belongs there. */
    @FunctionalInterface
    public interface Check {
        boolean passes(byte[] line, long row) throws IOException;
    }

    /** The rows before the first that is torn or out of place, and the digest of the file up to there. */
    public record Sound(long rows, String digest) {}

    private final ResultFolder folder;
    private final String name;
    private final Path file;
    private @Nullable FileOutputStream out;

    public RowFile(ResultFolder folder, String name) {
        this.folder = folder;
        this.name = name;
        this.file = folder.path().resolve(name);
    }

    /** Empty if there is no file, or no whole line in it. */
    public Optional<byte[]> header() throws IOException {
        return Files.exists(file) ? Optional.ofNullable(new Lines(file, Lines.USUAL_BUFFER).next()) : Optional.empty();
    }

    /** Hands the rows over as they would be under a header that has all the file's columns. */
    public Sound scan(byte[] header, Check check) throws IOException {
        Lines lines = new Lines(file, Lines.USUAL_BUFFER);
        byte[] stored = Objects.requireNonNull(lines.next());
        UnaryOperator<byte[]> upgrade = Rows.upgrade(stored, header).orElseThrow();
        MessageDigest digest = Digests.start();
        digest.update(stored);
        long rows = 0;
        for (byte[] line = lines.next(); line != null && check.passes(upgrade.apply(line), rows); line = lines.next()) {
            digest.update(line);
            rows++;
        }
        return new Sound(rows, Digests.text(digest));
    }

    /** Cuts the file to its first rows, puts them under a header that has all their columns, and opens it for more. */
    public void keep(long rows, byte[] header) throws IOException {
        close();
        if (rows > 0 && Arrays.equals(header().orElseThrow(), header)) {
            cut(rows);
        } else {
            rewrite(rows, header);
        }
        out = new FileOutputStream(file.toFile(), true);
    }

    private void cut(long rows) throws IOException {
        Lines lines = new Lines(file, Lines.USUAL_BUFFER);
        long bytes = 0;
        for (long line = 0; line <= rows; line++) {
            bytes += Objects.requireNonNull(lines.next()).length;
        }
        try (RandomAccessFile whole = new RandomAccessFile(file.toFile(), "rw")) {
            whole.setLength(bytes);
        }
    }

    private void rewrite(long rows, byte[] header) {
        folder.write(Map.of(name, text -> {
            text.write(new String(header, UTF_8));
            if (rows > 0) {
                Lines lines = new Lines(file, Lines.USUAL_BUFFER);
                UnaryOperator<byte[]> upgrade = Rows.upgrade(Objects.requireNonNull(lines.next()), header)
                        .orElseThrow();
                for (long row = 0; row < rows; row++) {
                    text.write(new String(upgrade.apply(Objects.requireNonNull(lines.next())), UTF_8));
                }
            }
        }));
    }

    public void append(byte[] line) {
        try {
            Objects.requireNonNull(out).write(line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sees the rows onto the disk, and gives the file's digest. */
    public String finish() throws IOException {
        Objects.requireNonNull(out).getFD().sync();
        close();
        return Digests.of(file);
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
            out = null;
        }
    }
}
