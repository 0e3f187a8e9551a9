package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;

@Tag("external")
class StudyReportTest {
    private static final String SCENARIO = "src/test/resources/org/vbar/cli/dispersed.yaml";

    @TempDir
    Path folder;

    private Path report(int samples, String setting) {
        Cli run = Cli.run(
                "montecarlo", SCENARIO, "--samples", samples, "--budget", "--fresh", "--set", setting, "--out", folder);
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve("report.html");
    }

    @Test
    void thePageShowsTheWholeStudyAndStandsUpToOddOnes() {
        try (Browser browser = new Browser()) {
            browser.open(report(100, "safety.keep_out.radius=90 m"), 1300);
            assertThat(browser.texts("h2"))
                    .containsExactly(
                            "Failures",
                            "Statistics",
                            "Arrival",
                            "Linear covariance",
                            "Trajectories",
                            "3D views",
                            "Error budget",
                            "Convergence",
                            "Worst samples",
                            "Inputs");
            assertThat(browser.texts("#failures td")).contains("out of propellant", "-Stop, \"ä\" <b>");
            assertThat(browser.texts("#statistics .bars rect")).hasSizeGreaterThan(10);
            assertThat(browser.texts("#arrival [data-name='99.73 %'] path")).hasSize(2);
            assertThat(browser.texts("#bundle .series")).hasSizeGreaterThan(60);
            browser.click("#statistics [data-key='Go_dv_mps']").click("#units [data-key='nautical']");
            assertThat(browser.texts("#statistics figcaption")).contains("Go");
            assertThat(browser.texts("#statistics td")).contains("ft/s");
            browser.assertClean();

            browser.open(report(1, "chaser.propellant=null"), 400).assertClean();
            browser.open(report(12, "dispersions=null"), 400).assertClean();
            browser.open(report(12, "chaser.propellant=0 kg"), 400).assertClean();
            browser.open(report(12, "plan=null"), 400).assertClean();
        }
    }
}
