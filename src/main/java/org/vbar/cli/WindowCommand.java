package org.vbar.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScale;
import org.vbar.input.scenario.LaunchScenario;
import org.vbar.input.text.Document;
import org.vbar.launch.ArrivalWindows;
import org.vbar.launch.Launch;
import org.vbar.launch.Liftoff;
import org.vbar.launch.Opportunity;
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
import org.vbar.units.Words;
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

    /** At this eccentricity the target is up to 2 deg from its place on a circle: a good part of a short chase. */
    private static final double NEARLY_CIRCULAR = 0.02;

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
        if (days < 1 || days > MOST_DAYS) {
            throw new ParameterException(spec.commandLine(), "--days should be from 1 to " + MOST_DAYS);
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

        Launch launch = scenario.launch();
        Vehicle target = scenario.target();
        Propagator propagator = PropagatorKind.FAST.create(launch.almanac(), scenario.environment(), launch.epoch());
        Windows windows = new Windows(
                launch,
                propagator,
                target.state().trajectory(propagator, target.surfaces(), target.mass(), null),
                allowed,
                lowest.orElse(2 * launch.ascent().body().safeAltitude()));
        Windows.Found found = windows.between(midnight(launch, 0), midnight(launch, days));
        if (found.gap().isPresent()) {
            String why = "the target's flight does not cover all of these days: "
                    + found.gap().get().getMessage();
            if (found.opportunities().isEmpty()) {
                throw new NoSolutionException("no launch window, since " + why);
            }
            ScenarioOptions.warn(err, List.of(why));
        }
        List<Opportunity> listed = longest.map(
                        time -> arriving(new ArrivalWindows(windows, time), found.opportunities()))
                .orElse(found.opportunities());
        spec.commandLine()
                .getOut()
                .print(
                        options.json()
                                ? Json.text(new WindowSummary(target.name(), windows, longest, listed).tree())
                                : new WindowTable(target.name(), windows, longest, listed).text());
        found.opportunities().stream()
                .findFirst()
                .map(pass -> windows.target()
                        .at(pass.best().time() + launch.ascent().time())
                        .eccentricity())
                .filter(eccentricity -> eccentricity > NEARLY_CIRCULAR)
                .ifPresent(eccentricity -> ScenarioOptions.warn(
                        err,
                        List.of(
                                "the arrivals are rough: they take the target's orbit for a circle, and its eccentricity is "
                                        + Words.number(eccentricity) + ". Try a liftoff with vbar plan")));
        if (listed.isEmpty() && !found.opportunities().isEmpty()) {
            ScenarioOptions.warn(err, List.of(tooSoon(launch, found.opportunities())));
        }
        if (found.opportunities().isEmpty() && windows.turnsSlowly()) {
            ScenarioOptions.warn(err, List.of(outOfReach(windows)));
        }
        return Main.DONE;
    }

    private List<Opportunity> arriving(ArrivalWindows search, List<Opportunity> passes) {
        Launch launch = search.windows().launch();
        return search.within(passes, midnight(launch, 0), midnight(launch, days));
    }

    private String outOfReach(Windows windows) {
        double last = midnight(windows.launch(), days - 1);
        return "the pad is far from the target's plane on all these days. Its next pass is about %s after the epoch: search more --days"
                .formatted(Words.duration(Math.rint(windows.nextPass(last) / 86_400) * 86_400));
    }

    private static String tooSoon(Launch launch, List<Opportunity> passes) {
        Liftoff soonest = passes.stream()
                .map(Opportunity::soonest)
                .min(Comparator.comparingDouble(Liftoff::flightTime))
                .orElseThrow();
        return "no liftoff in these days arrives that soon. "
                + (soonest.arrival().isEmpty()
                        ? ""
                        : "The shortest flight takes %s, from %sZ. "
                                .formatted(
                                        Words.duration(soonest.flightTime()),
                                        launch.almanac().utcText(launch.epoch().shiftedBy(soonest.time()), 0)))
                + "Allow more time, search more --days, or lower the --floor";
    }

    /** The mission elapsed time at which a UTC day begins, counted from the epoch's. */
    private static double midnight(Launch launch, int day) {
        TimeScale utc = launch.almanac().utc();
        DateComponents date =
                new DateComponents(launch.epoch().getComponents(utc).getDate(), day);
        return new AbsoluteDate(date, utc).durationFrom(launch.epoch());
    }
}
