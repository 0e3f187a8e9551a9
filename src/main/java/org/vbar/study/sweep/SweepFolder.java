package org.vbar.study.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.storage.Version;
import org.vbar.study.montecarlo.Column;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.montecarlo.Sample;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.store.FolderLock;
import org.vbar.study.montecarlo.store.PackedScenario;
import org.vbar.study.montecarlo.store.RowFile;
import org.vbar.study.montecarlo.store.Rows;
import org.vbar.study.montecarlo.store.StudyFolder;
import org.vbar.study.sweep.Variation.Choice;
import org.vbar.units.Words;

/**
 * The folder of one sweep, held against others while it is open. Cells may have different steps, so {@code sweep.csv} gains columns as its rows bring them.
 */
public final class SweepFolder implements AutoCloseable {
    public static final String ROWS = "sweep.csv";
    public static final String SUMMARY = "summary.json";
    public static final String BEST = "best.yaml";
    private static final String RECORD = "sweep.json";
    private static final int FORMAT = 1;

    private final ResultFolder folder;
    private final Sweep sweep;
    private final RowFile file;
    private final FolderLock lock;
    private final Map<String, Object> identity = new LinkedHashMap<>();
    private final List<String> names = new ArrayList<>(List.of(Column.TOTAL));
    private final Set<String> versions = new TreeSet<>();
    private byte[] header;
    private long count;

    SweepFolder(Path path, Sweep sweep) throws IOException {
        this.sweep = sweep;
        identity.put("engine", sweep.kind().key());
        identity.put(
                "vary",
                sweep.grid().variations().stream()
                        .map(key -> key.path() + "="
                                + key.choices().stream().map(Choice::text).collect(Collectors.joining(",")))
                        .toList());
        identity.put("samples", sweep.samples().map(SampleOrder::samples));
        identity.put("seed", sweep.samples().map(SampleOrder::seed));
        identity.put("planning", sweep.planning().map(Sweep.Planning::flags));
        identity.put("scenario", PackedScenario.of(sweep.first()).text());
        this.header = rows().header();
        this.folder = ResultFolder.open(path);
        this.file = new RowFile(folder, ROWS);
        this.lock = new FolderLock(path);
    }

    /** A number of which only the name is known. Its kind only has to say that it is no flag. */
    static Column column(String name) {
        return new Column(name, name, Column.Kind.LENGTH);
    }

    /** Takes away the sweep that is here, and nothing else. */
    void discard() throws IOException {
        for (String name : List.of(SUMMARY, StudyFolder.REPORT, BEST, ROWS, RECORD)) {
            if (Files.exists(path(RECORD)) || name.equals(ROWS)) {
                Files.deleteIfExists(path(name));
            }
        }
    }

    /**
     * Opens the table after the rows that can be kept, and gives their number.
     *
     * @param fly a cell, by which the last row is known to be what this sweep would give
     * @throws BadInputException if the folder holds another sweep, which is left as it is
     */
    long resume(LongFunction<Sweep.Flown> fly) throws IOException {
        if (Files.exists(path(RECORD))) {
            JsonNode found = record();
            requireSame(found);
            keepRows(found, fly);
        } else if (Stream.of(ROWS, SUMMARY, BEST, StudyFolder.REPORT)
                .map(this::path)
                .anyMatch(Files::exists)) {
            throw new BadInputException(folder.path() + ": holds results, but no " + RECORD
                    + " that says of which sweep. Choose another place with --out");
        }
        Files.deleteIfExists(path(SUMMARY));
        Files.deleteIfExists(path(StudyFolder.REPORT));
        writeRecord(Optional.empty());
        file.keep(count, header);
        return count;
    }

    private JsonNode record() {
        try {
            JsonNode found = new ObjectMapper().readTree(Files.readAllBytes(path(RECORD)));
            if (found.required("format").asInt() > FORMAT) {
                throw refusal("was written by a later Vbar; this one reads format " + FORMAT);
            }
            return found;
        } catch (IOException | IllegalArgumentException e) {
            throw refusal("its " + RECORD + " is damaged");
        }
    }

    private void requireSame(JsonNode found) throws IOException {
        JsonNode own = new ObjectMapper().readTree(Json.text(identity));
        List<String> others = identity.keySet().stream()
                .filter(key -> !own.path(key).equals(found.path(key)))
                .toList();
        if (!others.isEmpty()) {
            throw refusal("holds another sweep, which differs in "
                    + (others.contains("vary") ? "--vary" : "its " + String.join(" and ", others)));
        }
    }

    private void keepRows(JsonNode found, LongFunction<Sweep.Flown> fly) throws IOException {
        byte[] stored = file.header().orElse(null);
        if (stored == null) {
            return;
        }
        names.clear();
        names.addAll(Rows.names(sweep.grid().paths(), stored).orElseThrow(this::changed));
        header = rows().header();
        List<Sample> kept = new ArrayList<>();
        String digest = read(kept).digest();
        count = kept.size();
        if (count == sweep.grid().size()
                && !found.path("sweep_sha256").asText(digest).equals(digest)) {
            throw changed();
        }
        if (count > 0) {
            found.path("other_versions").forEach(version -> versions.add(version.asText()));
            versions.add(found.path("version").asText());
            versions.remove(Version.NUMBER);
        }
        int total = names.indexOf(Column.TOTAL);
        Optional<Sample> last = kept.stream()
                .filter(row -> total >= 0 && !Double.isNaN(row.value(total)))
                .reduce((one, later) -> later);
        if (versions.isEmpty()
                && last.isPresent()
                && !agrees(fly.apply(last.get().index()).figures(), last.get())) {
            throw refusal(
                    "holds rows that come out otherwise now, so they were flown with other Orekit data (--orekit-data), other files or another build");
        }
    }

    /** Another machine may round differently, and the corrector then stops elsewhere within its tolerance. */
    private boolean agrees(Figures now, Sample row) {
        return Math.abs(now.value(Column.TOTAL) - row.value(names.indexOf(Column.TOTAL))) < 1e-4
                && Math.abs(now.value("final_along_m") - row.value(names.indexOf("final_along_m"))) < 0.1;
    }

    /** The next cell's. A new column goes after the one that it follows in the cell. */
    void append(Sweep.Flown cell) {
        Rows own = new Rows(sweep.grid().paths(), cell.figures().columns());
        byte[] ownHeader = own.header();
        if (!Arrays.equals(ownHeader, header)) {
            widen(own.columns());
        }
        file.append(Rows.upgrade(ownHeader, header)
                .orElseThrow()
                .apply(own.write(key(cell.choices()), cell.figures().sample())));
        count++;
    }

    private void widen(List<Column> columns) {
        int before = names.size();
        int place = 0;
        for (Column column : columns) {
            String name = Words.printable(column.name());
            if (!names.contains(name)) {
                names.add(place, name);
            }
            place = names.indexOf(name) + 1;
        }
        if (names.size() > before) {
            header = rows().header();
            try {
                file.keep(count, header);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The rows from the file and not from the flights, so that it cannot matter when they were flown. */
    List<Figures> finish() throws IOException {
        writeRecord(Optional.of(file.finish()));
        List<Sample> samples = new ArrayList<>();
        if (read(samples).rows() != sweep.grid().size()) {
            throw changed();
        }
        List<Column> columns = rows().columns();
        return samples.stream().map(sample -> new Figures(columns, sample)).toList();
    }

    List<String> warnings() {
        return versions.stream()
                .map(version -> "cells that Vbar " + version + " flew are kept, and this is " + Version.NUMBER
                        + ". To fly them all with one release, use --fresh")
                .toList();
    }

    void write(Map<String, ResultFolder.Content> files) {
        folder.write(files);
    }

    private RowFile.Sound read(List<Sample> into) throws IOException {
        Rows rows = rows();
        return file.scan(
                header,
                (line, row) -> row < sweep.grid().size()
                        && rows.read(line, key(sweep.grid().choices(row)), row)
                                .map(into::add)
                                .isPresent());
    }

    private Rows rows() {
        return new Rows(
                sweep.grid().paths(), names.stream().map(SweepFolder::column).toList());
    }

    private static List<Object> key(List<Choice> choices) {
        return choices.stream().map(Choice::cell).toList();
    }

    private void writeRecord(Optional<String> digest) {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("format", FORMAT);
        tree.put("version", Version.NUMBER);
        tree.put("other_versions", versions);
        tree.put("sweep_sha256", digest);
        tree.putAll(identity);
        folder.write(Map.of(RECORD, out -> out.write(Json.text(tree))));
    }

    private Path path(String name) {
        return folder.path().resolve(name);
    }

    private BadInputException changed() {
        return refusal("its " + ROWS + " has been changed since Vbar wrote it");
    }

    private BadInputException refusal(String reason) {
        return StudyFolder.refusal(folder.path(), reason);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            file.close();
        }
    }
}
