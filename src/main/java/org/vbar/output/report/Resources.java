package org.vbar.output.report;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The templates, styles and scripts that pages and pictures are made from. */
final class Resources {
    private static final Mustache.Compiler TEMPLATES =
            Mustache.compiler().emptyStringIsFalse(true).withEscaper(text -> Escapers.HTML.escape(legal(text)));

    private Resources() {}

    static String text(String name) {
        // On the module path a class finds only its own jar's files, and D3 has a jar of its own.
        try (InputStream in = Objects.requireNonNull(
                name.startsWith("/")
                        ? Resources.class.getClassLoader().getResourceAsStream(name.substring(1))
                        : Resources.class.getResourceAsStream(name),
                name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String render(String template, Map<String, ?> values) {
        return TEMPLATES.compile(text(template)).execute(values);
    }

    /** XML has no way to spell most control characters or half a surrogate pair. */
    private static String legal(String text) {
        StringBuilder legal = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            boolean control = c < ' ' && c != '\n' && c != '\t';
            boolean unpaired = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
            legal.appendCodePoint(control || unpaired || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
        });
        return legal.toString();
    }
}
