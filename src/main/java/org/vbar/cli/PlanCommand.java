package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.output.files.Summary;
import org.vbar.output.report.PlanReport;
import org.vbar.output.terminal.BurnTable;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.study.planning.Origin;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.Planner;
import org.vbar.study.planning.Profile;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        description = "Writes the scenario again with a plan that reaches a point near the target at a given time.",
        sortOptions = false)
final class PlanCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(names = "--arrive", required = true, paramLabel = "DURATION", description = "From the epoch, as in 30h.")
    private String arrive = "";

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "The scenario to write.")
    private Path out = Path.of("");

    @Option(
            names = "--from",
            paramLabel = "DURATION",
            description = "Flies the scenario to this time, keeps those steps as flown, and plans the rest.")
    private @Nullable String from;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "The plan's report. Default for the optimal profile: beside the scenario written, as .html.")
    private @Nullable Path report;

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
        Optional<Double> start = Optional.ofNullable(from)
                .map(text -> Flags.quantity("--from", text, Bounds.between(Dimension.TIME, "0 s", "366 d")));
        if (start.isPresent() && start.get() >= request.arrival()) {
            throw new BadInputException("--from: is not before --arrive. Both count from the epoch");
        }
        PlannedFile file = PlannedFile.of(options, given, out);
        Optional<Path> page = Optional.ofNullable(report)
                .or(() -> request.profile() == Profile.OPTIMAL ? Optional.of(file.beside("html")) : Optional.empty());
        page.ifPresent(file::requireApart);
        ScenarioOptions.warn(err, given.warnings());
        Mission mission = Mission.of(given, PropagatorKind.FAST);
        Origin origin = start.map(time -> Origin.during(mission, time)).orElseGet(() -> Origin.startOf(mission));
        if (start.isPresent() && origin.time() > start.get() + 1) {
            ScenarioOptions.warn(
                    err,
                    List.of("the chaser is thrusting at MET %s, so the new plan starts when that ends, at MET %s"
                            .formatted(Words.met(start.get()), Words.met(origin.time()))));
        }
        Planner.Result result = new Planner(mission, origin).plan(request);
        OptionalDouble bound = result.lowerBound().get();
        Scenario written = file.write(result, origin, err);
        page.ifPresent(path -> PlannedFile.write(path, PlanReport.of(result, written, bound)));
        Map<String, Object> summary = Summary.of(result.flight());
        summary.put("lower_bound_mps", bound.stream().boxed().findFirst());
        spec.commandLine()
                .getOut()
                .print(
                        options.json()
                                ? Json.text(summary)
                                : BurnTable.of(result.flight())
                                        + PlanReport.proof(result, bound)
                                                .map(text -> text + "\n")
                                                .orElse("") + "The plan is in " + out
                                        + page.map(path -> ", and its report in " + path)
                                                .orElse("") + "\n");
        return Main.DONE;
    }
}
