package org.vbar.output.report;

import java.util.List;
import java.util.Map;

/**
 * One section of a page. Its markup, style and scripts are files among this package's resources.
 *
 * @param id its anchor, and the name under which its script calls {@code Vbar.panel}
 * @param title its heading and its entry in the page's menu; empty for neither
 * @param markup what stands in it before its script runs
 * @param sources {@code .js} and {@code .css} files, in order; one that several panels name is included once
 * @param data anything that {@link Embedded} can write, in SI units
 */
record Panel(String id, String title, String markup, List<String> sources, Map<String, ?> data) {
    /** A file is a script, a style sheet or, if it ends in {@code .html}, a Mustache template that sees the data. */
    static Panel of(String id, String title, Map<String, ?> data, String... files) {
        List<String> all = List.of(files);
        return new Panel(
                id,
                title,
                all.stream()
                        .filter(file -> file.endsWith(".html"))
                        .findFirst()
                        .map(template -> Resources.render(template, data))
                        .orElse(""),
                all.stream().filter(file -> !file.endsWith(".html")).toList(),
                data);
    }
}
