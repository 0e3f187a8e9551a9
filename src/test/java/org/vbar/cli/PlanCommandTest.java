package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Cli;

class PlanCommandTest {
    private static final Path DRAGON = Path.of("scenarios/dragon-crs-34.yaml");

    @TempDir
    Path folder;

    /** From an element set's mean motion, in revolutions a day. */
    private static double radius(double revolutions) {
        return Math.cbrt(3.986004415e14 / Math.pow(revolutions * 2 * Math.PI / 86_400, 2));
    }

    @Test
    void theDragonArrivesOnOrekitForLittleMoreThanAHohmannTransfer() throws IOException {
        Path planned = folder.resolve("dragon.yaml");
        assertThat(Cli.run("plan", DRAGON, "--arrive", "30 h", "--out", planned).status())
                .isZero();
        JsonNode summary = Cli.run("run", planned, "--out", folder, "--json").json();
        double low = radius(16.06426992);
        double high = radius(15.49234512);
        double hohmann = Math.sqrt(3.986004415e14 / low) * (Math.sqrt(2 * high / (low + high)) - 1)
                + Math.sqrt(3.986004415e14 / high) * (1 - Math.sqrt(2 * low / (low + high)));

        assertThat(planned).content().startsWith(Files.readString(DRAGON));
        assertThat(summary.get("total_dv_mps").asDouble()).isLessThan(1.25 * hohmann);
        assertThat(summary.at("/final/met_s").asDouble()).isCloseTo(30 * 3600, within(60.0));
        assertThat(summary.at("/final/radial_m").asDouble()).isCloseTo(-182.88, within(1.0));
        assertThat(summary.at("/final/along_m").asDouble()).isCloseTo(0, within(1.0));
    }

    @Test
    void aPlanFromThePadReplacesTheOneThatWasThere() {
        Cli plan = Cli.run(
                "plan",
                "scenarios/sts-120.yaml",
                "--arrive",
                "44h",
                "--out",
                folder.resolve("new.yaml"),
                "--json",
                "--profile",
                "coelliptic");

        assertThat(plan.status()).as(plan.err()).isZero();
        assertThat(plan.json().get("steps").findValuesAsText("name"))
                .contains("NSR", "TPI", "TPF")
                .doesNotContain("Ti");
        assertThat(plan.json().at("/final/radial_m").asDouble()).isCloseTo(-182.88, within(1.0));
    }

    @Test
    void aScenarioWithAPlanIsNotWrittenOver() throws IOException {
        Path own = Files.copy(Path.of("scenarios/first-rendezvous.yaml"), folder.resolve("own.yaml"));

        assertThat(Cli.run("plan", own, "--arrive", "9h", "--out", own).status())
                .isEqualTo(2);
        assertThat(own).hasSameTextualContentAs(Path.of("scenarios/first-rendezvous.yaml"));
    }

    @Test
    void aTimeThatCannotBeMetWritesNothingAndNamesOneThatCan() {
        Cli plan = Cli.run("plan", DRAGON, "--arrive", "3h", "--out", folder.resolve("soon.yaml"));

        assertThat(plan.status()).isEqualTo(1);
        assertThat(plan.err()).contains("No plan arrives at MET 03:00:00", "--arrive ");
        assertThat(folder).isEmptyDirectory();
    }
}
