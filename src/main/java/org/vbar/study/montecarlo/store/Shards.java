package org.vbar.study.montecarlo.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.vbar.environment.Almanac;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.SampleOrder;

/** The folders of all the shards of one study, each of them finished and unchanged. */
public final class Shards {
    private static final int BYTES_HELD = 1 << 24;
    private static final int MOST_NAMED = 20;

    private record Shard(Path folder, Manifest manifest) {}

    /** Takes one line, with its end. */
    interface Sink {
        void accept(byte[] line) throws IOException;
    }

    private final List<Shard> shards;

    private Shards(List<Shard> shards) {
        this.shards = shards;
    }

    /**
     * The folders may come in any order.
     *
     * @throws BadInputException naming each shard that is missing, doubled, unfinished or of another study
     */
    public static Shards read(List<Path> folders) {
        List<String> faults = new ArrayList<>();
        Map<Integer, Shard> byNumber = new TreeMap<>();
        Shard first = null;
        for (Path folder : folders) {
            Optional<Manifest> manifest = Manifest.read(folder);
            if (manifest.isEmpty()) {
                faults.add(folder
                        + (Files.isDirectory(folder)
                                ? ": is not a study's folder: it has no " + Manifest.FILE
                                : ": no such folder"));
                continue;
            }
            Shard shard = new Shard(folder, manifest.get());
            first = first == null ? shard : first;
            Optional<String> stranger = difference(shard.manifest, first.manifest);
            if (stranger.isPresent()) {
                faults.add(folder + ": is of another study than " + first.folder + ": " + stranger.get());
                continue;
            }
            Shard twin = byNumber.putIfAbsent(shard.manifest.order().shard(), shard);
            if (twin != null) {
                faults.add(name(shard.manifest.order()) + " is given twice: in " + twin.folder + " and in " + folder);
            }
            damage(shard).ifPresent(faults::add);
        }
        if (first != null) {
            faults.addAll(missing(first.manifest.order().shards(), byNumber));
        } else if (faults.isEmpty()) {
            faults.add("there are no shards to merge");
        }
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
        return new Shards(List.copyOf(byNumber.values()));
    }

    private static Optional<String> difference(Manifest one, Manifest first) {
        if (one.order().shards() != first.order().shards()) {
            return Optional.of("it is " + name(one.order()) + ", not one of "
                    + first.order().shards());
        }
        return otherSize(one, first).or(() -> one.differenceFrom(first));
    }

    private static Optional<String> otherSize(Manifest one, Manifest other) {
        int samples = one.order().samples();
        int others = other.order().samples();
        return samples == others
                ? Optional.empty()
                : Optional.of("it has " + samples + " samples in all, not " + others);
    }

    private static List<String> missing(int count, Map<Integer, Shard> given) {
        List<String> faults = new ArrayList<>();
        for (int number = 1; number <= count && faults.size() < MOST_NAMED; number++) {
            if (!given.containsKey(number)) {
                faults.add("shard " + number + "/" + count + " is missing");
            }
        }
        int more = count - given.size() - faults.size();
        if (more > 0) {
            faults.add("and " + more + " more shards are missing");
        }
        return faults;
    }

    private static Optional<String> damage(Shard shard) {
        String subject = shard.folder + ": " + name(shard.manifest.order());
        if (shard.manifest.digest().isEmpty()) {
            return Optional.of(subject + " is not finished. Give its command again, and it will carry on");
        }
        String digest;
        try {
            digest = Digests.of(shard.folder.resolve(Rows.FILE));
        } catch (IOException e) {
            return Optional.of(subject + " has no " + Rows.FILE + " that can be read. Copy it or fly it again");
        }
        return digest.equals(shard.manifest.digest().get())
                ? Optional.empty()
                : Optional.of(
                        subject + " has a " + Rows.FILE + " that was cut short or changed. Copy it or fly it again");
    }

    static String name(SampleOrder order) {
        return order.isWhole() ? "the whole study" : "shard " + order.shard() + "/" + order.shards();
    }

    /**
     * The whole study, made again from the scenario that the shards carry.
     *
     * @throws BadInputException if this Vbar, with this almanac, would not fly the same
     */
    public MonteCarloStudy study(Almanac almanac) {
        Shard first = shards.get(0);
        MonteCarloStudy study = new MonteCarloStudy(
                PackedScenario.read(first.manifest.scenario(), first.folder, almanac),
                first.manifest.order().whole());
        requireOf(study);
        return study;
    }

    /**
     * Checks that these are the shards of a whole study.
     *
     * @throws BadInputException if they are not
     */
    public void requireOf(MonteCarloStudy study) {
        Manifest whole = Manifest.of(study, PackedScenario.of(study.scenario()));
        for (Shard shard : shards) {
            otherSize(shard.manifest, whole)
                    .or(() -> shard.manifest.differenceFrom(whole))
                    .ifPresent(difference -> {
                        throw new BadInputException(shard.folder + ": cannot be merged here: " + difference);
                    });
        }
    }

    List<Manifest> manifests() {
        return shards.stream().map(Shard::manifest).toList();
    }

    /** Whether this is one of the shards' own folders. */
    public boolean includes(Path folder) {
        try {
            for (Shard shard : shards) {
                if (Files.isSameFile(folder, shard.folder)) {
                    return true;
                }
            }
            return false;
        } catch (IOException e) {
            // It is not there yet.
            return false;
        }
    }

    /** Gives the header, and then every row in order. */
    void interleave(Rows rows, Sink sink) throws IOException {
        int buffer = Math.max(1 << 10, Math.min(Lines.USUAL_BUFFER, BYTES_HELD / shards.size()));
        List<Lines> files = new ArrayList<>();
        List<UnaryOperator<byte[]>> upgrades = new ArrayList<>();
        for (Shard shard : shards) {
            Lines lines = new Lines(shard.folder.resolve(Rows.FILE), buffer);
            upgrades.add(Rows.upgrade(next(lines, shard), rows.header())
                    .orElseThrow(
                            () -> new BadInputException(shard.folder + ": " + Rows.unknownColumns(shard.manifest))));
            files.add(lines);
        }
        sink.accept(rows.header());
        for (int index = 0; index < shards.get(0).manifest.order().samples(); index++) {
            int turn = index % files.size();
            sink.accept(upgrades.get(turn).apply(next(files.get(turn), shards.get(turn))));
        }
    }

    private static byte[] next(Lines lines, Shard shard) throws IOException {
        byte[] line = lines.next();
        if (line == null) {
            throw new BadInputException(shard.folder + ": its " + Rows.FILE + " changed during the merge");
        }
        return line;
    }
}
