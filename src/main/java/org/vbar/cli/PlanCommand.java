package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.output.files.Summary;
import org.vbar.output.terminal.BurnTable;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.Json;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.Planner;
import org.vbar.study.planning.Profile;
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
    /** The budget of a chaser whose propellant is not limited, in m/s. */
    private static final double USUAL_BUDGET = 1000;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--arrive", required = true, paramLabel = "DURATION", description = "From the epoch, as in 30h.")
    private String arrive = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The scenario to write.")
    private Path out = Path.of("");

    @Option(
            names = "--profile",
            paramLabel = "shuttle|coelliptic",
            description = "The last revolutions. Default: shuttle.")
    private Profile profile = Profile.SHUTTLE;

    @Option(names = "--min-perigee", paramLabel = "ALTITUDE", description = "The floor. Default: 180 km.")
    private String floor = "180 km";

    @Option(
            names = "--max-dv",
            paramLabel = "SPEED",
            description = "The budget. Default: what the propellant gives, or 1000 m/s if that is not limited.")
    private @Nullable String budget;

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        Scenario given = options.read();
        PlanRequest request = new PlanRequest(
                Flags.quantity("--arrive", arrive, Bounds.between(Dimension.TIME, "1 s", "366 d")),
                profile,
                Flags.quantity("--min-perigee", floor, Bounds.between(Dimension.LENGTH, "100 km", "1000000 km")),
                budget == null
                        ? capacity(given.chaser())
                        : Flags.quantity("--max-dv", budget, Bounds.between(Dimension.SPEED, "1 m/s", "50 km/s")));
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

    private static double capacity(Vehicle chaser) {
        if (chaser.engines().isEmpty() || Double.isInfinite(chaser.propellant())) {
            return USUAL_BUDGET;
        }
        return chaser.engines().get(0).exhaustSpeed() * Math.log(chaser.mass() / (chaser.mass() - chaser.propellant()));
    }
}
