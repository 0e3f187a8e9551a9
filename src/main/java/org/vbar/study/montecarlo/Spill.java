package org.vbar.study.montecarlo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A table of numbers in a scratch file, written by rows and read by columns. */
final class Spill implements AutoCloseable {
    private static final int VALUES_HELD = 1 << 19;

    private final FileChannel file;
    private final int columns;
    private final int blockRows;
    private final ByteBuffer block;
    private long blocks;
    private int rowsHeld;

    Spill(Path folder, int columns) throws IOException {
        this.file = FileChannel.open(
                Files.createTempFile(folder, ".vbar", ".part"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        this.columns = columns;
        this.blockRows = Math.max(16, VALUES_HELD / columns);
        this.block = ByteBuffer.allocate(blockRows * columns * Double.BYTES);
    }

    void add(Sample sample) throws IOException {
        for (int column = 0; column < columns; column++) {
            block.putDouble((column * blockRows + rowsHeld) * Double.BYTES, sample.value(column));
        }
        if (++rowsHeld == blockRows) {
            ByteBuffer bytes = block.duplicate();
            while (bytes.hasRemaining()) {
                file.write(bytes);
            }
            blocks++;
            rowsHeld = 0;
        }
    }

    /** Without its NaNs. */
    Series column(int column) {
        int length = blockRows * Double.BYTES;
        return reader -> {
            ByteBuffer stored = ByteBuffer.allocate(blocks == 0 ? 0 : length);
            for (long number = 0; number <= blocks; number++) {
                ByteBuffer part = number == blocks
                        ? block.slice(column * length, rowsHeld * Double.BYTES)
                        : read(stored, (number * columns + column) * length);
                while (part.hasRemaining()) {
                    double value = part.getDouble();
                    if (!Double.isNaN(value)) {
                        reader.accept(value);
                    }
                }
            }
        };
    }

    private ByteBuffer read(ByteBuffer into, long position) {
        try {
            into.clear();
            while (into.hasRemaining()) {
                if (file.read(into, position + into.position()) < 0) {
                    throw new IOException("a scratch file was cut short");
                }
            }
            return into.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
