package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.input.text.Document;
import org.vbar.orbit.NoSolutionException;
import org.vbar.output.SweepFiles;
import org.vbar.output.files.SweepSummary;
import org.vbar.output.terminal.SweepTable;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.planning.PlannedText;
import org.vbar.study.sweep.Sweep;
import org.vbar.study.sweep.SweepFindings;
import org.vbar.study.sweep.SweepGrid;
import org.vbar.study.sweep.SweepRunner;
import org.vbar.study.sweep.Variation;
import org.vbar.study.sweep.VariationReader;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description = {
            "Flies a scenario over a grid of values, and draws a curve or a map.",
            "A sweep that was stopped carries on when the same command is given again."
        },
        footer = "%nFor example: vbar sweep scenarios/gemini-10.yaml --vary 'plan.NH.aim.height=-20 nmi..-10 nmi/11'",
        sortOptions = false)
final class SweepCommand implements Callable<Integer> {
    private static final String PLANNER = "planner";
    private static final Bounds ARRIVAL = Bounds.between(Dimension.TIME, "1 s", "366 d");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "PATH=VALUES",
            description =
                    "FROM..TO/N or A,B,C. PATH is as for --set, or arrive to plan each cell anew. Give it once for each key.")
    private List<String> variations = new ArrayList<>();

    @Option(names = "--minimize", paramLabel = "COLUMN", description = "Refines the best cell, and writes best.yaml.")
    private @Nullable String minimize;

    @Option(names = "--samples", paramLabel = "N", description = "Runs a dispersion study in each cell.")
    private @Nullable Long samples;

    @Option(names = "--seed", paramLabel = "S", description = "Of those studies. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--engine", paramLabel = "fast|orekit", description = "The propagator. Default: fast.")
    private PropagatorKind propagator = PropagatorKind.FAST;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/<file's stem>-sweep.")
    private @Nullable Path out;

    @Option(names = "--fresh", description = "Discards the sweep that is in the output folder.")
    private boolean fresh;

    @Option(names = "--arrive", paramLabel = "DURATION", description = "Plans each cell anew, for this one time.")
    private @Nullable String arrive;

    @Mixin(name = PLANNER)
    private PlanOptions wishes = new PlanOptions();

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        SweepRunner runner = new SweepRunner(study.jobs(err), fresh, SweepFiles::of);
        SweepGrid grid =
                new SweepGrid(variations.stream().map(VariationReader::read).toList());
        Optional<Sweep.Planning> planning = planning(grid);
        Document base = planning.isPresent()
                ? new PlannedText(options.read(), ScenarioOptions.warner(err)).withoutPlan(options.document())
                : options.document();
        Sweep sweep = new Sweep(base, options.almanac(), grid, propagator, order(), planning);
        ScenarioOptions.warn(err, sweep.first().warnings());
        Path folder = out != null ? out : options.resultFolder("-sweep");
        SweepFindings findings = runner.fly(sweep, Optional.ofNullable(minimize), folder);
        PrintWriter results = spec.commandLine().getOut();
        results.print(
                options.json()
                        ? Json.text(SweepSummary.of(findings))
                        : SweepTable.of(findings) + "Results are in " + folder + "\n");
        results.flush();
        if (minimize != null && findings.best().isEmpty()) {
            throw new NoSolutionException("--minimize: no cell both succeeds and has a " + Words.printable(minimize)
                    + ", so there is no best one.");
        }
        return Main.DONE;
    }

    private Optional<Sweep.Planning> planning(SweepGrid grid) {
        List<String> flags = Objects.requireNonNull(spec.mixins().get(PLANNER)).options().stream()
                .flatMap(option ->
                        option.originalStringValues().stream().map(value -> option.longestName() + " " + value))
                .toList();
        String fixed = arrive;
        if (!grid.paths().contains(Variation.ARRIVE) && fixed == null) {
            if (!flags.isEmpty()) {
                throw new BadInputException(
                        flags.get(0) + ": is for cells that are planned. Add --vary arrive=FROM..TO/N, or --arrive");
            }
            return Optional.empty();
        }
        if (grid.paths().contains(Variation.ARRIVE) && fixed != null) {
            throw new BadInputException("--arrive: the arrival is varied too. Leave one of them out");
        }

        return Optional.of(new Sweep.Planning(
                String.join(" ", flags) + (fixed == null ? "" : " --arrive " + fixed),
                (scenario, varied) -> wishes.request(
                        scenario,
                        varied.map(Variation::arrival)
                                .orElseGet(() -> Flags.quantity("--arrive", String.valueOf(fixed), ARRIVAL)))));
    }

    private Optional<SampleOrder> order() {
        if (samples == null && seed != null) {
            throw new BadInputException("--seed: a nominal flight draws nothing. Add --samples N");
        }
        return Optional.ofNullable(samples)
                .map(count -> new SampleOrder(
                        seed == null ? SampleOrder.USUAL_SEED : seed,
                        StudyOptions.within("--samples", count, 1, SampleOrder.MOST_SAMPLES),
                        propagator));
    }
}
