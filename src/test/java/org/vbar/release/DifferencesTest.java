package org.vbar.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard itself can fail. */
class DifferencesTest {
    private static final String RELEASED = """
            {"status": "ok", "message": "fine", "steps": [{"name": "NC", "dv_mps": 5.0}]}""";

    private static List<String> after(String from, String to, Differences.Correction... corrections)
            throws IOException {
        ObjectMapper json = new ObjectMapper();
        return new Differences("ferry", List.of(corrections))
                .trees("summary", json.readTree(RELEASED), json.readTree(RELEASED.replace(from, to)))
                .found();
    }

    @ParameterizedTest
    @CsvSource({
        "5.0, 5.002, summary.steps[NC].dv_mps was 5.0 and is 5.002",
        "dv_mps, size_mps, summary.steps[NC].dv_mps was 5.0 and is gone",
        "5.0, null, summary.steps[NC].dv_mps was 5.0 and is null",
        "ok, done, summary.status was \"ok\" and is \"done\"",
        "}], '}, {}]', summary.steps.length was 1 and is 2"
    })
    void aChangedOrLostFieldIsFound(String from, String to, String difference) throws IOException {
        assertThat(after(from, to)).containsExactly(difference);
    }

    @Test
    void aNewFieldAndNewWordsAreNoDifference() throws IOException {
        assertThat(after("\"fine\"", "\"all is well\", \"events\": []")).isEmpty();
    }

    @Test
    void aCorrectionExcusesOnlyItsOwnCaseAndSize() throws IOException {
        assertThat(after("5.0", "5.2", new Differences.Correction("ferry", ".*NC.*", 0.3, "")))
                .isEmpty();
        assertThat(after("5.0", "5.4", new Differences.Correction("ferry", ".*NC.*", 0.3, "")))
                .hasSize(1);
        assertThat(after("5.0", "5.2", new Differences.Correction("other", ".*NC.*", 0.3, "")))
                .hasSize(1);
    }

    @Test
    void aLostColumnIsFound() {
        Differences differences = new Differences("ferry", List.of());
        differences.tables(
                "trajectory.csv",
                List.<String[]>of(new String[] {"met_s", "along_m"}),
                List.<String[]>of(new String[] {"met_s", "cross_m"}));
        assertThat(differences.found()).containsExactly("trajectory.csv has lost its column along_m");
    }
}
