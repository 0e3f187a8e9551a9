package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.vbar.output.files.Summary;
import org.vbar.output.terminal.BurnTable;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.Json;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.Planner;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        description =
                "Writes the scenario again with a plan that comes to rest 600 ft below the target at a given time.",
        sortOptions = false)
final class PlanCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--arrive", required = true, paramLabel = "DURATION", description = "From the epoch, as in 30h.")
    private String arrive = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The scenario to write.")
    private Path out = Path.of("");

    @Mixin
    private PlanOptions wishes = new PlanOptions();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Scenario given = options.read();
        PlanRequest request = wishes.request(
                given, Flags.quantity("--arrive", arrive, Bounds.between(Dimension.TIME, "1 s", "366 d")));
        PlannedFile file = PlannedFile.of(options, given, out, err);
        ScenarioOptions.warn(err, given.warnings());

        Planner.Result result = new Planner(Mission.of(file.scenario(), PropagatorKind.FAST)).plan(request);
        file.write(result.plan());

        spec.commandLine()
                .getOut()
                .print(
                        options.json()
                                ? Json.text(Summary.of(result.flight()))
                                : BurnTable.of(result.flight()) + "The plan is in " + out + "\n");
        return Main.DONE;
    }
}
