package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.storage.ResultFolder;
import org.vbar.testing.Browser;

class PageTest {
    private static final String NAME = "</script><b>Союз МС<!--";

    @Test
    void dataAreCompactAndCannotEndTheirElement() {
        assertThat(Embedded.json(
                        List.of("</script>", new float[] {1234.5678f, 2, Float.NaN}, 0.1 + 0.2, Optional.empty())))
                .isEqualTo("[\"\\u003c/script>\",[1234.57,2,null],0.3,null]");
    }

    /** A nautical mile is 1852 m and a foot 0.3048 m, by definition. */
    @Test
    @Tag("external")
    void aPanelKeepsNamesAsTextAndFollowsTheUnitSwitch(@TempDir Path folder) {
        Map<String, Object> data =
                Map.of("name", NAME, "time", new double[] {0, 600, 1200}, "range", new float[] {18520, 900, 2});
        Page page = new Page(
                "Study",
                NAME,
                NAME,
                new Page.Verdict(true, "Done", NAME),
                List.of(NAME),
                List.of(Panel.of("sample", "Sample", data, "sample.js")));
        ResultFolder.open(folder).write(Map.of("report.html", page));
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("report.html"), 400);
            assertThat(browser.texts("h1, .tile .label, td.words")).containsExactly(NAME, NAME, NAME);
            assertThat(browser.texts("b")).isEmpty();
            assertThat(browser.texts(".axis-title")).contains("Range (km)", "Duration (min)");

            browser.click("#units [data-key=nautical]");
            assertThat(browser.texts(".tile .value, td:last-child")).containsExactly("10\u00a0nmi", "10");
            assertThat(browser.texts(".axis-title")).contains("Range (nmi)");
            browser.assertClean();
        }
    }
}
