package org.vbar;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.orekit.data.DataContext;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.storage.Json;
import org.vbar.storage.Version;

/**
 * Loads and builds scenarios. Safe to share between threads.
 *
 * <pre>{@code
 * Flight flight = Vbar.withBuiltInData().load(Path.of("gemini-10.yaml")).fly();
 * }</pre>
 *
 * <p>Every number in this package is in SI units, and every {@code met} is in seconds from the scenario's epoch. Nothing
 * here touches Orekit's default data context, prints, or ends the process. The records are results, for Vbar alone to
 * construct: a later version may add components to them.
 */
public final class Vbar {
    /** What faults call a scenario that has no file. Its paths count from the working directory. */
    static final Path NO_FILE = Path.of("scenario");

    private final Almanac almanac;

    private Vbar(Almanac almanac) {
        this.almanac = almanac;
    }

    /** Needs no files: leap seconds, gravity to 8x8 and an analytical Sun and Moon are built in. */
    public static Vbar withBuiltInData() {
        return new Vbar(Almanac.builtIn());
    }

    /**
     * Reads an Orekit data folder, as {@code --orekit-data} does.
     *
     * @throws VbarException.BadInput if there is no such folder, or a file in it is damaged
     */
    public static Vbar withOrekitData(Path folder) {
        return new Vbar(VbarException.from(() -> Almanac.load(folder)));
    }

    /** This release's number, such as {@code 0.1.0}. */
    public static String version() {
        return Version.NUMBER;
    }

    /** Time scales and frames, for making dates and orbits without setting Orekit up. Leave its loaders as they are. */
    public DataContext dataContext() {
        return almanac.context();
    }

    /**
     * Reads a scenario file.
     *
     * @throws VbarException.BadInput with all its faults
     */
    public Scenario load(Path file) {
        return read(() -> Document.load(file, List.of()));
    }

    /**
     * Reads a scenario from YAML or JSON text. Paths in it count from the working directory.
     *
     * @throws VbarException.BadInput with all its faults
     */
    public Scenario parse(String text) {
        return parse(text, List.of());
    }

    /**
     * Reads a study of the linear models.
     *
     * @throws VbarException.BadInput with all its faults
     */
    public ModelStudy loadModelStudy(Path file) {
        return VbarException.from(() -> new ModelStudy(Document.load(file, List.of()), almanac));
    }

    /** Starts a scenario that has yet to be given its vehicles and its plan. */
    public ScenarioBuilder newScenario(String name, AbsoluteDate epoch) {
        return new ScenarioBuilder(this, "format: 1")
                .set("name", Json.text(name))
                .set("epoch", utc(epoch));
    }

    Scenario parse(String text, List<String> settings) {
        return read(() -> Document.parse(text, NO_FILE, settings));
    }

    /** With every digit. */
    String utc(AbsoluteDate date) {
        return date.toString(almanac.utc());
    }

    Almanac almanac() {
        return almanac;
    }

    private Scenario read(Supplier<Document> document) {
        return new Scenario(this, VbarException.from(() -> ScenarioReader.read(document.get(), almanac)));
    }
}
