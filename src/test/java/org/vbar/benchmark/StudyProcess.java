package org.vbar.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A study's command in a JVM of its own, as the launcher starts it, writing to a folder that goes with it. */
final class StudyProcess implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("vbar-benchmark");
    private final Process process;

    StudyProcess(String heap, ProcessBuilder.Redirect output, String study, String... arguments) throws IOException {
        this(System.getProperty("java.class.path"), heap, output, study, arguments);
    }

    /** Of the build on a class path. */
    StudyProcess(String classPath, String heap, ProcessBuilder.Redirect output, String study, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx" + heap,
                "-cp",
                classPath,
                "org.vbar.cli.Main",
                study,
                "--out",
                folder.toString()));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(output)
                .start();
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
