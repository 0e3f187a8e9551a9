package org.vbar.study.montecarlo.store;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The whole lines of a file, as bytes. It holds no file open, so that a merge can read thousands of shards at once. */
final class Lines {
    static final int USUAL_BUFFER = 1 << 18;

    /** No row is this long, so what is must be damage, such as the zeros that a power cut leaves. */
    private static final int LONGEST = 1 << 24;

    private final Path file;
    private final byte[] buffer;
    private long offset;
    private int start;
    private int end;

    Lines(Path file, int buffer) {
        this.file = file;
        this.buffer = new byte[buffer];
    }

    /** With its line end; null when no whole line is left. */
    byte @Nullable [] next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (line.size() < LONGEST && (start < end || fill())) {
            int stop = start;
            while (stop < end && buffer[stop] != '\n') {
                stop++;
            }
            boolean whole = stop < end;
            int length = stop - start + (whole ? 1 : 0);
            line.write(buffer, start, length);
            start += length;
            if (whole) {
                return line.toByteArray();
            }
        }
        return null;
    }

    private boolean fill() throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            in.seek(offset);
            start = 0;
            end = Math.max(0, in.read(buffer));
            offset += end;
            return end > 0;
        }
    }
}
