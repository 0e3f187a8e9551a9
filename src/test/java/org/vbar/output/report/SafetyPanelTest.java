package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;

@Tag("external")
class SafetyPanelTest {
    @Test
    void zonesAndUnsafeDriftsAreDrawn(@TempDir Path folder) {
        Cli run = Cli.run(
                "run",
                "scenarios/cargo-berthing.yaml",
                "--engine=fast",
                "--set=plan.R-bar.final_speed=0.25 m/s",
                "--out",
                folder);
        assertThat(run.status()).isEqualTo(1);
        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("report.html"), 1280);
            assertThat(browser.texts("#safety tr.bad td")).contains("Passive safety", "Broken", "R-bar");
            assertThat(browser.script("return document.querySelectorAll('#safety .zone').length"))
                    .isEqualTo(2 * 4L);
            assertThat(browser.script("return document.querySelectorAll('#safety .line[stroke-dasharray]').length > 0"))
                    .isEqualTo(true);
            browser.click("#safety button[data-key=clearance]").assertClean();
        }
    }
}
