package org.vbar.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.data.Almanac;
import org.vbar.input.BadInputException;
import org.vbar.montecarlo.Crew;
import org.vbar.montecarlo.Findings;
import org.vbar.montecarlo.Order;
import org.vbar.montecarlo.Study;
import org.vbar.output.Json;
import org.vbar.output.ResultFolder;
import org.vbar.output.study.Shards;
import org.vbar.output.study.StudyFolder;
import org.vbar.output.study.StudySummary;
import org.vbar.report.StudyReport;
import org.vbar.scenario.Scenario;

/**
 * Dispersion studies from scenario to files. Each method throws {@link BadInputException} if the folder cannot be
 * written to or holds another study.
 *
 * @param fresh whether to discard a study that is already in the folder
 * @param budget whether a whole study gets an error budget
 */
public record Studies(Crew crew, boolean fresh, boolean budget) {
    private interface Work<T> {
        T in(StudyFolder folder) throws IOException;
    }

    /** Flies a study or a shard, or what the folder lacks of it. A shard has no findings of its own. */
    public Optional<Findings> fly(Scenario scenario, Order order, Path out) {
        Study study = new Study(scenario, order);
        return work(study, out, folder -> {
            folder.fly(crew);
            return order.isWhole() ? Optional.of(conclude(study, folder)) : Optional.empty();
        });
    }

    /** Joins the folders of a study's shards into the files that one run would have written. */
    public Findings merge(List<Path> folders, Almanac almanac, Path out) {
        Shards shards = Shards.read(folders);
        if (shards.includes(out)) {
            throw new BadInputException(out + ": is one of the folders to merge. Choose another place with --out");
        }
        Study study = shards.study(almanac);
        return work(study, out, folder -> {
            folder.merge(shards, crew);
            return conclude(study, folder);
        });
    }

    /** Has a whole study's shards flown elsewhere, once the folder is known to take it, and merges them. */
    public Findings gather(Scenario scenario, Order order, Path out, Function<Study, List<Path>> flyShards) {
        Study study = new Study(scenario, order);
        return work(study, out, folder -> {
            folder.check();
            Shards shards = Shards.read(flyShards.apply(study));
            shards.requireOf(study);
            folder.merge(shards, crew);
            return conclude(study, folder);
        });
    }

    private <T> T work(Study study, Path out, Work<T> work) {
        try (StudyFolder folder = new StudyFolder(out, study)) {
            if (fresh) {
                folder.discard();
            }
            study.warnings().forEach(crew.progress()::warn);
            return work.in(folder);
        } catch (IOException e) {
            throw ResultFolder.refusal(out, e);
        } catch (UncheckedIOException e) {
            throw ResultFolder.refusal(out, Objects.requireNonNull(e.getCause()));
        }
    }

    private Findings conclude(Study flown, StudyFolder folder) throws IOException {
        Study study = flown.withWarnings(folder.warnings());
        Findings findings = Findings.of(study, folder.statistics(), budget, crew);
        Map<String, ResultFolder.Content> files = new LinkedHashMap<>();
        files.put(StudyFolder.REPORT, StudyReport.of(findings));
        files.put(StudyFolder.STATISTICS, out -> out.write(Json.text(StudySummary.of(findings))));
        folder.write(files);
        findings.warnings().stream()
                .filter(warning -> !study.warnings().contains(warning))
                .forEach(crew.progress()::warn);
        return findings;
    }
}
