package org.vbar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vbar.testing.Browser;
import org.vbar.testing.Cli;

class SweepCommandTest {
    private static final String HOP = "src/test/resources/org/vbar/cli/dispersed.yaml";
    private static final String TIMES = "plan.Go.aim.in=600 s..1200 s/4";

    @TempDir
    Path folder;

    private Cli sweep(Object scenario, String out, Object... options) {
        return Cli.run(Stream.concat(Stream.of("sweep", scenario, "--out", folder.resolve(out)), Stream.of(options))
                .toArray());
    }

    private List<Map<String, String>> rows(String out) throws IOException {
        String text = Files.readString(folder.resolve(out).resolve("sweep.csv")).replace("\uFEFF", "");
        return new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .<Map<String, String>>readValues(text)
                .readAll();
    }

    @Test
    void eachRowIsTheRunWithItsSettings() throws IOException {
        assertThat(sweep(
                                HOP,
                                "a",
                                "--vary",
                                "environment.gravity.degree=0,4",
                                "--vary",
                                "plan.Go.aim.position.along=-200 m..-100 m/2")
                        .status())
                .isZero();
        List<Map<String, String>> rows = rows("a");
        assertThat(rows)
                .extracting(row -> row.get("environment.gravity.degree") + " " + row.get("plan.Go.aim.position.along"))
                .containsExactly("0 -200", "0 -100", "4 -200", "4 -100");
        for (Map<String, String> row : rows) {
            JsonNode run = Cli.run(
                            "run",
                            HOP,
                            "--engine",
                            "fast",
                            "--json",
                            "--out",
                            folder.resolve("run"),
                            "--set",
                            "environment.gravity.degree=" + row.get("environment.gravity.degree"),
                            "--set",
                            "plan.Go.aim.position.along=" + row.get("plan.Go.aim.position.along") + " m")
                    .json();
            assertThat(Double.parseDouble(row.get("total_dv_mps")))
                    .isCloseTo(run.get("total_dv_mps").asDouble(), within(1e-9));
        }
    }

    @Test
    void aCellThatFailsIsARowWithItsCause() throws IOException {
        assertThat(sweep(HOP, "a", "--vary", "chaser.propellant=-1 kg,0.1 kg,1 kg")
                        .status())
                .isZero();
        assertThat(rows("a"))
                .extracting(row -> row.get("status") + " " + row.get("cause"))
                .containsExactly("failed bad_input", "failed out_of_propellant", "ok ");
        assertThat(rows("a").get(0).get("message")).contains("--vary chaser.propellant=-1 kg");
        Cli none = sweep(HOP, "b", "--vary", "chaser.propellant=0.1 kg,0.2 kg", "--minimize", "total_dv_mps");
        assertThat(none.status()).isEqualTo(1);
        assertThat(rows("b")).hasSize(2);
    }

    @Test
    void aMisspeltKeyOrColumnIsBadInput() {
        Cli key = sweep(HOP, "a", "--vary", "chaser.mas=1 t,2 t");
        assertThat(key.status()).isEqualTo(2);
        assertThat(key.err()).contains("--vary chaser.mas=", "unknown key");
        assertThat(folder).isEmptyDirectory();
        Cli column = sweep(HOP, "a", "--vary", TIMES, "--minimize", "total_dv");
        assertThat(column.status()).isEqualTo(2);
        assertThat(column.err()).contains("\"total_dv_mps\"");
    }

    @Test
    void aSweepThatWasCutAnywhereEndsInTheSameBytes() throws IOException {
        Object[] options = {
            "--vary",
            "plan.Go.aim.position.along=1 kg,-100 m,-50 m",
            "--vary",
            "safety=null,{keep_out: {radius: 70 m}}",
            "--threads",
            1
        };
        assertThat(sweep(HOP, "whole", options).status()).isZero();
        byte[] whole = Files.readAllBytes(folder.resolve("whole/sweep.csv"));
        options[5] = 3;
        sweep(HOP, "cut", options);
        for (double part : new double[] {0.1, 0.5, 0.8, 1}) {
            Files.write(folder.resolve("cut/sweep.csv"), Arrays.copyOf(whole, (int) (part * whole.length)));
            Cli again = sweep(HOP, "cut", options);
            assertThat(again.err().contains("already holds")).as(again.err()).isEqualTo(part > 0.1);
            for (String name : List.of("sweep.csv", "summary.json", "report.html")) {
                assertThat(folder.resolve("cut").resolve(name))
                        .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
            }
        }
        assertThat(rows("cut"))
                .extracting(row -> row.get("keep_out_violation"))
                .containsExactly("", "", "", "0", "", "1");
    }

    @Test
    void aFolderWithAnotherSweepIsLeftAsItIs() throws IOException {
        sweep(HOP, "a", "--vary", TIMES);
        String before = Files.readString(folder.resolve("a/sweep.csv"));
        assertThat(sweep(HOP, "a", "--vary", TIMES + "0").err()).contains("differs in --vary", "--fresh");
        assertThat(sweep(HOP, "a", "--vary", TIMES, "--set", "chaser.mass=900 kg")
                        .err())
                .contains("its scenario");
        assertThat(folder.resolve("a/sweep.csv"))
                .content(StandardCharsets.UTF_8)
                .isEqualTo(before);
        Files.writeString(folder.resolve("a/sweep.csv"), before.replaceFirst(",ok,", ",ok,1"));
        assertThat(sweep(HOP, "a", "--vary", TIMES).err()).contains("has been changed");
        assertThat(sweep(HOP, "a", "--vary", TIMES + "0", "--fresh").status()).isZero();
        assertThat(rows("a")).hasSize(40);
    }

    @Test
    void theStudyInACellIsThatOfMontecarlo() throws IOException {
        sweep(HOP, "a", "--vary", "chaser.propellant=0.8 kg,2 kg", "--samples", 40, "--seed", 3);
        JsonNode study = Cli.run(
                        "montecarlo",
                        HOP,
                        "--samples",
                        40,
                        "--seed",
                        3,
                        "--check",
                        0,
                        "--json",
                        "--out",
                        folder.resolve("study"))
                .json();
        Map<String, String> row = rows("a").get(0);
        assertThat(study.get("orekit_check").isNull()).isTrue();
        assertThat(Double.parseDouble(row.get("success_rate")))
                .isEqualTo(study.at("/success/rate").asDouble())
                .isLessThan(1);
        for (String figure : List.of("mean", "sigma", "p99_73")) {
            assertThat(Double.parseDouble(row.get("miss_m_" + figure)))
                    .isEqualTo(study.at("/columns/miss_m/" + figure).asDouble());
        }
        assertThat(rows("a").get(1).get("success_rate")).isEqualTo("1.0");
    }

    @Test
    void theBestLiesBetweenTheCellsAndFliesAgain() throws IOException {
        // By Clohessy and Wiltshire, 0.1 m/s along the track leaves the chaser 3 x 0.1 x 5553.6 m behind a revolution
        // later.
        Path file = Files.writeString(folder.resolve("drift.yaml"), """
        epoch: 2026-03-01T00:00:00Z
        environment: {gravity: {degree: 0}, atmosphere: {model: none}}
        target: {state: {keplerian: {a: 6778.137 km, e: 0, i: 0 deg, raan: 0 deg, argp: 0 deg, true_anomaly: 0 deg}}}
        chaser: {state: {relative: {position: {along: 1666.08 m}}}}
        plan:
          - {name: Kick, type: dv, at: {met: 0 s}, dv: {along: 0 m/s}}
          - {name: Fix, type: intercept, at: {met: 0 s}, aim: {position: {along: 833.04 m, radial: 353.55 m}, in: 2776.8 s}}
        """);
        JsonNode best = sweep(
                        file,
                        "a",
                        "--vary",
                        "plan.Kick.dv.along=-0.4..0.5 m/s/4",
                        "--vary",
                        "plan.Kick.dv.radial=-0.2..0.5 m/s/3",
                        "--minimize",
                        "Fix_dv_mps",
                        "--json")
                .json()
                .get("best");
        assertThat(best.get("value").asDouble()).isLessThan(1e-3);
        JsonNode run = Cli.run(
                        "run",
                        folder.resolve("a/best.yaml"),
                        "--engine",
                        "fast",
                        "--json",
                        "--out",
                        folder.resolve("run"))
                .json();
        assertThat(run.get("total_dv_mps").asDouble()).isCloseTo(0.1, within(2e-3));
    }

    @Test
    @Tag("external")
    void eachArrivalIsPlannedAsVbarPlanWould() throws IOException {
        String gemini = "scenarios/gemini-10.yaml";
        Cli sweep = sweep(
                gemini, "a", "--vary", "arrive=10 min,12 h", "--profile", "coelliptic", "--minimize", "total_dv_mps");
        assertThat(sweep.status()).as(sweep.err()).isZero();
        assertThat(rows("a")).extracting(row -> row.get("cause")).containsExactly("no_plan", "");
        double planned = Cli.run(
                        "plan",
                        gemini,
                        "--arrive",
                        "12h",
                        "--profile",
                        "coelliptic",
                        "--json",
                        "--out",
                        folder.resolve("plan.yaml"))
                .json()
                .get("total_dv_mps")
                .asDouble();
        assertThat(Double.parseDouble(rows("a").get(1).get("total_dv_mps"))).isCloseTo(planned, within(1e-3));
        assertThat(Cli.run(
                                "run",
                                folder.resolve("a/best.yaml"),
                                "--engine",
                                "fast",
                                "--json",
                                "--out",
                                folder.resolve("run"))
                        .json()
                        .get("total_dv_mps")
                        .asDouble())
                .isCloseTo(planned, within(1e-3));
        assertThat(sweep(gemini, "a", "--vary", "arrive=10 min,12 h").err()).contains("holds another sweep");
    }

    @Test
    @Tag("external")
    void thePageDrawsACurveOrAMap() {
        try (Browser browser = new Browser()) {
            sweep(
                    HOP,
                    "map",
                    "--vary",
                    TIMES,
                    "--vary",
                    "chaser.propellant=0.1 kg..2 kg/10",
                    "--vary",
                    "name=<b>,x",
                    "--minimize",
                    "total_dv_mps");
            browser.open(folder.resolve("map/report.html"), 1300);
            assertThat(browser.texts("#sweep .cells rect")).hasSize(40);
            assertThat(browser.texts("#cells td")).contains("<b>");
            browser.assertClean();
            sweep(HOP, "curve", "--vary", TIMES, "--samples", 5);
            browser.open(folder.resolve("curve/report.html"), 400);
            assertThat(browser.texts("#sweep .series .line")).hasSize(1);
            browser.assertClean();
            sweep(HOP, "lost", "--vary", "chaser.propellant=0 kg", "--vary", "burns=impulsive,finite");
            browser.open(folder.resolve("lost/report.html"), 400).assertClean();
        }
    }
}
