package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.dynamics.EngineKind;
import org.vbar.mission.Flight;
import org.vbar.mission.Mission;
import org.vbar.output.BurnTable;
import org.vbar.output.Json;
import org.vbar.output.ResultFolder;
import org.vbar.output.Summary;
import org.vbar.output.TextTable;
import org.vbar.report.RunFiles;
import org.vbar.scenario.Scenario;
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
            description = "The propagator. Default: orekit, or with --sample, fast.")
    private @Nullable EngineKind engine;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        sample.check();
        Scenario scenario = options.read();
        ResultFolder folder = ResultFolder.open(out != null ? out : options.resultFolder(sample.suffix()));
        EngineKind kind = engine != null ? engine : sample.usualEngine();
        Mission mission = Mission.of(scenario, kind);
        Flight flight = Flight.of(scenario, sample.fly(mission));
        folder.write(RunFiles.of(flight, flags(kind)));

        ScenarioOptions.warn(err, flight.warnings());
        PrintWriter results = spec.commandLine().getOut();
        results.print(
                options.json()
                        ? Json.text(Summary.of(flight))
                        : BurnTable.of(flight) + "Results are in " + folder.path() + "\n");
        results.flush();
        flight.failure().ifPresent(failure -> err.println(TextTable.printable(failure.message())));
        return flight.failure().isPresent() ? Main.FAILED : Main.DONE;
    }

    /** What it takes, beside the scenario, to fly the same flight again. */
    private List<String> flags(EngineKind kind) {
        List<String> flags = new ArrayList<>(List.of("--engine", kind.name().toLowerCase(Locale.ROOT)));
        if (options.data().isPresent()) {
            flags.addAll(List.of("--orekit-data", "DIR"));
        }
        flags.addAll(sample.flags());
        return flags;
    }
}
