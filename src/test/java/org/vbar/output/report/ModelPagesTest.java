package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;

class ModelPagesTest {
    private static final String NAME = "<b>A & B</b></script>";
    private static final String STUDY = "name: \"" + NAME + "\"\n" + """
            grid:
              separation: [100 m, 10 km]
              eccentricity: [0, 0.1]
              altitude: [120 km, 400 km, 800 km]
              differential_drag: [0, 1 m2/kg]
            """;

    @TempDir
    Path folder;

    private Path study(String yaml) throws Exception {
        Path file = Files.writeString(folder.resolve("study.yaml"), yaml);
        assertThat(Cli.run("models", file, "--out", folder).status()).isZero();
        return folder.resolve("report.html");
    }

    @Test
    void pictureIsWellFormedAndKeepsTheNameAsText() throws Exception {
        study(STUDY);
        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("validity.svg").toFile());
        assertThat(svg.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(NAME);
        int cells = 4 * 2 * (2 + 3 + 2);
        assertThat(svg.getElementsByTagName("rect").getLength()).isEqualTo(1 + 5 + cells);
    }

    @Test
    @Tag("external")
    void clickOnAMapChoosesTheCase() throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(study(STUDY), 400);
            assertThat(browser.texts("h1")).containsExactly(NAME);
            assertThat(browser.texts("#case td.within")).hasSize(4);
            browser.click("#maps figure tr:nth-child(4) td:last-child");
            assertThat(browser.texts("#case option:checked")).startsWith("10 km", "0.1");
            assertThat(browser.texts("#case td.over")).hasSizeGreaterThanOrEqualTo(2);
            browser.click("#units [data-key=nautical]").assertClean();

            browser.open(study("grid: {}"), 1200).assertClean();
            assertThat(browser.texts("#case tbody tr")).hasSize(4);
        }
    }

    @Test
    @Tag("external")
    void scenarioPageShowsCausesAndCosts() {
        assertThat(Cli.run("models", "scenarios/first-rendezvous.yaml", "--out", folder)
                        .status())
                .isZero();
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("report.html"), 400);
            assertThat(browser.texts("#why th")).contains("Linearization", "Eccentricity");
            browser.click("#why [data-key=j2]");
            assertThat(browser.texts("#why th")).contains("Higher gravity").doesNotContain("Eccentricity");
            assertThat(browser.texts("#cost td")).contains("Numerical", "CW straight");
            browser.assertClean();
        }
    }
}
