package org.vbar.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.navigation.Terminal;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;

@Tag("external")
class NavigationPanelsTest {
    @TempDir
    Path folder;

    private Path report(String command, Object... flags) {
        Cli run = Cli.run(
                Stream.concat(Stream.of(command, Terminal.FILE, "--out", folder.resolve(command)), Stream.of(flags))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(command).resolve("report.html");
    }

    @Test
    void thePagesShowTheFilterAndLinearCovariance() {
        try (Browser browser = new Browser()) {
            browser.open(report("run", "--sample", 0), 1300);
            assertThat(browser.texts("#navigation td")).contains("radar", "range, range rate, angle");
            assertThat(browser.texts("#navigation [data-name='Error']")).hasSize(6);
            browser.click("#navigation [data-key='2']")
                    .click("#navigation [data-key='sigmas']")
                    .assertClean();

            browser.open(report("run", "--engine", "fast"), 400).assertClean();
            assertThat(browser.texts("#navigation [data-name='3 sigma']")).hasSize(6);
            assertThat(browser.texts("#navigation [data-name='Error']")).isEmpty();

            String blind = "navigation.sensors={eye: {type: lidar, working_range: {max: 1 m}, noise: {range: 1 m}}}";
            browser.open(report("run", "--sample", 0, "--set", blind), 400).assertClean();
            assertThat(browser.texts("#navigation td")).contains("never");

            browser.open(report("montecarlo", "--samples", 100), 1300).assertClean();
            assertThat(browser.texts("#linear td")).contains("TPF", "holds");
            assertThat(browser.texts("#linear [data-name='Linear']")).hasSize(2);
        }
    }
}
