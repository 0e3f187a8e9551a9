package org.vbar.study.montecarlo.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.storage.BadInputException;
import org.vbar.storage.ResultFolder;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.Statistics;
import org.vbar.study.montecarlo.Tally;

/**
 * The folder of one study or shard, held against others while it is open. Each row is appended as soon as those before
 * it are there, so that wherever a run is killed, the folder holds a sound beginning of the same study.
 */
public final class StudyFolder implements AutoCloseable {
    public static final String STATISTICS = "statistics.json";
    public static final String REPORT = "report.html";

    private static final String WAY_OUT = "Choose another place with --out, or discard it with --fresh";

    private final ResultFolder folder;
    private final MonteCarloStudy study;
    private final PackedScenario scenario;
    private final Rows rows;
    private final Path samples;
    private final RowFile file;
    private final FolderLock lock;
    private Manifest manifest;

    public StudyFolder(Path path, MonteCarloStudy study) throws IOException {
        this.study = study;
        this.scenario = PackedScenario.of(study.scenario());
        this.manifest = Manifest.of(study, scenario);
        this.rows = new Rows(study.columns());
        this.folder = ResultFolder.open(path);
        this.samples = path.resolve(Rows.FILE);
        this.file = new RowFile(folder, Rows.FILE);
        this.lock = new FolderLock(path);
    }

    /** Takes away the study that is here, and nothing else. */
    public void discard() throws IOException {
        for (String name : List.of(STATISTICS, REPORT, Rows.FILE, Manifest.FILE)) {
            Files.deleteIfExists(folder.path().resolve(name));
        }
    }

    /**
     * Checks that this study could be written here.
     *
     * @throws BadInputException if the folder holds another
     */
    public void check() throws IOException {
        kept();
    }

    /**
     * Flies the samples that are not here yet.
     *
     * @throws BadInputException if the folder holds another study, which is left as it is
     */
    public void fly(JobRunner jobs) throws IOException {
        SampleOrder order = study.order();
        long kept = kept();
        if (kept > 0) {
            jobs.progress().notice(folder.path() + " already holds " + kept + " of the " + order.rows() + " samples");
            manifest = manifest.withRowsOf(Manifest.read(folder.path()).stream().toList());
        }
        begin(jobs);
        file.keep(kept, rows.header());
        jobs.run("Flying", kept, order.rows(), row -> rows.write(study.fly(order.indexOf(row))), file::append);
        write(manifest.finished(file.finish()));
    }

    /**
     * Takes the samples from shards of this study.
     *
     * @throws BadInputException if the folder holds another study, which is left as it is
     */
    public void merge(Shards shards, JobRunner jobs) throws IOException {
        check();
        Files.deleteIfExists(samples);
        manifest = manifest.withRowsOf(shards.manifests());
        begin(jobs);
        MessageDigest digest = Digests.start();
        folder.write(Map.of(
                Rows.FILE,
                out -> shards.interleave(rows, line -> {
                    digest.update(line);
                    out.write(new String(line, UTF_8));
                })));
        write(manifest.finished(Digests.text(digest)));
    }

    /** From the file and not from the flights, so that it cannot matter how or where they were flown. */
    public Statistics statistics() throws IOException {
        try (Tally tally = new Tally(study, folder.path())) {
            Lines lines = new Lines(samples, Lines.USUAL_BUFFER);
            lines.next();
            for (long index = 0; index < study.order().samples(); index++) {
                byte[] line = lines.next();
                if (line == null) {
                    throw changed();
                }
                tally.add(rows.read(line, index).orElseThrow(this::changed));
            }
            return tally.statistics();
        }
    }

    /** What there is to say about the rows, once they have been flown or merged. */
    public List<String> warnings() {
        return manifest.warnings();
    }

    public void write(Map<String, ResultFolder.Content> files) {
        folder.write(files);
    }

    /** The old conclusions go first, so that they never stand beside other samples than their own. */
    private void begin(JobRunner jobs) throws IOException {
        warnings().forEach(jobs.progress()::warn);
        Files.deleteIfExists(folder.path().resolve(STATISTICS));
        Files.deleteIfExists(folder.path().resolve(REPORT));
        scenario.writeFiles(folder.path());
        write(manifest);
    }

    private void write(Manifest state) {
        folder.write(Map.of(Manifest.FILE, out -> out.write(state.json())));
    }

    private long kept() throws IOException {
        Optional<Manifest> found = Manifest.read(folder.path());
        if (found.isEmpty()
                && (Files.exists(samples) || Files.exists(folder.path().resolve(STATISTICS)))) {
            throw refusal("holds results, but no " + Manifest.FILE + " that says of which study");
        }
        found.ifPresent(this::requireSame);
        long kept = found.isPresent() ? scan(found.get()) : 0;
        if (kept > study.order().rows()) {
            throw refusal("already holds " + kept + " samples of this study, more than the "
                    + study.order().rows() + " asked for");
        }
        return kept;
    }

    private void requireSame(Manifest found) {
        found.differenceFrom(manifest).ifPresent(difference -> {
            throw refusal("holds another study: " + difference);
        });
        if (found.order().shard() != study.order().shard()
                || found.order().shards() != study.order().shards()) {
            throw refusal("holds " + Shards.name(found.order()) + ", not " + Shards.name(study.order()));
        }
    }

    /** Rows from the first that is torn or out of place are dropped. They can be flown again, so nothing is lost. */
    private long scan(Manifest found) throws IOException {
        byte[] header = file.header().orElse(null);
        if (header == null) {
            return 0;
        }
        if (!Arrays.equals(header, rows.header()) && found.isOfThisReleaseAlone()) {
            throw changed();
        }
        if (Rows.upgrade(header, rows.header()).isEmpty()) {
            throw refusal(Rows.unknownColumns(found));
        }
        RowFile.Sound sound = file.scan(
                rows.header(),
                (line, row) -> rows.read(line, study.order().indexOf(row)).isPresent());
        if (sound.rows() == found.order().rows()
                && found.digest()
                        .filter(stated -> !stated.equals(sound.digest()))
                        .isPresent()) {
            throw changed();
        }
        return sound.rows();
    }

    private BadInputException changed() {
        return refusal("its " + Rows.FILE + " has been changed since Vbar wrote it");
    }

    private BadInputException refusal(String reason) {
        return refusal(folder.path(), reason);
    }

    /** Of a folder that holds something else. */
    public static BadInputException refusal(Path folder, String reason) {
        return new BadInputException(folder + ": " + reason + ". " + WAY_OUT);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            file.close();
        }
    }
}
