package org.vbar.cli;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.input.scenario.LaunchScenario;
import org.vbar.input.text.Document;
import org.vbar.output.files.WindowSummary;
import org.vbar.output.terminal.WindowTable;
import org.vbar.storage.Json;
import org.vbar.study.windows.WindowQuery;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "window", description = "Lists the launch opportunities from the chaser's pad to the target.")
final class WindowCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--days", paramLabel = "N", description = "UTC days to search, from the epoch's. Default: 3.")
    private int days = WindowQuery.USUAL.days();

    @Option(
            names = "--budget",
            paramLabel = "SPEED",
            description = "The plane change in orbit that the window's ends may cost. Default: 10 m/s.")
    private String budget = "10 m/s";

    @Option(
            names = "--floor",
            paramLabel = "ALTITUDE",
            description =
                    "The lowest orbit to wait in, for the earliest arrival. Default: 200 km, or 20 km at the Moon.")
    private @Nullable String floor;

    @Option(
            names = "--arrive",
            paramLabel = "DURATION",
            description = "Only the liftoffs from which the chaser can arrive within this time, as in 6h.")
    private @Nullable String arrive;

    @Override
    public Integer call() {
        if (days < 1 || days > WindowQuery.MOST_DAYS) {
            throw new ParameterException(spec.commandLine(), "--days should be from 1 to " + WindowQuery.MOST_DAYS);
        }
        double allowed = Flags.quantity("--budget", budget, Bounds.nonNegative(Dimension.SPEED));
        Optional<Double> lowest = Optional.ofNullable(floor)
                .map(text -> Flags.quantity("--floor", text, Bounds.nonNegative(Dimension.LENGTH)));
        Optional<Double> longest = Optional.ofNullable(arrive)
                .map(text -> Flags.quantity("--arrive", text, Bounds.between(Dimension.TIME, "1 s", "366 d")));
        PrintWriter err = spec.commandLine().getErr();
        Document document = options.document();
        LaunchScenario scenario = LaunchScenario.read(document, options.almanac());
        ScenarioOptions.warn(err, document.warnings());

        WindowQuery.Listing found = new WindowQuery(days, allowed, lowest, longest).in(scenario);
        String target = scenario.target().name();
        spec.commandLine()
                .getOut()
                .print(
                        options.json()
                                ? Json.text(new WindowSummary(target, found.windows(), longest, found.opportunities())
                                        .tree())
                                : new WindowTable(target, found.windows(), longest, found.opportunities()).text());
        ScenarioOptions.warn(err, found.warnings());
        return Main.DONE;
    }
}
