package org.vbar.study.montecarlo.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.input.text.Document;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.storage.Version;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.units.Words;

/**
 * {@code study.json}: which study a folder's samples belong to.
 *
 * @param scenario the text of its {@link PackedScenario}
 * @param nominalEnd where the nominal flight leaves the chaser, which tells whether the Orekit data are the same
 * @param digest of {@code samples.csv}, once that is complete
 * @param others the other releases that flew some of the rows
 */
record Manifest(
        String version,
        SampleOrder order,
        String scenario,
        Vector3D nominalEnd,
        Optional<String> digest,
        List<Release> others) {
    static final String FILE = "study.json";

    private static final int FORMAT = 1;

    /** In metres. Another machine may round differently, and the corrector then stops elsewhere within its tolerance. */
    private static final double SAME_FLIGHT = 0.1;

    /** A release of Vbar, and where its nominal flight ended. */
    record Release(String version, Vector3D nominalEnd) {}

    static Manifest of(MonteCarloStudy study, PackedScenario scenario) {
        return new Manifest(
                Version.NUMBER,
                study.order(),
                scenario.text(),
                study.nominalEnd().position(),
                Optional.empty(),
                List.of());
    }

    Manifest finished(String samplesDigest) {
        return new Manifest(version, order, scenario, nominalEnd, Optional.of(samplesDigest), others);
    }

    /** For a file that also holds the rows of these. */
    Manifest withRowsOf(List<Manifest> sources) {
        Map<String, Release> releases = new TreeMap<>();
        for (Manifest source : sources) {
            source.others.forEach(release -> releases.putIfAbsent(release.version, release));
            releases.putIfAbsent(source.version, new Release(source.version, source.nominalEnd));
        }
        releases.remove(version);
        return new Manifest(version, order, scenario, nominalEnd, digest, List.copyOf(releases.values()));
    }

    boolean isOfThisReleaseAlone() {
        return version.equals(Version.NUMBER) && others.isEmpty();
    }

    /** One for each other release. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Release other : others) {
            double shift = other.nominalEnd.distance(nominalEnd);
            warnings.add("samples that Vbar " + other.version + " flew are kept, and this is " + version
                    + (shift > SAME_FLIGHT ? ", whose nominal flight ends " + Words.fixed(shift, 1) + " m away" : "")
                    + ". To fly them all with one release, use --fresh");
        }
        return warnings;
    }

    /** How this study differs from another, leaving aside which of their samples each has. Empty if it does not. */
    Optional<String> differenceFrom(Manifest other) {
        List<String> differences = new ArrayList<>();
        if (order.seed() != other.order.seed()) {
            differences.add("its seed is " + order.seed() + ", not " + other.order.seed());
        }
        if (order.propagator() != other.order.propagator()) {
            differences.add("its engine is " + order.propagator().key() + ", not "
                    + other.order.propagator().key());
        }
        if (!scenario.equals(other.scenario)) {
            differences.add(changeOfScenario(other.scenario));
        }
        if (differences.isEmpty()
                && version.equals(other.version)
                && nominalEnd.distance(other.nominalEnd) > SAME_FLIGHT) {
            differences.add("its nominal flight ends " + Words.fixed(nominalEnd.distance(other.nominalEnd), 1)
                    + " m away, so it was flown with other Orekit data (--orekit-data) or by another build");
        }
        return differences.stream().reduce((one, more) -> one + "; " + more).map(Words::printable);
    }

    private String changeOfScenario(String other) {
        List<String> these = withoutFileNames(scenario);
        List<String> those = withoutFileNames(other);
        if (these.equals(those)) {
            return "a file that its scenario refers to had other contents";
        }
        int line = 0;
        while (line < Math.min(these.size(), those.size()) && these.get(line).equals(those.get(line))) {
            line++;
        }
        return "its scenario has " + quote(these, line) + " in place of " + quote(those, line);
    }

    private static List<String> withoutFileNames(String text) {
        return PackedScenario.FILE_NAME.matcher(text).replaceAll("FILE").lines().toList();
    }

    private static String quote(List<String> lines, int line) {
        return line < lines.size() ? '"' + lines.get(line).strip() + '"' : "nothing";
    }

    String json() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", version);
        tree.put("seed", order.seed());
        tree.put("samples", order.samples());
        tree.put("engine", order.propagator().key());
        tree.put("shard", order.shard());
        tree.put("shards", order.shards());
        tree.put("samples_sha256", digest);
        tree.put("nominal_end_m", numbers(nominalEnd));
        tree.put(
                "other_versions",
                others.stream()
                        .map(other -> new TreeMap<>(
                                Map.of("version", other.version, "nominal_end_m", numbers(other.nominalEnd))))
                        .toList());
        tree.put("scenario", scenario);
        return Json.text(tree);
    }

    private static List<Double> numbers(Vector3D position) {
        return List.of(position.getX(), position.getY(), position.getZ());
    }

    private static Release release(JsonNode tree) {
        JsonNode end = tree.required("nominal_end_m");
        return new Release(
                tree.required("version").asText(),
                new Vector3D(
                        end.required(0).asDouble(),
                        end.required(1).asDouble(),
                        end.required(2).asDouble()));
    }

    /**
     * Empty if the folder has none.
     *
     * @throws BadInputException if it has one that cannot be understood
     */
    static Optional<Manifest> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            JsonNode tree = new ObjectMapper().readTree(Files.readAllBytes(file));
            if (tree.required("format").asInt() > FORMAT) {
                throw new BadInputException(file + ": was written by a later Vbar; this one reads format " + FORMAT);
            }
            Release writer = release(tree);
            List<Release> others = new ArrayList<>();
            tree.path("other_versions").forEach(other -> others.add(release(other)));
            String text = tree.required("scenario").asText();
            return Optional.of(new Manifest(
                    writer.version,
                    new SampleOrder(
                            tree.required("seed").asLong(),
                            tree.required("samples").asInt(),
                            PropagatorKind.valueOf(
                                    tree.required("engine").asText().toUpperCase(Locale.ROOT)),
                            tree.required("shard").asInt(),
                            tree.required("shards").asInt()),
                    // Another release may lay the same scenario out differently.
                    writer.version.equals(Version.NUMBER)
                            ? text
                            : Document.parse(text, file, List.of()).yaml(),
                    writer.nominalEnd,
                    Optional.ofNullable(tree.required("samples_sha256").textValue()),
                    List.copyOf(others)));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file + ": is damaged, or is not the record of a Vbar study. Restore it, or use another folder");
        }
    }
}
