package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.propagation.Apsides;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.simulation.Mission;
import org.vbar.simulation.NominalWorld;
import org.vbar.simulation.World;
import org.vbar.targeting.Guidance;
import org.vbar.units.Words;

/** Finds the cheapest route that meets a request, lays it out as a plan, and flies that plan to be sure of it. */
public final class Planner {
    /** A plan as YAML, and its flight. */
    public record Result(String plan, FlightRecord flight) {}

    private record Shaped(Route route, SketchFlight flown) {}

    private static final double MOST_ECCENTRIC = 0.3;
    private static final double FLOOR_MARGIN = 2e3;

    /** A route's estimate is trusted to this many m/s, and its altitude to this many metres. */
    private static final double COST_DOUBT = 40;

    private static final double ALTITUDE_DOUBT = 15e3;
    private static final int MOST_ROUTES = 4;
    private static final double LONGEST_SEARCH = 120 * 86_400.0;
    private static final int MOST_OTHER_TIMES = 6;

    private final Mission mission;

    private final GuidanceModel model;
    private final World world;
    private final MeanOrbit chaser;
    private final MeanOrbit target;

    /** Sets up for the two orbits of a mission, whose own plan is not used. */
    public Planner(Mission mission) {
        this.mission = mission;

        this.model = mission.model();
        this.world = NominalWorld.nominal(mission.scenario(), mission.propagator());
        this.chaser = meanOrbit(world.chaser().at(world.start()), "chaser");
        this.target = meanOrbit(world.target().at(world.start()), "target");
    }

    private MeanOrbit meanOrbit(State state, String vehicle) {
        if (state.eccentricity() > MOST_ECCENTRIC) {
            throw new NoSolutionException("No plan: the planner needs eccentricities up to %s, and the %s's is %s."
                    .formatted(Words.number(MOST_ECCENTRIC), vehicle, Words.number(state.eccentricity())));
        }
        return MeanOrbit.of(state, model);
    }

    /**
     * Plans.
     *
     * @throws NoSolutionException with the reason, and with a time that can be met if one is found
     */
    public Result plan(PlanRequest request) {
        double lowest = Apsides.of(world.target(), world.start()).perigee();
        if (lowest
                < request.floor()
                        - request.profile()
                                .beforeIntercept(target.rate())
                                .position()
                                .radial()
                        + ALTITUDE_DOUBT) {
            throw new NoSolutionException(
                    "No plan: the target's perigee of %s leaves no room above the floor of %s. Lower the floor."
                            .formatted(Words.length(lowest), Words.length(request.floor())));
        }
        try {
            return attempt(request);
        } catch (NoSolutionException e) {
            throw new NoSolutionException("No plan arrives at MET " + Words.met(request.arrival()) + ": "
                    + e.getMessage() + ". " + otherTimes(request));
        }
    }

    /** As {@link #plan}, but a refusal gives only the reason, without the costly search for other times. */
    public Result attempt(PlanRequest request) {
        if (request.arrival() < earliest(request)) {
            throw new NoSolutionException(
                    "the profile takes at least " + Words.duration(earliest(request) - world.start()));
        }
        PhasingProblem problem = PhasingProblem.of(request, model, world);
        List<Route> routes = Route.all(chaser, target, problem.seconds());
        List<Shaped> shaped = new ArrayList<>();
        String obstacle = obstacle(request, routes);
        double best = request.budget();
        for (Route route : likely(request, routes, COST_DOUBT, ALTITUDE_DOUBT)) {
            if (route.cost() < best + COST_DOUBT) {
                try {
                    shaped.add(new Shaped(route, new Shaper(problem, route, FLOOR_MARGIN).shape()));
                    best = Math.min(best, shaped.get(shaped.size() - 1).flown.cost());
                } catch (NoSolutionException e) {
                    obstacle += "; on the route at " + altitude(route) + ", " + e.getMessage();
                }
            }
        }
        shaped.sort(Comparator.comparingDouble(candidate -> candidate.flown.cost()));
        for (Shaped candidate : shaped) {
            try {
                return verified(problem, candidate);
            } catch (NoSolutionException e) {
                obstacle = candidate.equals(shaped.get(0)) ? String.valueOf(e.getMessage()) : obstacle;
            }
        }
        throw new NoSolutionException(obstacle);
    }

    private double earliest(PlanRequest request) {
        double phasing = (1.25 + PhasingProblem.SETTLING / (2 * Math.PI)) * target.period();
        return world.start() + phasing - request.profile().gateTime(0, target.period());
    }

    private static List<Route> likely(PlanRequest request, List<Route> routes, double costDoubt, double altitudeDoubt) {
        return routes.stream()
                .filter(route -> route.altitude() > request.floor() - altitudeDoubt)
                .filter(route -> route.cost() + request.profile().terminalCost < request.budget() + costDoubt)
                .limit(MOST_ROUTES)
                .toList();
    }

    /** Why the estimates find no route, or little room. */
    private static String obstacle(PlanRequest request, List<Route> routes) {
        List<String> reasons = new ArrayList<>();
        routes.stream()
                .findFirst()
                .filter(route -> route.altitude() < request.floor())
                .ifPresent(route -> reasons.add("gaining %s in time needs a mean altitude of %s, below the floor of %s"
                        .formatted(Words.angle(route.gain()), altitude(route), Words.length(request.floor()))));
        routes.stream()
                .filter(route -> route.altitude() >= request.floor())
                .findFirst()
                .ifPresent(route -> reasons.add(
                        "the cheapest route above the floor, at %s and with %s between the planes, costs about %s against a budget of %s"
                                .formatted(
                                        altitude(route),
                                        Words.angle(route.wedge()),
                                        Words.speed(Math.rint(route.cost() + request.profile().terminalCost)),
                                        Words.speed(request.budget()))));
        return reasons.isEmpty() ? "no phasing orbit meets the target then" : String.join("; ", reasons);
    }

    private static String altitude(Route route) {
        return Words.length(route.altitude(), 1000);
    }

    /** Flies the plan as written. If it dips below the floor after all, it is shaped again with more room. */
    private Result verified(PhasingProblem problem, Shaped shaped) {
        PlanRequest request = problem.request();
        SketchFlight flown = shaped.flown;
        double margin = FLOOR_MARGIN;
        for (int round = 0; round < 4; round++) {
            if (flown.cost() > 1.05 * request.budget()) {
                throw overBudget(flown.cost(), request);
            }
            WrittenPlan written = PlanLayout.of(problem, shaped.route, flown);
            Mission planned = mission.withPlan(written.plan(mission.scenario().usualFiring()));
            FlightLog log = planned.fly(world, new Guidance());
            if (log.failure().isPresent()) {
                throw new NoSolutionException(
                        "the plan fails at " + log.failure().get().step() + ": "
                                + log.failure().get().reason());
            }
            if (log.totalDv() > request.budget()) {
                throw overBudget(log.totalDv(), request);
            }
            double depth = depthBelowFloor(problem, log);
            if (depth <= 0) {
                return new Result(written.yaml(), FlightRecord.of(planned.scenario(), log));
            }
            margin += depth + FLOOR_MARGIN;
            flown = new Shaper(problem, shaped.route, margin).shape();
        }
        throw new NoSolutionException(
                "the phasing orbit does not stay above the floor of " + Words.length(request.floor()));
    }

    private static NoSolutionException overBudget(double cost, PlanRequest request) {
        return new NoSolutionException("the cheapest plan found costs %s against a budget of %s"
                .formatted(Words.speed(cost), Words.speed(request.budget())));
    }

    /** A chaser that starts below the floor has a revolution of burns to get above it. */
    private double depthBelowFloor(PhasingProblem problem, FlightLog log) {
        double floor = problem.request().floor();
        double from = log.steps().get(0).time() + (problem.firstFloor() < floor ? chaser.period() : 0);
        double lowest = floor;
        for (double time = from; time < log.end(); time += chaser.period() / 50) {
            lowest = Math.min(lowest, log.chaser().at(time).altitude());
        }
        for (FlownStep step : log.steps()) {
            if (step.time() >= from) {
                lowest = Math.min(
                        lowest,
                        Apsides.of(log.chaser().from(step.end()), step.end()).perigee());
            }
        }
        return floor - lowest;
    }

    /** Each time that is named has been planned and flown. */
    private String otherTimes(PlanRequest request) {
        Optional<String> later = nearest(request, 1);
        Optional<String> sooner = nearest(request, -1);
        if (later.isEmpty() && sooner.isEmpty()) {
            return "No other time up to %s later was found either. Raise the budget, or lower the floor."
                    .formatted(Words.duration(LONGEST_SEARCH));
        }
        return "These times can be met: "
                + String.join(
                        ", ", Stream.concat(sooner.stream(), later.stream()).toList()) + ".";
    }

    private Optional<String> nearest(PlanRequest request, int direction) {
        int attempts = 0;
        double hours = Math.rint(request.arrival() / 3600);
        while (attempts < MOST_OTHER_TIMES) {
            hours += direction * Math.ceil(hours / 100 * (1 + attempts * attempts) + attempts / 3.0 + 1e-9);
            PlanRequest other = request.arrivingAt(hours * 3600);
            if (direction < 0
                    ? other.arrival() < earliest(request)
                    : other.arrival() > request.arrival() + LONGEST_SEARCH) {
                break;
            }
            double seconds = request.profile().gateTime(other.arrival(), target.period()) - world.start();
            if (other.arrival() >= earliest(request)
                    && !likely(request, Route.all(chaser, target, seconds), -request.budget() / 50, -ALTITUDE_DOUBT)
                            .isEmpty()) {
                try {
                    double cost = attempt(other).flight.log().totalDv();
                    return Optional.of(String.format(Locale.ROOT, "--arrive %.0fh (%s)", hours, Words.speed(cost)));
                } catch (NoSolutionException e) {
                    attempts++;
                }
            }
        }
        return Optional.empty();
    }
}
