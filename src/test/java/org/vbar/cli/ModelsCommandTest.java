package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Cli;
import org.vbar.testing.Flights;

class ModelsCommandTest {
    private static final String STUDY = """
            name: <b>Sweep</b>
            environment: {gravity: {degree: 0}, atmosphere: none}
            grid:
              separation: {from: 10 m, to: 1 km, count: 3, spacing: log}
              eccentricity: [0.1, 0]
              duration: 1 h
            """;

    @TempDir
    Path folder;

    private Cli models(String yaml, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), yaml);
        List<Object> args = new ArrayList<>(List.of("models", file, "--out", folder.resolve("out")));
        args.addAll(List.of(options));
        return Cli.run(args.toArray());
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve("out").resolve(file));
    }

    @Test
    void studyNamesTheSimplestModelAndWritesARowACellAndModel() throws IOException {
        Cli run = models(STUDY);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("6 cells", "The simplest model that suffices is ya");
        assertThat(run.err()).contains("6/6");
        List<String> csv = lines("models.csv");
        assertThat(csv).hasSize(1 + 6 * 4).noneMatch(line -> line.contains("NaN"));
        assertThat(csv.get(0)).startsWith("separation_m,eccentricity,revs,duration_s,altitude_km,inclination_deg");
        assertThat(csv.get(9)).startsWith("100.0,0.0,").contains(",3600.0,400.0,51.6,0.0,ok,,cw,10.0,true,true,");
        models(STUDY);
        assertThat(lines("models.csv")).isEqualTo(csv);
    }

    @Test
    void looserToleranceLetsASimplerModelDo() throws IOException {
        assertThat(models(STUDY, "--tolerance", "1000 %", "--json")
                        .json()
                        .get("simplest_model")
                        .asText())
                .isEqualTo("cw");
    }

    @Test
    void cellThatReentersIsRecordedAndTheStudyGoesOn() throws IOException {
        Cli run = models("grid: {altitude: [120 km, 400 km], differential_drag: 1 m2/kg}", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.json().get("failed_cells").asInt()).isEqualTo(1);
        assertThat(lines("models.csv").get(1)).contains(",failed,");
    }

    @Test
    void allFaultsOfAStudyComeAtOnceAndNothingIsWritten() throws IOException {
        Cli run = models("""
                tolerance: 5
                grid:
                  seperation: 1 km
                  eccentricity: [0, 1.2]
                  altitude: []
                  differential_drag: {from: 0, to: 0.1 m2/kg, count: 3, spacing: log}
                """);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(":1: tolerance", "Did you mean \"separation\"", ":4: grid.eccentricity[1]")
                .contains("at least one value", "log spacing");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void hugeGridIsRefused() throws IOException {
        Cli run = models("grid: {separation: {from: 1 m, to: 1 km, count: 1000}, revs: {from: 1, to: 2, count: 1000}}");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("1000000 cells");
    }

    @Test
    void scenarioIsJudgedLegByLeg() throws IOException {
        Cli run = models(Flights.POINT_MASS
                + "plan: [{name: Drop, type: dv, at: {met: 0 s}, dv: {along: -0.1 m/s}}]\nend: {met: 1 h}\n");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Drop to end", "The simplest model that suffices is cw");
        assertThat(lines("models.csv")).hasSize(1 + 4);
        assertThat(lines("intercepts.csv")).singleElement().asString().startsWith("step,guidance");
    }
}
