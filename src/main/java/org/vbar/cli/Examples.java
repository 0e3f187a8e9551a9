package org.vbar.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/** The files of {@code scenarios/}, which the build puts in the jar. */
final class Examples implements Iterable<String> {
    static final String STARTER = "first-rendezvous";

    private static final String FOLDER = "org/vbar/examples/";

    @Override
    public Iterator<String> iterator() {
        return names().iterator();
    }

    static List<String> names() {
        try (Stream<String> files = files()) {
            return files.filter(file -> file.endsWith(".yaml"))
                    .map(file -> file.replaceAll(".*/|\\.yaml$", ""))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String text(String file) {
        try (InputStream in = find(file).openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("StreamResourceLeak") // The caller closes it.
    private static Stream<String> files() throws IOException {
        URL starter = find(STARTER + ".yaml");
        if (starter.getProtocol().equals("jar")) {
            JarURLConnection jar = (JarURLConnection) starter.openConnection();
            return jar.getJarFile().stream().map(JarEntry::getName).filter(name -> name.startsWith(FOLDER));
        }
        return Files.list(Path.of(URI.create(starter.toString())).resolveSibling(""))
                .map(file -> String.valueOf(file.getFileName()));
    }

    private static URL find(String file) {
        return Objects.requireNonNull(Examples.class.getResource("/" + FOLDER + file), file);
    }
}
