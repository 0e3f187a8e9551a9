package org.vbar.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A study's command through the launcher, writing to a folder that goes with it. */
final class StudyProcess implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("vbar-benchmark");
    private final Process process;

    StudyProcess(String heap, ProcessBuilder.Redirect output, String study, String... arguments) throws IOException {
        this(Path.of("."), heap, output, study, arguments);
    }

    /** Of the build in a checkout. */
    StudyProcess(Path checkout, String heap, ProcessBuilder.Redirect output, String study, String... arguments)
            throws IOException {
        List<String> command =
                new ArrayList<>(List.of(checkout.resolve("vbar").toString(), study, "--out", folder.toString()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output);
        builder.environment().put("VBAR_OPTS", "-Xmx" + heap);
        process = builder.start();
    }

    Process process() {
        return process;
    }

    /** The samples on disk so far. */
    long rows() throws IOException {
        long lines = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(folder.resolve("samples.csv"))) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
            }
        }
        return lines - 1;
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
