package org.vbar;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.vbar.output.RiskFiles;
import org.vbar.storage.ResultFolder;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.study.risk.RiskFindings;
import org.vbar.study.risk.RiskStudy;
import org.vbar.study.risk.Stratum;
import org.vbar.study.risk.SubsetSimulation;

/** A search for a small probability, as {@code vbar risk} makes it. Immutable: each {@code with} method gives a changed copy. */
public final class Risk {

    /**
     * What was found.
     *
     * @param probability zero, with an upper bound, if no flight failed
     * @param flights how many were flown
     * @param sources each source of error's share in the failure, the largest first
     * @param failing a few flights that fail, each flown in full when it is asked for
     * @param warnings what {@code vbar risk} would warn of
     */
    public record Result(
            StudyResult.Estimate probability,
            int flights,
            Map<String, Double> sources,
            List<Supplier<Flight>> failing,
            List<String> warnings) {}

    private final org.vbar.scenario.Scenario scenario;
    private final String hazard;
    private final int flights;
    private final Effort effort;

    Risk(org.vbar.scenario.Scenario scenario, String hazard) {
        this(scenario, hazard, SubsetSimulation.USUAL_FLIGHTS, Effort.usual());
    }

    private Risk(org.vbar.scenario.Scenario scenario, String hazard, int flights, Effort effort) {
        this.scenario = scenario;
        this.hazard = hazard;
        this.flights = flights;
        this.effort = effort;
    }

    /** The most to fly. The default is 35,000. */
    public Risk withFlights(int most) {
        Arguments.within("the flights", most, RiskFindings.LEAST_FLIGHTS, RiskFindings.MOST_FLIGHTS);
        return new Risk(scenario, hazard, most, effort);
    }

    /** The default is 1. */
    public Risk withSeed(long seed) {
        return with(effort.withSeed(seed));
    }

    /** The default is {@link Engine#FAST}. */
    public Risk withEngine(Engine engine) {
        return with(effort.withEngine(engine));
    }

    /**
     * The default is one for each processor. The results do not depend on it.
     *
     * @throws IllegalArgumentException if there are none
     */
    public Risk withThreads(int threads) {
        return with(effort.withThreads(threads));
    }

    private Risk with(Effort other) {
        return new Risk(scenario, hazard, flights, other);
    }

    /**
     * Searches, and writes the files that {@code vbar risk} does.
     *
     * @throws VbarException.BadInput if the scenario has no such hazard or nothing left to chance, or the folder cannot be written to
     */
    public Result run(Path folder) {
        return VbarException.from(() -> {
            JobRunner jobs = effort.jobs();
            RiskStudy study = RiskStudy.of(scenario, effort.engine().kind(), effort.seed(), hazard);
            ResultFolder results = ResultFolder.open(folder);
            RiskFindings found = RiskFindings.of(
                    study,
                    flights,
                    budget -> Stratum.search(study, budget, study.fleet(jobs), jobs.progress()),
                    Findings.Extras.USUAL.checked(),
                    jobs);
            RiskFiles.write(found, results);
            Map<String, Double> sources = new LinkedHashMap<>();
            found.drivers().sources().forEach(source -> sources.put(source.source(), source.share()));
            return new Result(
                    StudyResult.estimate(found.probability()),
                    found.flights(),
                    Collections.unmodifiableMap(sources),
                    found.examples().stream()
                            .<Supplier<Flight>>map(example -> () -> fly(example))
                            .toList(),
                    found.warnings());
        });
    }

    private Flight fly(RiskFindings.Example example) {
        return VbarException.from(() -> new Flight(
                scenario,
                effort.engine().kind(),
                mission -> Sampler.of(mission).fly(example.draws().draws()),
                List.of("--draws", example.file())));
    }
}
