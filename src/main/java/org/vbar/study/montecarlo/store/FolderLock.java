package org.vbar.study.montecarlo.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.vbar.storage.BadInputException;

/** Keeps a second study out of a folder while one is running there. The system frees it when a process is killed. */
public final class FolderLock implements AutoCloseable {
    /** Closing any channel to a file frees all of a process's locks on it, so this process must not try twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    public FolderLock(Path folder) throws IOException {
        file = folder.toRealPath().resolve(".study.lock");
        if (!HELD.add(file)) {
            throw busy(folder);
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (isTaken(channel)) {
                channel.close();
                throw busy(folder);
            }
        } catch (IOException | BadInputException e) {
            HELD.remove(file);
            throw e;
        }
    }

    private static boolean isTaken(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (IOException e) {
            // Some clusters' file systems have no locks, which is no reason to refuse the work.
            return false;
        }
    }

    private static BadInputException busy(Path folder) {
        return new BadInputException(
                folder + ": another study is running here now. Wait for it, or choose another place with --out");
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(file);
        } finally {
            HELD.remove(file);
        }
    }
}
