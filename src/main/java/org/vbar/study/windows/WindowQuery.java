package org.vbar.study.windows;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeScale;
import org.vbar.input.scenario.LaunchScenario;
import org.vbar.launch.ArrivalWindows;
import org.vbar.launch.Launch;
import org.vbar.launch.Liftoff;
import org.vbar.launch.Opportunity;
import org.vbar.launch.Windows;
import org.vbar.orbit.NoSolutionException;
import org.vbar.propagation.Propagator;
import org.vbar.scenario.Vehicle;
import org.vbar.simulation.PropagatorKind;
import org.vbar.units.Words;

/**
 * Which launch opportunities are wanted.
 *
 * @param days UTC days, from the epoch's
 * @param budget the plane change in orbit that a window's ends may cost
 * @param floor the lowest orbit to wait in; by default twice the body's safe altitude
 * @param longest the time allowed from liftoff to arrival
 */
public record WindowQuery(int days, double budget, Optional<Double> floor, Optional<Double> longest) {

    public static final WindowQuery USUAL = new WindowQuery(3, 10, Optional.empty(), Optional.empty());

    /** Drag makes a low target's phase meaningless well before this. */
    public static final int MOST_DAYS = 90;

    /** At this eccentricity the target is up to 2 deg from its place on a circle: a good part of a short chase. */
    private static final double NEARLY_CIRCULAR = 0.02;

    /** The opportunities in order, and the search that found them. */
    public record Listing(Windows windows, List<Opportunity> opportunities, List<String> warnings) {}

    /**
     * Searches.
     *
     * @throws NoSolutionException if the target's flight covers no window
     */
    public Listing in(LaunchScenario scenario) {
        Launch launch = scenario.launch();
        Vehicle target = scenario.target();
        Propagator propagator = PropagatorKind.FAST.create(launch.almanac(), scenario.environment(), launch.epoch());
        Windows windows = new Windows(
                launch,
                propagator,
                target.state().trajectory(propagator, target.surfaces(), target.mass(), null),
                budget,
                floor.orElse(2 * launch.ascent().body().safeAltitude()));
        Windows.Found found = windows.between(midnight(launch, 0), midnight(launch, days));
        List<Opportunity> passes = found.opportunities();
        List<String> warnings = new ArrayList<>();
        if (found.gap().isPresent()) {
            String why = "the target's flight does not cover all of these days: "
                    + found.gap().get().getMessage();
            if (passes.isEmpty()) {
                throw new NoSolutionException("no launch window, since " + why);
            }
            warnings.add(why);
        }
        List<Opportunity> listed = longest.map(time ->
                        new ArrivalWindows(windows, time).within(passes, midnight(launch, 0), midnight(launch, days)))
                .orElse(passes);
        passes.stream()
                .findFirst()
                .map(pass -> windows.target()
                        .at(pass.best().time() + launch.ascent().time())
                        .eccentricity())
                .filter(eccentricity -> eccentricity > NEARLY_CIRCULAR)
                .ifPresent(eccentricity -> warnings.add(
                        "the arrivals are rough: they take the target's orbit for a circle, and its eccentricity is "
                                + Words.number(eccentricity) + ". Try a liftoff with vbar plan"));
        if (listed.isEmpty() && !passes.isEmpty()) {
            warnings.add(tooSoon(launch, passes));
        }
        if (passes.isEmpty() && windows.turnsSlowly()) {
            warnings.add(outOfReach(windows));
        }
        return new Listing(windows, listed, List.copyOf(warnings));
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
