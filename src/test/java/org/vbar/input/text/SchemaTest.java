package org.vbar.input.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.study.validity.ValidityStudyReader;

/** After changing a reader's keys, rewrite the schemas: {@code mvn test -Dtest=SchemaTest -Dschema.update}. */
class SchemaTest {
    private static final Path SCENARIO = Path.of("schema/scenario.schema.json");
    private static final Path STUDY = Path.of("schema/study.schema.json");

    /** Enough of a scenario for the readers to reach all that depends on it. */
    private static final Map<String, Object> SEED = Map.of(
            "epoch", "2026-03-01T00:00:00Z",
            "target",
                    Map.of(
                            "state",
                            Map.of(
                                    "cartesian",
                                    Map.of(
                                            "position",
                                            List.of("7000 km", 0, 0),
                                            "velocity",
                                            List.of(0, "5 km/s", "5.7 km/s")))),
            "chaser",
                    Map.of(
                            "mass",
                            "1 t",
                            "engines",
                            Map.of("x", Map.of("thrust", "1 kN", "isp", "300 s")),
                            "state",
                            Map.of("relative", Map.of())));

    private static Map<Path, String> generated;

    @BeforeAll
    static void generate() throws IOException {
        generated = Map.of(
                SCENARIO,
                schema("Vbar scenario", document -> ScenarioReader.read(document, Almanac.builtIn()), SEED),
                STUDY,
                schema(
                        "Vbar study",
                        document -> document.read(root -> ValidityStudyReader.read(root, Almanac.builtIn())),
                        Map.of()));
        if (System.getProperty("schema.update") != null) {
            Files.createDirectories(SCENARIO.getParent());
            for (var schema : generated.entrySet()) {
                Files.writeString(schema.getKey(), schema.getValue());
            }
        }
    }

    private static String schema(String title, Function<Document, ?> reader, Map<String, Object> seed) {
        return SchemaWriter.write(title, Explorer.explore(reader, seed));
    }

    private static JsonSchema validator(Path schema) {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(generated.get(schema));
    }

    @Test
    void theSchemasAreThoseOfTodaysReaders() throws IOException {
        for (var schema : generated.entrySet()) {
            assertThat(Files.readString(schema.getKey()).equals(schema.getValue()))
                    .withFailMessage("%s is stale. Run: mvn test -Dtest=SchemaTest -Dschema.update", schema.getKey())
                    .isTrue();
        }
    }

    @Test
    void everyShippedFilePointsToItsSchemaAndMeetsIt() throws IOException {
        assertThat(Shipped.all()).isNotEmpty();
        for (Path file : Shipped.all()) {
            Path schema = Shipped.isScenario(file) ? SCENARIO : STUDY;
            String text = Files.readString(file);
            assertThat(validator(schema).validate(text, InputFormat.YAML))
                    .as("%s", file)
                    .isEmpty();
            String pointer = "# yaml-language-server: $schema="
                    + file.getParent().relativize(schema).toString().replace('\\', '/');
            assertThat(text.lines().anyMatch(pointer::equals))
                    .withFailMessage("%s lacks the line: %s", file, pointer)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | plan: [{type: NC, at: {met: "02:18:49"}, aim: {downrange: -8nmi, at: Ti}}]
            true  | chaser: {drag: null, state: {frame: j2000, cartesian: {position: [7000 km, 0, 0]}}}
            false | plan: [{type: nc, aim: {downrange: -8}}]
            false | plan: [{type: nc, dv: {along: 1 m/s}}]
            false | plan: [{type: warp}]
            false | chaser: {state: {cartesian: {position: [7000 km, 0]}}}
            false | chaser: {engines: {main: {trust: 1 N}}}
            """)
    void theSchemaJudgesAsTheReadersDo(boolean valid, String yaml) {
        assertThat(validator(SCENARIO).validate(yaml, InputFormat.YAML).isEmpty())
                .isEqualTo(valid);
    }
}
