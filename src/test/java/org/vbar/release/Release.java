package org.vbar.release;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.vbar.testing.Cli;

/** A released Vbar that {@code .ci/release/run} has built, running beside today's in a class loader of its own. */
final class Release {
    static final Path HOME = Path.of(Objects.requireNonNull(
            System.getProperty("release.home"), "these checks need a built release: run .ci/release/run"));

    private static final Method RUN = entryPoint();

    private Release() {}

    static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        try {
            int status = (Integer) RUN.invoke(null, new PrintWriter(out), new PrintWriter(err), words);
            return new Cli(status, out.toString(), err.toString());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Path scenario(String name) {
        return HOME.resolve("scenarios/" + name + ".yaml");
    }

    /** The names of the files that it shipped in {@code scenarios/} and that hold some text. */
    static List<String> scenariosWith(String text) throws IOException {
        try (Stream<Path> files = Files.list(HOME.resolve("scenarios"))) {
            return files.filter(file -> read(file).contains(text))
                    .map(file -> file.getFileName().toString().replace(".yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Method entryPoint() {
        try {
            URL[] jar = {HOME.resolve("target/vbar.jar").toUri().toURL()};
            return new URLClassLoader(jar, ClassLoader.getPlatformClassLoader())
                    .loadClass("org.vbar.cli.Main")
                    .getMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
