package org.vbar.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.MASS;
import static org.vbar.units.Dimension.SPEED;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.orbit.LocalVector;
import org.vbar.storage.BadInputException;

class DocumentTest {
    private static final String FERRY = """
            name: Férry
            mass: 8000 kg
            plan:
              - {name: A, type: dv, dv: {along: -1 m/s}}
              - name: B
                type: nc
                aim: {downrange: 8 km}
            """;
    private static final List<Object> FERRY_READ =
            List.of("Férry", 8000.0, "A", new LocalVector(0, -1, 0), "B", 8000.0);

    @TempDir
    Path folder;

    private static List<Object> ferry(Section root) {
        List<Object> read = new ArrayList<>();
        read.add(root.get("name").text());
        double mass = root.get("mass").positive(MASS);
        read.add(mass);
        root.find("propellant").ifPresent(p -> root.check(p.positive(MASS) < mass, "propellant", "is too much"));
        root.find("file").map(Value::path).ifPresent(read::add);
        for (Value item : root.get("plan").list()) {
            Section step = item.section();
            read.add(step.get("name").text());
            read.add(
                    step.kind("type", List.of("dv", "nc")).equals("dv")
                            ? step.get("dv").vector(SPEED)
                            : step.section("aim").get("downrange").quantity(LENGTH));
        }
        return read;
    }

    private static List<Object> read(String text, String... settings) {
        return Document.parse(text, Path.of("ferry.yaml"), List.of(settings)).read(DocumentTest::ferry);
    }

    private static List<String> faults(String text, String... settings) {
        return catchThrowableOfType(BadInputException.class, () -> read(text, settings))
                .faults();
    }

    @Test
    void allFaultsComeInOneGoWithTheirLinesAndNoneFollowsFromAnother() {
        assertThat(faults("""
                        name: Ferry
                        mass: -8000 kg
                        propellant: 900 kg
                        plan:
                          - {name: A, type: dv, dv: {along: 1,500 m/s, radail: 0}}
                          - {name: B, type: nc, aim: {downrange: -8}}
                          - {name: C, type: ncc, aim: {downrange: 1 m}}
                          - {name: D, type: nc, aim: {dowrange: 1 m}}
                          - {name: E, type: nc}
                        name: Again
                        """))
                .containsExactly(
                        "ferry.yaml:2: mass: \"-8000 kg\" must be more than zero",
                        "ferry.yaml:5: plan[0].dv.along: \"1,500 m/s\" is ambiguous: a comma may mark thousands or decimals. Write 1500 or 1.5",
                        "ferry.yaml:5: plan[0].dv.radail: unknown key. Did you mean \"radial\"?",
                        "ferry.yaml:6: plan[1].aim.downrange: \"-8\" needs a unit of length (m, km, ft, kft, nmi)",
                        "ferry.yaml:7: plan[2].type: \"ncc\" is not known. Did you mean \"nc\"?",
                        "ferry.yaml:8: plan[3].aim.dowrange: unknown key. Did you mean \"downrange\"?",
                        "ferry.yaml:9: plan[4]: needs \"aim\"",
                        "ferry.yaml:10: name: given twice (also at ferry.yaml:1). Keep one");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void everyWayOfSavingReadsAlike(String charset, boolean mark) throws IOException {
        String text = (mark ? "\ufeff" : "") + FERRY.replace(" kg", "\u00a0kg").replace("\n", " \t\r\n\r\n");
        Path file = Files.write(folder.resolve("my ferry.yaml"), text.getBytes(Charset.forName(charset)));
        assertThat(Document.load(file, List.of()).read(DocumentTest::ferry)).isEqualTo(FERRY_READ);
    }

    @Test
    void textPastedFromAPdfReadsAlike() {
        assertThat(read(FERRY.replace("-1", "\u22121")
                        .replace("  ", "\u00a0\u00a0")
                        .replace("nc", "NC")))
                .isEqualTo(FERRY_READ);
    }

    @Test
    void aStrayWindowsByteLeavesTheRestUtf8() throws IOException {
        Path file =
                Files.write(folder.resolve("mixed.yaml"), new byte[] {'a', (byte) 0xc3, (byte) 0xa9, '1', (byte) 0xb0});
        assertThat(UserText.read(file, 1)).isEqualTo("aé1°");
    }

    @Test
    void jsonWithTabsReadsAlike() {
        String json = """
                {\n\t"name": "Férry", "mass": "8000 kg", "$schema": "x", "plan": [
                \t{"name": "A", "type": "dv", "dv": {"lvlh": ["-1 m\\/s", 0, 0]}},
                \t{"name": "B", "type": "nc", "aim": {"downrange": "8km"}}, // the end
                ]}""";
        assertThat(Document.parse(json, Path.of("a.json"), List.of()).read(DocumentTest::ferry))
                .isEqualTo(FERRY_READ);
    }

    @Test
    void settingsReachStepsByPositionOrNameAndCreateOrRemoveKeys() {
        assertThat(read(FERRY, "plan[1].aim.downrange=-7 nmi", "plan.A.dv.cross=2 m/s", "plan.A.dv.along=null"))
                .containsSubsequence(new LocalVector(0, 0, 2), -12964.0);
        assertThat(read(FERRY, "plan.A=null", "plan[1]={name: C, type: dv, dv: {}}"))
                .endsWith("B", 8000.0, "C", LocalVector.ZERO);
    }

    @Test
    void aFaultInASettingIsBlamedOnIt() {
        assertThat(faults(FERRY, "mass=3"))
                .containsExactly("--set mass=3: mass: \"3\" needs a unit of mass (kg, t, lb)");
        assertThat(faults(FERRY, "plan.Z.x=3"))
                .containsExactly("--set plan.Z.x=3: plan has no item \"Z\". Choose from A, B");
        assertThat(faults(FERRY, "mass").get(0)).contains("should be path=value");
    }

    @Test
    void anchorsAliasesAndMergeKeysWork() {
        assertThat(read("""
                        name: &n X
                        mass: 1 kg
                        plan:
                          - &first {name: *n, type: dv, dv: {along: 1 m/s}}
                          - {<<: *first, name: Y}
                        """, "plan.Y.dv.along=2 m/s"))
                .containsExactly("X", 1.0, "X", new LocalVector(0, 1, 0), "Y", new LocalVector(0, 2, 0));
    }

    @Test
    void limitsAreEnforcedAtOnce() throws IOException {
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
        for (int i = 1; i < 40; i++) {
            aliases.append("a" + i + ": &a" + i + " [*a" + (i - 1) + ", *a" + (i - 1) + "]\n");
        }
        assertThat(faults(aliases.toString()).get(0)).contains("limit of 500000 values");
        assertThat(faults("a: " + "[".repeat(200) + "]".repeat(200)).get(0)).contains("limit of 50 levels");
        assertThat(faults("a: &a [*a]").get(0)).contains("refers to no finished &a");
        Path big = Files.writeString(folder.resolve("big.yaml"), "#".repeat(3 << 20));
        assertThatThrownBy(() -> Document.load(big, List.of())).hasMessageEndingWith("limit of 2 MB");
    }

    @Test
    void brokenSyntaxIsExplained() {
        assertThat(faults("a:\n\tb: 1"))
                .containsExactly("ferry.yaml:2: not valid YAML: a tab is used to indent. Use spaces");
        assertThat(faults("a: {b: 1,\n  c: 2").get(0))
                .startsWith("ferry.yaml:2:")
                .contains("cut off");
        assertThat(faults("# nothing")).containsExactly("ferry.yaml:1: the file is empty");
        assertThat(faults(FERRY + "---\nname: B").get(0)).contains("second document");
    }

    @Test
    void aFileIsLaidOverItsBaseAndWrittenBackWhole() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.writeString(folder.resolve("sub/base.yaml"), FERRY + "file: iss.tle\npropellant: 9 t");
        Path file = Files.writeString(folder.resolve("over.yaml"), """
                extends: sub/base.yaml
                name: "a: #b"
                propellant: null
                plan:
                  - {name: C, type: nc, aim: {downrange: 1 m}}
                  - {name: A, type: nc, aim: {downrange: 2 m}}
                """);
        Document document = Document.load(file, List.of("mass=1 t"));
        List<Object> read = document.read(DocumentTest::ferry);
        assertThat(read)
                .containsExactly("a: #b", 1000.0, folder.resolve("sub/iss.tle"), "A", 2.0, "B", 8000.0, "C", 1.0);
        assertThat(document.files()).containsExactly(folder.resolve("sub/iss.tle"));
        assertThat(read(document.yaml())).isEqualTo(read);
    }

    @Test
    void aCircleOfBasesIsRefused() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), "extends: b.yaml");
        Path file = Files.writeString(folder.resolve("b.yaml"), "extends: ./a.yaml");
        assertThatThrownBy(() -> Document.load(file, List.of()))
                .hasMessageContaining("a.yaml:1: extends:")
                .hasMessageContaining("circle");
    }
}
