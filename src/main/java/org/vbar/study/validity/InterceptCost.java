package org.vbar.study.validity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Moment;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.plan.Timetable;
import org.vbar.plan.Trigger;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Search;
import org.vbar.relative.Axes;
import org.vbar.relative.ModelKind;
import org.vbar.relative.RelativeState;
import org.vbar.simulation.Delivery;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.steps.rendezvous.Intercept;
import org.vbar.steps.rendezvous.InterceptLaw;
import org.vbar.targeting.BurnRequest;
import org.vbar.targeting.Guidance;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.Manoeuvre;

/**
 * One intercept of a flight, done again as an impulse by one guidance law and flown on the full dynamics with none of
 * the plan's later burns.
 *
 * @param guidance "numerical", to compare with, or a model's key
 * @param message why something is absent; empty if nothing is
 */
public record InterceptCost(
        String step,
        String guidance,
        double seconds,
        Optional<LocalVector> burn,
        Optional<LocalVector> miss,
        Optional<Mending> mending,
        String message) {

    /** The correction comes halfway, but no longer before the arrival than this, which keeps clear of singular times. */
    private static final double EARLIEST_CORRECTION_REVOLUTIONS = 0.4;

    /**
     * What it takes to arrive after all.
     *
     * @param seconds from the first burn to the correction
     * @param correction the size of the numerically targeted burn that puts the chaser back on its aim
     * @param stop the relative speed on arrival
     */
    public record Mending(double seconds, double correction, double stop) {}

    /** The first burn, the correction and the stop. */
    public Optional<Double> total() {
        return burn.flatMap(first -> mending.map(rest -> first.norm() + rest.correction + rest.stop));
    }

    static List<InterceptCost> of(FlightLog log) {
        List<InterceptCost> costs = new ArrayList<>();
        for (FlownStep flown : log.steps()) {
            Burn.Destination intercept = flown.step()
                    .burn()
                    .filter(burn -> burn.planned().isEmpty())
                    .flatMap(Burn::destination)
                    .orElse(null);
            if (intercept != null
                    && !flown.deliveries().isEmpty()
                    && flown.deliveries().get(0) instanceof Delivery.OfBurn made) {
                arrival(log, flown, intercept.moment()).ifPresent(arrival -> {
                    Trial trial = new Trial(log, flown.step().name(), made.coasting(), intercept.position(), arrival);
                    costs.add(trial.by("numerical", InterceptLaw.NUMERICAL));
                    for (ModelKind model : ModelKind.values()) {
                        costs.add(trial.by(model.key(), new InterceptLaw.Linear(model)));
                    }
                });
            }
        }
        return costs;
    }

    /** Absent if it is aimed at a step that the flight never reached. */
    private static Optional<Double> arrival(FlightLog log, FlownStep flown, Moment moment) {
        if (moment instanceof Moment.AtStep at) {
            return at.step().equals(Plan.END) && log.failure().isEmpty()
                    ? Optional.of(log.end())
                    : log.steps().stream()
                            .filter(later -> later.step().name().equals(at.step()))
                            .map(FlownStep::time)
                            .findFirst();
        }
        if (moment instanceof Moment.Travel travel) {
            return Optional.of(Search.sweep(log.target(), flown.time(), travel.angle(), Search.NEVER));
        }
        return moment instanceof Moment.In in ? Optional.of(flown.time() + in.seconds()) : Optional.empty();
    }

    private record Trial(FlightLog log, String step, State chaser, LocalVector aim, double arrival) {
        InterceptCost by(String guidance, InterceptLaw law) {
            double seconds = arrival - chaser.time();
            Optional<LocalVector> burn = Optional.empty();
            Optional<LocalVector> miss = Optional.empty();
            try {
                GuidanceModel setting = log.model();
                JoinedTrajectory coast =
                        JoinedTrajectory.of(setting.propagator().coast(chaser, setting.chaser()));
                burn = Optional.of(solve(coast, chaser.time(), law));
                JoinedTrajectory flown = fire(coast, chaser.time(), burn.get());
                miss = Optional.of(onArrival(flown).position().minus(aim));
                double time = arrival - Math.min(seconds / 2, EARLIEST_CORRECTION_REVOLUTIONS * chaser.period());
                LocalVector correction = solve(flown, time, InterceptLaw.NUMERICAL);
                double stop =
                        onArrival(fire(flown, time, correction)).velocity().norm();
                Mending mending = new Mending(time - chaser.time(), correction.norm(), stop);
                return new InterceptCost(step, guidance, seconds, burn, miss, Optional.of(mending), "");
            } catch (NoSolutionException e) {
                return new InterceptCost(
                        step, guidance, seconds, burn, miss, Optional.empty(), String.valueOf(e.getMessage()));
            }
        }

        /** By the mission's own guidance, on a plan of this one step. */
        private LocalVector solve(JoinedTrajectory path, double time, InterceptLaw law) {
            Intercept intercept = new Intercept(aim, new Moment.In(arrival - time), law);
            Step only = new Step(step, "intercept", new Trigger.At(time), intercept, Firing.IDEAL, Optional.empty());
            Plan plan = new Plan(List.of(only), Optional.empty());
            Belief belief = new Belief(log.model(), plan, Timetable.startingAt(time), path, log.target());
            return new Guidance().solve(new BurnRequest(belief, new BurnId(0, 0), intercept, time, Firing.IDEAL, time));
        }

        private JoinedTrajectory fire(JoinedTrajectory path, double time, LocalVector dv) {
            return log.model()
                    .fly(path, new Manoeuvre.Impulse(time, path.at(time).frame().toInertial(dv), 0));
        }

        private RelativeState onArrival(JoinedTrajectory path) {
            return Axes.CURVILINEAR.relative(log.target().at(arrival), path.at(arrival));
        }
    }
}
