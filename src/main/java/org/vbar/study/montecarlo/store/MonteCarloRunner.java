package org.vbar.study.montecarlo.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.environment.Almanac;
import org.vbar.scenario.Scenario;
import org.vbar.storage.BadInputException;
import org.vbar.storage.ResultFolder;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.MonteCarloStudy;
import org.vbar.study.montecarlo.SampleOrder;

/**
 * Dispersion studies from scenario to files. Each method throws {@link BadInputException} if the folder cannot be
 * written to or holds another study.
 *
 * @param fresh whether to discard a study that is already in the folder
 * @param extras of a whole study
 * @param files those that a whole study leaves beside its samples, by name
 */
public record MonteCarloRunner(
        JobRunner jobs,
        boolean fresh,
        Findings.Extras extras,
        Function<Findings, Map<String, ResultFolder.Content>> files) {
    /** With the usual check on Orekit, and no error budget. */
    public MonteCarloRunner(
            JobRunner jobs, boolean fresh, Function<Findings, Map<String, ResultFolder.Content>> files) {
        this(jobs, fresh, Findings.Extras.USUAL, files);
    }

    private interface Work<T> {
        T in(StudyFolder folder) throws IOException;
    }

    /** Flies a study or a shard, or what the folder lacks of it. A shard has no findings of its own. */
    public Optional<Findings> fly(Scenario scenario, SampleOrder order, Path out) {
        MonteCarloStudy study = new MonteCarloStudy(scenario, order);
        return work(study, out, folder -> {
            folder.fly(jobs);
            return order.isWhole() ? Optional.of(conclude(study, folder)) : Optional.empty();
        });
    }

    /** Joins the folders of a study's shards into the files that one run would have written. */
    public Findings merge(List<Path> folders, Almanac almanac, Path out) {
        Shards shards = Shards.read(folders);
        if (shards.includes(out)) {
            throw new BadInputException(out + ": is one of the folders to merge. Choose another place with --out");
        }
        MonteCarloStudy study = shards.study(almanac);
        return work(study, out, folder -> {
            folder.merge(shards, jobs);
            return conclude(study, folder);
        });
    }

    /** Has a whole study's shards flown elsewhere, once the folder is known to take it, and merges them. */
    public Findings gather(
            Scenario scenario, SampleOrder order, Path out, Function<MonteCarloStudy, List<Path>> flyShards) {
        MonteCarloStudy study = new MonteCarloStudy(scenario, order);
        return work(study, out, folder -> {
            folder.check();
            Shards shards = Shards.read(flyShards.apply(study));
            shards.requireOf(study);
            folder.merge(shards, jobs);
            return conclude(study, folder);
        });
    }

    private <T> T work(MonteCarloStudy study, Path out, Work<T> work) {
        try (StudyFolder folder = new StudyFolder(out, study)) {
            if (fresh) {
                folder.discard();
            }
            study.warnings().forEach(jobs.progress()::warn);
            return work.in(folder);
        } catch (IOException e) {
            throw ResultFolder.refusal(out, e);
        } catch (UncheckedIOException e) {
            throw ResultFolder.refusal(out, Objects.requireNonNull(e.getCause()));
        }
    }

    private Findings conclude(MonteCarloStudy flown, StudyFolder folder) throws IOException {
        MonteCarloStudy study = flown.withWarnings(folder.warnings());
        Findings findings = Findings.of(study, folder.statistics(), extras, jobs);
        folder.write(files.apply(findings));
        findings.warnings().stream()
                .filter(warning -> !study.warnings().contains(warning))
                .forEach(jobs.progress()::warn);
        return findings;
    }
}
