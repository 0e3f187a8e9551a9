package org.vbar.steps.thrust;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.vbar.events.Ticks;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Cause;
import org.vbar.plan.Condition;
import org.vbar.plan.Deviation;
import org.vbar.plan.MissionException;
import org.vbar.plan.Moment;
import org.vbar.plan.Phase;
import org.vbar.plan.Pilot;
import org.vbar.plan.Trigger;
import org.vbar.relative.Axes;
import org.vbar.relative.Placement;
import org.vbar.relative.RelativeState;
import org.vbar.units.Words;

/**
 * Reaches a relative position and velocity at a moment by low thrust, from any closed orbit. Each plan is made on
 * {@link GaussModel} and flown ahead on the full dynamics, and the aim is moved by what the model left out.
 *
 * @param sunlitOnly whether the thrust is off in the shadow
 */
public record LowThrustIntercept(
        Placement aim, Moment moment, Drive drive, ThrustObjective objective, boolean sunlitOnly) implements Action {
    /** The longest transfer, in seconds. */
    public static final double LONGEST = 400 * 86_400.0;

    /** A transfer that needs more than this share of the thrust from the start draws a warning. */
    private static final double TIGHT = 0.97;
    /** Beyond this share, nothing that the model leaves out could help. */
    private static final double HOPELESS = 1.5;

    /** A plan is flown for this part of the time to go, so that plans crowd toward the end, where they count most. */
    private static final double FLOWN = 1.0 / 3;
    /** The last plan covers no more than this part of a revolution, or of the transfer. */
    private static final double LAST = 1.0 / 16;
    /** Nor so long that the acceleration times its square is over this many metres, of which it may miss a thousandth. */
    private static final double LAST_REACH = 200;

    private static final int MOST_LAP_TRIES = 12;
    private static final int MOST_FLIGHTS_AHEAD = 4;

    /** A miss of more than this, in m and in m/s, is no noise of navigation's, but a failure. */
    private static final double LOST = 1000;

    private static final double LOST_SPEED = 1;

    @Override
    public void fly(Pilot pilot, double time) {
        pilot.coastTo(time);
        double arrival = arrival(pilot.belief(), time);
        double last =
                LAST * Math.min(arrival - time, pilot.belief().target().at(time).period());
        ThrustSolution plan = firstPlan(pilot, arrival);
        last = Math.min(last, Math.max(1, Math.sqrt(LAST_REACH / plan.draft().limit(0))));
        ThrustProgram program = new ThrustProgram(pilot.belief().model(), plan.draft(), objective);
        while (pilot.now() < arrival) {
            Belief belief = pilot.belief();
            double now = pilot.now();
            State chaser = belief.chaser().at(now);
            double toGo = (sunlitOnly
                            ? arrival
                                    - plan.draft()
                                            .elements(plan.draft().nodes())
                                            .time()
                                    + plan.draft().lastLit()
                            : arrival)
                    - now;
            double until = toGo <= last ? arrival : Ticks.round(now + FLOWN * toGo);
            Propulsion propulsion = propulsion(pilot, chaser);
            ThrustSolution next = replan(belief, plan, propulsion, program.longitude(chaser), chaser, arrival, until)
                    .orElse(null);
            if (next != null) {
                plan = next;
                program = new ThrustProgram(belief.model(), plan.draft(), objective);
            } else if (!propulsion.engine().equals(plan.draft().propulsion().engine())) {
                pilot.coastTo(until);
            }
            while (pilot.now() < until && pilot.firing().engines().get(0).equals(propulsion.engine())) {
                ThrustProgram.Piece piece = program.next(
                        pilot.now() == now ? chaser : pilot.belief().chaser().at(pilot.now()), until);
                piece.thrust()
                        .ifPresentOrElse(
                                thrust -> pilot.thrust(thrust, piece.until()), () -> pilot.coastTo(piece.until()));
            }
        }
        check(pilot, plan, arrival, last);
    }

    @Override
    public Phase phase(double range) {
        return range < 5000 ? Phase.CLOSING : Phase.HOMING;
    }

    private double arrival(Belief belief, double time) {
        if (moment instanceof Moment.AtStep at && !isFixed(belief, belief.plan().indexOf(at.step()))) {
            throw new NoSolutionException(
                    "the time of %s depends on this transfer, so it cannot be its aim. Time %s by met or utc, or give the aim an in"
                            .formatted(at.step(), at.step()));
        }
        double arrival = belief.timeOf(moment, time);
        if (arrival < time + 1) {
            throw new MissionException(
                    Cause.OUT_OF_ORDER,
                    "the steps are out of order: the arrival is not later than the start of the thrust");
        }
        if (arrival > time + LONGEST + 1) {
            throw new NoSolutionException("a low-thrust transfer may last " + Words.duration(LONGEST)
                    + " at most. Split it, or begin with a thrust step");
        }
        return arrival;
    }

    /** Whether a step's time stands whatever the step in hand does. */
    private static boolean isFixed(Belief belief, int step) {
        if (step <= belief.timetable().next()) {
            return step < belief.timetable().next();
        }
        Trigger trigger = belief.plan().triggerOf(step);
        if (trigger instanceof Trigger.After after) {
            return after.condition() instanceof Condition.Wait
                    && isFixed(belief, belief.plan().indexOf(after.step()));
        }
        return !(trigger instanceof Trigger.Before before)
                || isFixed(belief, belief.plan().indexOf(before.step()));
    }

    private ThrustSolution firstPlan(Pilot pilot, double arrival) {
        Belief belief = pilot.belief();
        double now = pilot.now();
        State chaser = belief.chaser().at(now);
        Propulsion propulsion = propulsion(pilot, chaser);
        DoubleFunction<LapSearch> searches =
                seconds -> new LapSearch(belief.model(), propulsion, chaser, goal(belief, now + seconds));
        LapSearch search = searches.apply(arrival - now);
        Equinoctial defect = search.coastingDefect();
        ThrustSolution plan = search.best(defect, MOST_LAP_TRIES);
        if (plan.settled()
                && plan.need() < HOPELESS
                && plan.need() > ThrustSolution.USUAL_SHARE / HOPELESS
                && search.isClear(plan)) {
            // Near the limit, the verdict waits for what the model leaves out on this very path.
            Equinoctial found =
                    new ThrustProgram(belief.model(), plan.draft().flown(), ThrustObjective.GENTLEST).defect(chaser);
            plan = Math.abs(found.time() - defect.time()) > chaser.period() / 4
                    ? search.best(found, MOST_LAP_TRIES)
                    : ThrustSolution.gentlest(plan.draft(), search.aim().minus(found), now);
        }
        String within = Words.duration(arrival - now);
        double limit = 1000 * propulsion.limit(0);
        if (plan.need() > (plan.settled() ? 1 : HOPELESS)) {
            throw new NoSolutionException("the engine is too weak: %s mm/s2 does not reach the aim in %s%s%s. %s"
                    .formatted(
                            Words.number(limit),
                            within,
                            sunlitOnly ? " without thrust in the shadow" : "",
                            plan.settled() && search.isClear(plan)
                                    ? ", which takes " + Words.number(limit * plan.need()) + " mm/s2"
                                    : "",
                            TimeAdvice.of(searches, arrival - now, plan.need())));
        }
        if (!plan.settled() || !plan.draft().flown().isSound()) {
            throw new NoSolutionException("no solution: guidance finds no low-thrust path between these orbits in "
                    + within + ". Allow more time, or bring them nearer with an earlier step");
        }
        if (!search.isClear(plan)) {
            throw new NoSolutionException(
                    "no solution: the path that reaches the aim in %s passes too close to %s. Allow more time"
                            .formatted(within, chaser.body().label()));
        }
        if (plan.need() > TIGHT) {
            pilot.warn("the transfer takes %s %% of the thrust, which leaves little for corrections. Allow more time"
                    .formatted(Words.fixed(100 * plan.need(), 1)));
        }
        return plan.with(plan.draft().flown());
    }

    /** Absent if no new plan is found, as in the last shadow, so that the old one has to do. */
    private Optional<ThrustSolution> replan(
            Belief belief,
            ThrustSolution old,
            Propulsion propulsion,
            double longitude,
            State chaser,
            double arrival,
            double until) {
        GaussModel gauss = old.draft().grid().model();
        State goal = goal(belief, arrival);
        double end = gauss.longitude(goal, old.draft().grid().last());
        if (!(end > longitude)) {
            return Optional.empty();
        }
        Equinoctial start = gauss.elements(chaser);
        LongitudeGrid grid =
                new LongitudeGrid(gauss, longitude, end, Math.max(start.eccentricity(), goal.eccentricity()));
        ThrustSolution plan = old.with(old.draft().flown(grid, propulsion, start));
        Optional<ThrustSolution> best = Optional.empty();
        boolean thrifty = objective == ThrustObjective.LEAST_PROPELLANT;
        for (int flight = 0; flight < MOST_FLIGHTS_AHEAD && plan.draft().isSound(); flight++) {
            // The first plan is the gentlest, whatever the objective.
            ThrustObjective ahead = plan.prices().isEmpty() && flight == 0 ? ThrustObjective.GENTLEST : objective;
            Equinoctial moved =
                    gauss.elements(goal).minus(new ThrustProgram(belief.model(), plan.draft(), ahead).defect(chaser));
            ThrustSolution next = !thrifty
                    ? ThrustSolution.gentlest(plan.draft(), moved, until)
                    : flight == 0 ? plan.thrifty(moved, until) : plan.mended(moved, until);
            ThrustDraft flown = next.draft().flown();
            if (!next.settled() || !flown.isSound()) {
                break;
            }
            double change = flown.distance(plan.draft());
            plan = next.with(flown);
            best = Optional.of(plan);
            if (change < (until == arrival ? 1e-3 : 0.02) && (flight > 0 || !thrifty)) {
                break;
            }
        }
        return best;
    }

    private void check(Pilot pilot, ThrustSolution plan, double arrival, double last) {
        Belief belief = pilot.belief();
        RelativeState reached = belief.relative(arrival);
        RelativeState wanted =
                aim.beside(belief.model().reference(belief.target().at(arrival)));
        boolean saturated = plan.need() > 1;
        // What the last plan had the thrust to mend, and did not, is news from navigation.
        double reach = saturated ? 0 : plan.draft().limit(0) * last;
        String advice = saturated
                ? "The engine is at its limit to the end. Allow more time, or start closer"
                : "Allow more time, or end with a step that trims it";
        pilot.check(new Deviation(
                "the chaser ends off its aim by",
                AimQuantity.Kind.LENGTH,
                reached.position().minus(wanted.position()).norm(),
                Math.max(1, Math.min(LOST / 10, reach * last)),
                LOST,
                Cause.OFF_AIM,
                advice));
        pilot.check(new Deviation(
                "the chaser ends off the velocity of its aim by",
                AimQuantity.Kind.SPEED,
                reached.velocity().minus(wanted.velocity()).norm(),
                Math.max(0.01, Math.min(LOST_SPEED / 10, reach)),
                LOST_SPEED,
                Cause.OFF_AIM,
                advice));
    }

    private State goal(Belief belief, double time) {
        State target = belief.target().at(time);
        return Axes.CURVILINEAR.chaser(target, aim.beside(belief.model().reference(target)), 1);
    }

    private Propulsion propulsion(Pilot pilot, State chaser) {
        return new Propulsion(
                drive,
                pilot.firing().engines().get(0),
                chaser.mass(),
                sunlitOnly ? Optional.of(pilot.belief().model().sunlight()) : Optional.empty());
    }
}
