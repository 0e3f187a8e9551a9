package org.vbar.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/** The release of Vbar that is running. */
public final class Version {
    public static final String NUMBER = load();

    private Version() {}

    private static String load() {
        try (InputStream in =
                Objects.requireNonNull(Version.class.getResourceAsStream("/org/vbar/version.properties"))) {
            Properties properties = new Properties();
            properties.load(in);
            return Objects.requireNonNull(properties.getProperty("version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
