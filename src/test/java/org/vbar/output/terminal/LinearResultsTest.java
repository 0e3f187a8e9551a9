package org.vbar.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.navigation.Terminal;
import org.vbar.testing.Cli;

class LinearResultsTest {
    @TempDir
    Path folder;

    private Cli study(int threads, String setting, String flag) {
        return Cli.run(
                "montecarlo",
                Terminal.FILE,
                "--samples",
                100,
                "--threads",
                threads,
                "--set",
                setting,
                flag,
                "--out",
                folder.resolve("of" + threads));
    }

    /** The first intercept's trigger may slip by 15 s, which the nudged flights do not reach and the samples do. */
    @Test
    void aLimitThatOnlySamplesReachIsShownAsADifference() {
        String slip = "plan.TPI.at.slip={nominal: 910 s, early: 15 s, late: 15 s}";
        assertThat(study(1, slip, "--fresh").out())
                .containsPattern("Final MET .* differs")
                .contains("Linear covariance holds for");
        JsonNode one = study(1, slip, "--json").json().get("linear_covariance");
        assertThat(one.at("/columns/final_met_s/holds").asBoolean(true)).isFalse();
        assertThat(one.at("/columns/final_met_s/sigma_ratio").asDouble()).isGreaterThan(2);
        assertThat(one.at("/columns/final_cross_m/holds").asBoolean()).isTrue();
        assertThat(study(2, slip, "--json").json().get("linear_covariance")).isEqualTo(one);
    }

    @Test
    void aStudyWithoutALinearAnswerSaysWhy() {
        JsonNode linear = study(1, "chaser.propellant=0.1 kg", "--json").json().get("linear_covariance");
        assertThat(linear.get("status").asText()).isEqualTo("failed");
        assertThat(linear.get("message").asText()).isEqualTo("the nominal flight fails");
    }
}
