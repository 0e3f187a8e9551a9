package org.vbar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.vbar.relative.RelativeState;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.planning.Origin;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.PlannedText;
import org.vbar.study.planning.Planner;
import org.vbar.study.sweep.Variation;

/** A request for a plan, as {@code vbar plan} takes it. Immutable: each {@code with} method gives a changed copy. */
public final class Planning {

    /** The shape of a plan. */
    public enum Profile {
        /** The Shuttle's stable orbit rendezvous: the default. */
        SHUTTLE,
        /** Gemini's. */
        COELLIPTIC,
        /** The least velocity change. */
        OPTIMAL,
        /** A few revolutions, as Soyuz flies. */
        DIRECT,
        /** Spirals, a drift and a low-thrust intercept. */
        LOW_THRUST
    }

    /**
     * A plan that has been flown, and arrives.
     *
     * @param scenario with that plan, to fly, study or save
     * @param totalDv what it costs
     * @param lowerBound what no plan to the same point at the same time can cost less than, if that can be shown
     * @param warnings such as of keys that named steps of the old plan, and are left out
     */
    public record Result(Scenario scenario, double totalDv, OptionalDouble lowerBound, List<String> warnings) {}

    private static final double FARTHEST = 1e9;
    private static final double FASTEST = 50e3;

    private final Scenario scenario;
    private final PlanRequest request;
    private final OptionalDouble start;

    Planning(Scenario scenario, double arrival) {
        this(
                scenario,
                PlanRequest.usual(scenario.inner(), Arguments.within("the arrival", arrival, 1, Arguments.YEAR)),
                OptionalDouble.empty());
    }

    private Planning(Scenario scenario, PlanRequest request, OptionalDouble start) {
        this.scenario = scenario;
        this.request = request;
        this.start = start;
    }

    /** The default is {@link Profile#SHUTTLE}. */
    public Planning withProfile(Profile profile) {
        return with(
                org.vbar.study.planning.Profile.valueOf(profile.name()),
                request.end(),
                request.floor(),
                request.budget(),
                request.spacing());
    }

    /** Where to arrive, in curvilinear axes from the target. The default is at rest 600 ft below it. */
    public Planning withEnd(Components position, Components velocity) {
        Arguments.within("the end's distance", position.norm(), 0, FARTHEST);
        Arguments.within("the end's speed", velocity.norm(), 0, FASTEST);
        return with(
                request.profile(),
                new RelativeState(position.vector(), velocity.vector()),
                request.floor(),
                request.budget(),
                request.spacing());
    }

    /** The default is 180 km at the Earth, and 18 km at the Moon. */
    public Planning withMinPerigee(double altitude) {
        Arguments.within(
                "the least perigee",
                altitude,
                scenario.inner().environment().body().safeAltitude(),
                FARTHEST);
        return with(request.profile(), request.end(), altitude, request.budget(), request.spacing());
    }

    /** The default is what the propellant gives, or 1000 m/s if that is not limited. */
    public Planning withMaxDv(double dv) {
        return with(
                request.profile(),
                request.end(),
                request.floor(),
                Arguments.within("the budget", dv, 1e-3, FASTEST),
                request.spacing());
    }

    /** The least time between two burns. The default is 120 s. */
    public Planning withMinSpacing(double seconds) {
        return with(
                request.profile(),
                request.end(),
                request.floor(),
                request.budget(),
                Arguments.within("the spacing", seconds, 1, Arguments.YEAR));
    }

    /** Flies the scenario's own plan and events to a time, keeps those steps as flown, and plans the rest. */
    public Planning withStart(double met) {
        return new Planning(
                scenario, request, OptionalDouble.of(Arguments.within("the start", met, 0, request.arrival() - 1)));
    }

    private Planning with(
            org.vbar.study.planning.Profile profile, RelativeState end, double floor, double budget, double spacing) {
        return new Planning(scenario, new PlanRequest(request.arrival(), profile, end, floor, budget, spacing), start);
    }

    /**
     * Finds the plan, on {@link Engine#FAST}.
     *
     * @throws VbarException.NoSolution with the reason, and the nearest times that can be met
     */
    public Result solve() {
        return VbarException.from(() -> {
            Mission mission = Mission.of(scenario.inner(), PropagatorKind.FAST);
            Origin origin = start.isPresent() ? Origin.during(mission, start.getAsDouble()) : Origin.startOf(mission);
            Planner.Result found = new Planner(mission, origin).plan(request);
            List<String> warnings = new ArrayList<>();
            String text = new PlannedText(scenario.inner(), warnings::add)
                    .with(
                            found,
                            origin,
                            Vbar.NO_FILE,
                            file -> file.toAbsolutePath().normalize().toString());
            warnings.addAll(found.flight().warnings());
            return new Result(
                    scenario.vbar().parse(text),
                    found.flight().log().totalDv(),
                    found.lowerBound().get(),
                    List.copyOf(warnings));
        });
    }

    /**
     * Sets up a sweep whose cells are each planned anew from the start, as this request says.
     *
     * @param variations as for {@link Scenario#sweep}; the path {@code arrive} varies the arrival
     * @throws IllegalStateException if the request has a start of its own
     */
    public Sweep sweep(String... variations) {
        if (start.isPresent()) {
            throw new IllegalStateException("a sweep plans each cell from the start of the mission");
        }
        return new Sweep(
                scenario,
                variations,
                Optional.of(new org.vbar.study.sweep.Sweep.Planning(request.toString(), this::requestFor)));
    }

    /** What was left at its default follows the cell's own vehicles. */
    private PlanRequest requestFor(org.vbar.scenario.Scenario cell, Optional<String> arrive) {
        PlanRequest before = PlanRequest.usual(scenario.inner(), request.arrival());
        PlanRequest usual =
                PlanRequest.usual(cell, arrive.map(Variation::arrival).orElse(request.arrival()));
        return new PlanRequest(
                usual.arrival(),
                request.profile(),
                request.end(),
                request.floor() == before.floor() ? usual.floor() : request.floor(),
                request.budget() == before.budget() ? usual.budget() : request.budget(),
                request.spacing());
    }
}
