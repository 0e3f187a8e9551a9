package org.vbar.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vbar.guidance.Apsides;
import org.vbar.guidance.Guidance;
import org.vbar.guidance.Setting;
import org.vbar.guidance.Words;
import org.vbar.mission.Flight;
import org.vbar.mission.FlightLog;
import org.vbar.mission.FlownStep;
import org.vbar.mission.Mission;
import org.vbar.mission.Start;
import org.vbar.mission.World;
import org.vbar.orbit.Earth;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.scenario.Scenario;

/** Finds the cheapest route that grants a wish, writes it as a plan, and flies that plan to be sure of it. */
public final class Planner {
    /** A plan as YAML, and its flight. */
    public record Result(String plan, Flight flight) {}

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
    private final Function<String, Scenario> withPlan;
    private final Setting setting;
    private final World world;
    private final MeanOrbit chaser;
    private final MeanOrbit target;

    /**
     * Sets up for one pair of orbits.
     *
     * @param withPlan reads the mission's scenario again with a {@code plan}, given as YAML
     */
    public Planner(Mission mission, Function<String, Scenario> withPlan) {
        this.mission = mission;
        this.withPlan = withPlan;
        this.setting = mission.setting();
        this.world = Start.nominal(mission.scenario(), mission.dynamics());
        this.chaser = meanOrbit(world.chaser().at(world.start()), "chaser");
        this.target = meanOrbit(world.target().at(world.start()), "target");
    }

    private MeanOrbit meanOrbit(State state, String vehicle) {
        if (state.eccentricity() > MOST_ECCENTRIC) {
            throw new NoSolutionException("No plan: the planner needs eccentricities up to %s, and the %s's is %s."
                    .formatted(Words.number(MOST_ECCENTRIC), vehicle, Words.number(state.eccentricity())));
        }
        return MeanOrbit.of(state, setting.j2());
    }

    /**
     * Plans.
     *
     * @throws NoSolutionException with the reason, and with a time that can be met if one is found
     */
    public Result plan(Wish wish) {
        double lowest = Apsides.of(world.target(), world.start()).perigee();
        if (lowest
                < wish.floor()
                        - wish.profile()
                                .beforeIntercept(target.rate())
                                .position()
                                .radial()
                        + ALTITUDE_DOUBT) {
            throw new NoSolutionException(
                    "No plan: the target's perigee of %s leaves no room above the floor of %s. Lower the floor."
                            .formatted(Words.length(lowest), Words.length(wish.floor())));
        }
        try {
            return attempt(wish);
        } catch (NoSolutionException e) {
            throw new NoSolutionException("No plan arrives at MET " + Words.met(wish.arrival()) + ": " + e.getMessage()
                    + ". " + otherTimes(wish));
        }
    }

    private Result attempt(Wish wish) {
        if (wish.arrival() < earliest(wish)) {
            throw new NoSolutionException(
                    "the profile takes at least " + Words.duration(earliest(wish) - world.start()));
        }
        Course course = Course.of(wish, setting, world);
        List<Route> routes = Route.all(chaser, target, course.seconds());
        List<Shaped> shaped = new ArrayList<>();
        String obstacle = obstacle(wish, routes);
        double best = wish.budget();
        for (Route route : likely(wish, routes, COST_DOUBT, ALTITUDE_DOUBT)) {
            if (route.cost() < best + COST_DOUBT) {
                try {
                    shaped.add(new Shaped(route, new Shaper(course, route, FLOOR_MARGIN).shape()));
                    best = Math.min(best, shaped.get(shaped.size() - 1).flown.cost());
                } catch (NoSolutionException e) {
                    obstacle += "; on the route at " + altitude(route) + ", " + e.getMessage();
                }
            }
        }
        shaped.sort(Comparator.comparingDouble(candidate -> candidate.flown.cost()));
        for (Shaped candidate : shaped) {
            try {
                return verified(course, candidate);
            } catch (NoSolutionException e) {
                obstacle = candidate.equals(shaped.get(0)) ? String.valueOf(e.getMessage()) : obstacle;
            }
        }
        throw new NoSolutionException(obstacle);
    }

    private double earliest(Wish wish) {
        double phasing = (1.25 + Course.SETTLING / (2 * Math.PI)) * target.period();
        return world.start() + phasing - wish.profile().gateTime(0, target.period());
    }

    private static List<Route> likely(Wish wish, List<Route> routes, double costDoubt, double altitudeDoubt) {
        return routes.stream()
                .filter(route -> route.radius() - Earth.RADIUS > wish.floor() - altitudeDoubt)
                .filter(route -> route.cost() + wish.profile().terminalCost < wish.budget() + costDoubt)
                .limit(MOST_ROUTES)
                .toList();
    }

    /** Why the estimates find no route, or little room. */
    private static String obstacle(Wish wish, List<Route> routes) {
        List<String> reasons = new ArrayList<>();
        routes.stream()
                .findFirst()
                .filter(route -> route.radius() - Earth.RADIUS < wish.floor())
                .ifPresent(route -> reasons.add("gaining %s in time needs a mean altitude of %s, below the floor of %s"
                        .formatted(Words.angle(route.gain()), altitude(route), Words.length(wish.floor()))));
        routes.stream()
                .filter(route -> route.radius() - Earth.RADIUS >= wish.floor())
                .findFirst()
                .ifPresent(route -> reasons.add(
                        "the cheapest route above the floor, at %s and with %s between the planes, costs about %s against a budget of %s"
                                .formatted(
                                        altitude(route),
                                        Words.angle(route.wedge()),
                                        Words.speed(Math.rint(route.cost() + wish.profile().terminalCost)),
                                        Words.speed(wish.budget()))));
        return reasons.isEmpty() ? "no phasing orbit meets the target then" : String.join("; ", reasons);
    }

    private static String altitude(Route route) {
        return String.format(Locale.ROOT, "%.0f km", (route.radius() - Earth.RADIUS) / 1000);
    }

    /** Flies the plan as written. If it dips below the floor after all, it is shaped again with more room. */
    private Result verified(Course course, Shaped shaped) {
        Wish wish = course.wish();
        SketchFlight flown = shaped.flown;
        double margin = FLOOR_MARGIN;
        for (int round = 0; round < 4; round++) {
            if (flown.cost() > 1.05 * wish.budget()) {
                throw overBudget(flown.cost(), wish);
            }
            String plan = PlanText.of(course, shaped.route, flown);
            Scenario scenario = withPlan.apply(plan);
            FlightLog log = new Mission(scenario, mission.dynamics(), mission.sunlight()).fly(world, new Guidance());
            if (log.failure().isPresent()) {
                throw new NoSolutionException(
                        "the plan fails at " + log.failure().get().step() + ": "
                                + log.failure().get().reason());
            }
            if (log.totalDv() > wish.budget()) {
                throw overBudget(log.totalDv(), wish);
            }
            double depth = depthBelowFloor(course, log);
            if (depth <= 0) {
                return new Result(plan, Flight.of(scenario, log));
            }
            margin += depth + FLOOR_MARGIN;
            flown = new Shaper(course, shaped.route, margin).shape();
        }
        throw new NoSolutionException(
                "the phasing orbit does not stay above the floor of " + Words.length(wish.floor()));
    }

    private static NoSolutionException overBudget(double cost, Wish wish) {
        return new NoSolutionException("the cheapest plan found costs %s against a budget of %s"
                .formatted(Words.speed(cost), Words.speed(wish.budget())));
    }

    /** A chaser that starts below the floor has a revolution of burns to get above it. */
    private double depthBelowFloor(Course course, FlightLog log) {
        double floor = course.wish().floor();
        double from = log.steps().get(0).time() + (course.firstFloor() < floor ? chaser.period() : 0);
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
    private String otherTimes(Wish wish) {
        Optional<String> later = nearest(wish, 1);
        Optional<String> sooner = nearest(wish, -1);
        if (later.isEmpty() && sooner.isEmpty()) {
            return "No other time up to %s later was found either. Raise the budget, or lower the floor."
                    .formatted(Words.duration(LONGEST_SEARCH));
        }
        return "These times can be met: "
                + String.join(
                        ", ", Stream.concat(sooner.stream(), later.stream()).toList()) + ".";
    }

    private Optional<String> nearest(Wish wish, int direction) {
        int attempts = 0;
        double hours = Math.rint(wish.arrival() / 3600);
        while (attempts < MOST_OTHER_TIMES) {
            hours += direction * Math.ceil(hours / 100 * (1 + attempts * attempts) + attempts / 3.0 + 1e-9);
            Wish other = wish.arrivingAt(hours * 3600);
            if (direction < 0 ? other.arrival() < earliest(wish) : other.arrival() > wish.arrival() + LONGEST_SEARCH) {
                break;
            }
            double seconds = wish.profile().gateTime(other.arrival(), target.period()) - world.start();
            if (other.arrival() >= earliest(wish)
                    && !likely(wish, Route.all(chaser, target, seconds), -wish.budget() / 50, -ALTITUDE_DOUBT)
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
