package org.vbar.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScale;
import org.vbar.input.scenario.LaunchScenario;
import org.vbar.input.text.Document;
import org.vbar.launch.Launch;
import org.vbar.launch.Windows;
import org.vbar.orbit.NoSolutionException;
import org.vbar.output.files.WindowSummary;
import org.vbar.output.terminal.WindowTable;
import org.vbar.propagation.Propagator;
import org.vbar.scenario.Vehicle;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.Json;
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
    /** Drag makes a low target's phase meaningless well before this. */
    private static final int MOST_DAYS = 90;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(names = "--days", paramLabel = "N", description = "UTC days to search, from the epoch's. Default: 3.")
    private int days = 3;

    @Option(
            names = "--budget",
            paramLabel = "SPEED",
            description = "The plane change in orbit that the window's ends may cost. Default: 10 m/s.")
    private String budget = "10 m/s";

    @Option(
            names = "--floor",
            paramLabel = "ALTITUDE",
            description = "The lowest orbit to wait in, for the earliest arrival. Default: 200 km.")
    private String floor = "200 km";

    @Override
    public Integer call() {
        if (days < 1 || days > MOST_DAYS) {
            throw new ParameterException(spec.commandLine(), "--days should be from 1 to " + MOST_DAYS);
        }
        double allowed = Flags.quantity("--budget", budget, Bounds.nonNegative(Dimension.SPEED));
        double lowest = Flags.quantity("--floor", floor, Bounds.nonNegative(Dimension.LENGTH));
        PrintWriter err = spec.commandLine().getErr();
        Document document = options.document();
        LaunchScenario scenario = LaunchScenario.read(document, options.almanac());
        ScenarioOptions.warn(err, document.warnings());

        Launch launch = scenario.launch();
        Vehicle target = scenario.target();
        Propagator propagator = PropagatorKind.FAST.create(launch.almanac(), scenario.environment(), launch.epoch());
        Windows windows = new Windows(
                launch,
                propagator,
                target.state().trajectory(propagator, target.surfaces(), target.mass(), null),
                allowed,
                lowest);
        Windows.Found found = windows.between(midnight(launch, 0), midnight(launch, days));
        if (found.gap().isPresent()) {
            String why = "the target's flight does not cover all of these days: "
                    + found.gap().get().getMessage();
            if (found.opportunities().isEmpty()) {
                throw new NoSolutionException("no launch window, since " + why);
            }
            ScenarioOptions.warn(err, List.of(why));
        }
        spec.commandLine()
                .getOut()
                .print(
                        options.json()
                                ? Json.text(new WindowSummary(target.name(), windows, found.opportunities()).tree())
                                : new WindowTable(target.name(), windows, found.opportunities()).text());
        return Main.DONE;
    }

    /** The mission elapsed time at which a UTC day begins, counted from the epoch's. */
    private static double midnight(Launch launch, int day) {
        TimeScale utc = launch.almanac().utc();
        DateComponents date =
                new DateComponents(launch.epoch().getComponents(utc).getDate(), day);
        return new AbsoluteDate(date, utc).durationFrom(launch.epoch());
    }
}
