package org.vbar.output.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.vbar.storage.ResultFolder;
import org.vbar.storage.Version;

/**
 * A report: one HTML file that holds its own style, scripts and data.
 *
 * @param kind what was done, as in "Monte Carlo study"
 * @param warnings shown under the verdict
 */
record Page(String kind, String title, String subtitle, Verdict verdict, List<String> warnings, List<Panel> panels)
        implements ResultFolder.Content {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final int WARNINGS_SHOWN = 5;
    private static final List<String> SHELL = List.of(
            "shell/page.css",
            "shell/chart.css",
            "shell/page.js",
            "shell/units.js",
            "shell/widgets.js",
            "shell/frame.js",
            "shell/chart.js");

    /** The answer in a word or two, and a sentence. */
    record Verdict(boolean good, String word, String sentence) {}

    @Override
    public void writeTo(Writer out) throws IOException {
        Set<String> sources = new LinkedHashSet<>(SHELL);
        List<Map<String, Object>> sections = new ArrayList<>();
        for (Panel panel : panels) {
            sources.addAll(panel.sources());
            sections.add(Map.of(
                    "id", panel.id(),
                    "heading", panel.title(),
                    "markup", panel.markup(),
                    "data", Embedded.json(panel.data())));
        }
        int shown = Math.min(WARNINGS_SHOWN, warnings.size());
        out.write(Resources.render(
                "shell/page.html",
                Map.ofEntries(
                        Map.entry("kind", kind),
                        Map.entry("title", title),
                        Map.entry("subtitle", List.of(subtitle.split(" · ", -1))),
                        Map.entry("good", verdict.good()),
                        Map.entry("word", verdict.word()),
                        Map.entry("sentence", verdict.sentence()),
                        Map.entry("warnings", warnings.subList(0, shown)),
                        Map.entry("moreWarnings", warnings.size() > shown),
                        Map.entry("otherWarnings", warnings.subList(shown, warnings.size())),
                        Map.entry("version", Version.NUMBER),
                        Map.entry("panels", sections),
                        Map.entry("style", joined(sources, ".css")),
                        Map.entry("script", joined(sources, ".js")),
                        Map.entry("d3Licence", Resources.text(D3 + "LICENSE")),
                        Map.entry("d3", Resources.text(D3 + "dist/d3.min.js")))));
    }

    private static String joined(Set<String> sources, String extension) {
        return sources.stream()
                .filter(name -> name.endsWith(extension))
                .map(Resources::text)
                .collect(Collectors.joining("\n"));
    }
}
