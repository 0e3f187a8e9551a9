package org.vbar;

import java.util.List;
import java.util.Optional;
import org.orekit.time.AbsoluteDate;
import org.vbar.input.scenario.LaunchScenario;
import org.vbar.launch.AscentGeometry;
import org.vbar.launch.Launch;
import org.vbar.launch.Opportunity;
import org.vbar.scenario.LaunchSource;
import org.vbar.storage.BadInputException;
import org.vbar.study.windows.WindowQuery;

/** A search for launch windows, as {@code vbar window} makes it. Immutable: each {@code with} method gives a changed copy. */
public final class WindowSearch {

    /**
     * One window.
     *
     * @param pass "north", "south", or "closest" if the pad never comes into the plane
     * @param allowed whether the launch's own {@code pass} allows it
     * @param liftoff the best
     * @param opens the first liftoff within the budget
     * @param closes the last
     * @param azimuth of the inertial velocity, clockwise from north
     * @param phase by which the target leads at cutoff
     * @param planeChange that the best liftoff leaves to be made in orbit
     * @param arrival the earliest after the best liftoff; empty if the orbits differ too little to gain the phase
     */
    public record Window(
            String pass,
            boolean allowed,
            AbsoluteDate liftoff,
            AbsoluteDate opens,
            AbsoluteDate closes,
            double azimuth,
            double phase,
            double planeChange,
            Optional<AbsoluteDate> arrival) {}

    /**
     * What was found.
     *
     * @param windows in order of time
     * @param warnings such as why there are none
     */
    public record Result(List<Window> windows, List<String> warnings) {}

    private static final double LARGEST = 1e9;

    private final org.vbar.scenario.Scenario scenario;
    private final WindowQuery query;

    WindowSearch(org.vbar.scenario.Scenario scenario, WindowQuery query) {
        this.scenario = scenario;
        this.query = query;
    }

    /** How many UTC days to search, from the epoch's. The default is 3. */
    public WindowSearch withDays(int days) {
        Arguments.within("the days", days, 1, WindowQuery.MOST_DAYS);
        return new WindowSearch(scenario, new WindowQuery(days, query.budget(), query.floor(), query.longest()));
    }

    /** The plane change in orbit that a window's ends may cost. The default is 10 m/s. */
    public WindowSearch withBudget(double dv) {
        Arguments.within("the budget", dv, 0, LARGEST);
        return new WindowSearch(scenario, new WindowQuery(query.days(), dv, query.floor(), query.longest()));
    }

    /** The lowest orbit to wait in. The default is 200 km at the Earth, and 20 km at the Moon. */
    public WindowSearch withFloor(double altitude) {
        Arguments.within("the floor", altitude, 0, LARGEST);
        return new WindowSearch(
                scenario, new WindowQuery(query.days(), query.budget(), Optional.of(altitude), query.longest()));
    }

    /** Keeps only the liftoffs from which the chaser can arrive within a time. */
    public WindowSearch withArrivalWithin(double seconds) {
        Arguments.within("the time to arrive", seconds, 1, Arguments.YEAR);
        return new WindowSearch(
                scenario, new WindowQuery(query.days(), query.budget(), query.floor(), Optional.of(seconds)));
    }

    /**
     * Searches.
     *
     * @throws VbarException.BadInput if the chaser has no launch
     * @throws VbarException.NoSolution if the target's flight covers no window
     */
    public Result find() {
        return VbarException.from(() -> {
            Launch launch = LaunchSource.of(scenario)
                    .orElseThrow(() ->
                            new BadInputException("the chaser starts in orbit, but a launch window needs it on a pad"));
            WindowQuery.Listing found = query.in(new LaunchScenario(scenario.environment(), scenario.target(), launch));
            return new Result(
                    found.opportunities().stream()
                            .map(one -> window(launch, one))
                            .toList(),
                    found.warnings());
        });
    }

    private Window window(Launch launch, Opportunity one) {
        AscentGeometry geometry = one.geometry();
        return new Window(
                one.passKey(),
                launch.allows(geometry),
                scenario.dateOf(geometry.liftoff()),
                scenario.dateOf(one.window().opens()),
                scenario.dateOf(one.window().closes()),
                geometry.azimuth(),
                geometry.phase(),
                geometry.planeChange(),
                one.best().arrival().map(scenario::dateOf));
    }
}
