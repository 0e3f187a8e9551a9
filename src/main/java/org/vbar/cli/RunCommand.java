package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.dispersion.Draws;
import org.vbar.flight.FlightRecord;
import org.vbar.output.RunFiles;
import org.vbar.output.files.Summary;
import org.vbar.output.terminal.BurnTable;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.montecarlo.Sampler;
import org.vbar.units.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Flies a scenario, prints the burn table and writes the results.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private SampleOptions sample = new SampleOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/<file's stem>.")
    private @Nullable Path out;

    @Option(
            names = "--engine",
            paramLabel = "orekit|fast",
            description = "The propagator. Default: orekit, or with --sample or --draws, fast.")
    private @Nullable PropagatorKind propagator;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Optional<Draws> draws = sample.draws();
        Scenario scenario = options.read();
        ResultFolder folder = ResultFolder.open(out != null ? out : options.resultFolder(sample.suffix()));
        // A sample is flown as its study flew it, so that the numbers are the same.
        PropagatorKind kind =
                propagator != null ? propagator : draws.isPresent() ? PropagatorKind.FAST : PropagatorKind.OREKIT;
        Mission mission = Mission.of(scenario, kind);
        FlightRecord flight = FlightRecord.of(
                scenario, draws.map(drawn -> Sampler.of(mission).fly(drawn)).orElseGet(mission::fly));
        RunFiles.write(folder, flight, flags(kind));

        ScenarioOptions.warn(err, flight.warnings());
        PrintWriter results = spec.commandLine().getOut();
        results.print(
                options.json()
                        ? Json.text(Summary.of(flight))
                        : BurnTable.of(flight) + "Results are in " + folder.path() + "\n");
        results.flush();
        flight.failure().ifPresent(failure -> err.println(Words.printable(failure.message())));
        return flight.failure().isPresent() ? Main.FAILED : Main.DONE;
    }

    /** What it takes, beside the scenario, to fly the same flight again. */
    private List<String> flags(PropagatorKind kind) {
        List<String> flags = new ArrayList<>(List.of("--engine", kind.key()));
        if (options.data().isPresent()) {
            flags.addAll(List.of("--orekit-data", "DIR"));
        }
        flags.addAll(sample.flags());
        return flags;
    }
}
