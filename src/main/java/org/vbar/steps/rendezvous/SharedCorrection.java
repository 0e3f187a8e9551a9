package org.vbar.steps.rendezvous;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.MeanState;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.BurnId;
import org.vbar.plan.GuidanceModel;
import org.vbar.plan.Moment;
import org.vbar.plan.Step;
import org.vbar.propagation.JoinedTrajectory;
import org.vbar.propagation.Search;
import org.vbar.propagation.Trajectory;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.targeting.BurnRequest;
import org.vbar.targeting.Corrector;
import org.vbar.targeting.Guidance;
import org.vbar.units.Words;
import org.vbar.vehicle.Manoeuvre;

/**
 * The least sum of squared corrections to a guided burn and those after it that reaches their aim. The miss comes from the
 * full dynamics, and how it answers to each burn from mean orbits. Both are measured where the chaser passes abreast of the
 * aim, which keeps them near to linear when it is thousands of kilometres early or late.
 */
final class SharedCorrection {

    /** A direction in which the burns have less than this part of a well-placed one's effect is left alone. */
    private static final double WEAK = 0.02;

    /** As for any aim: so many metres, and so many more for each second ahead. */
    private static final double TOLERANCE = 0.005;

    private static final double DRIFT = 1e-6;

    /** In m/s: what a burn may leave unconfirmed if there are others after it. */
    private static final double LEFT_TO_OTHERS = 2e-4;

    private static final int MOST_SLIDES = 5;

    /** The flight to the aim: its burns, the chaser abreast of the aim, and the miss. */
    private record Run(
            RealVector corrections,
            Belief belief,
            List<MeanCourse.Made> burns,
            State abreast,
            double time,
            RealVector miss) {}

    private final Belief start;
    private final double time;
    private final GuidedBurn first;
    private final int goal;

    /** Where the chaser is to coast to: the aim, less any slide. */
    private LocalVector point;

    SharedCorrection(Belief start, double time, GuidedBurn first) {
        // A finite burn that grows may start before the latest fix, where the believed path has a jump.
        Trajectory leadingUp = start.model()
                .propagator()
                .coast(start.chaser().at(time), start.model().chaser());
        this.start = start.withChaser(JoinedTrajectory.of(leadingUp).then(time, start.chaser()));
        this.time = time;
        this.first = first;
        this.point = first.position();
        this.goal = start.plan().indexOf(((Moment.AtStep) first.moment()).step());
    }

    LocalVector firstBurn() {
        Run run = rehearse(new ArrayRealVector(3 * (goal - start.timetable().next())));
        boolean last = run.burns.stream().filter(MeanCourse.Made::guided).count() == 1;
        for (int round = 0; round < MOST_SLIDES; round++) {
            LocalVector slide = slide(run);
            if (round > 0 && slide.minus(first.position().minus(point)).norm() < TOLERANCE) {
                break;
            }
            point = first.position().minus(slide);
            RealVector corrections = corrected(
                    slide.norm() == 0 && round == 0 ? run : rehearse(run.corrections), last ? 0 : LEFT_TO_OTHERS);
            if (!last || round == MOST_SLIDES - 1) {
                return first.dv().plus(local(corrections, 0));
            }
            run = rehearse(corrections);
        }
        return first.dv().plus(local(run.corrections, 0));
    }

    /** The miss that is left for good if the first burn is flown as solved: none, where a later burn can still mend it. */
    double leftBy(LocalVector dv) {
        if (start.plan().steps().subList(start.timetable().next() + 1, goal).stream()
                .anyMatch(step -> step.action().usesEngine())) {
            return 0;
        }
        LocalVector correction = dv.minus(first.dv());
        RealVector corrections =
                new ArrayRealVector(new double[] {correction.radial(), correction.along(), correction.cross()});
        Run run = rehearse(corrections);
        point = first.position().minus(slide(run));
        return (point.equals(first.position()) ? run : rehearse(corrections)).miss.getNorm();
    }

    private RealVector corrected(Run from, double precision) {
        SingularValueDecomposition effects =
                new SingularValueDecomposition(new MeanCourse(field(), from.burns, from.abreast).sensitivities());
        double ahead = from.time - time;
        double weak = WEAK * Math.min(ahead, Search.secondsPerRadian(from.abreast));
        double[] sizes = DoubleStream.of(effects.getSingularValues())
                .filter(size -> size > weak)
                .toArray();
        if (sizes.length == 0) {
            return from.corrections;
        }
        RealVector levers = new ArrayRealVector(sizes);
        RealMatrix shares = effects.getV().getSubMatrix(0, effects.getV().getRowDimension() - 1, 0, sizes.length - 1);
        RealMatrix parts = effects.getUT().getSubMatrix(0, sizes.length - 1, 0, 2);
        RealVector tolerances = levers.map(lever -> (TOLERANCE + DRIFT * ahead) / lever);
        RealVector made = from.corrections.getSubVector(0, shares.getRowDimension());
        Corrector corrector = Corrector.ofModel(amounts -> {
            Run run = amounts.getNorm() == 0 ? from : rehearse(made.add(shares.operate(amounts)));
            return new Corrector.Misses(parts.operate(run.miss).ebeDivide(levers), tolerances);
        });
        try {
            return made.add(shares.operate(corrector
                    .solve(
                            new ArrayRealVector(sizes.length),
                            MatrixUtils.createRealIdentityMatrix(sizes.length),
                            precision)
                    .components()));
        } catch (Corrector.Failure e) {
            throw new NoSolutionException(
                    "no solution: as planned, the burns miss the aim at %s by %s, and no correction to them reaches it. Plan again from here, with vbar plan --from"
                            .formatted(start.plan().nameOf(goal), Words.length(from.miss.getNorm())));
        }
    }

    /** Three corrections for each guided burn, in order. */
    private Run rehearse(RealVector corrections) {
        Belief belief = start;
        List<MeanCourse.Made> burns = new ArrayList<>();
        double now = belief.timetable().endOf(belief.timetable().next() - 1);
        int guided = 0;
        double when = time;
        for (int index = belief.timetable().next(); index < goal; index++) {
            Step step = belief.plan().step(index);
            Burn burn = step.burn().orElse(null);
            if (burn == null && step.action().usesEngine()) {
                throw new NoSolutionException(
                        "no solution: a guided burn cannot aim past %s, which is more than one burn. Aim at %s or sooner"
                                .formatted(step.name(), step.name()));
            }
            if (burn != null && !burn.isCorrection()) {
                boolean shares = burn.planned().isPresent();
                LocalVector dv = shares
                        ? burn.planned().get().plus(local(corrections, guided++))
                        : solved(belief, step, when, now);
                burns.add(new MeanCourse.Made(belief.chaser().at(when), dv, shares));
                Manoeuvre made = manoeuvre(belief, step, when, dv, now);
                belief = belief.withChaser(belief.model().fly(belief.chaser(), made));
                now = made.end();
            }
            belief = belief.withTimetable(belief.timetable().then(when, when));
            when = belief.timeOf(index + 1);
            belief.requireInOrder(when);
        }
        return arrive(corrections, belief, burns, when, now);
    }

    private Run arrive(RealVector corrections, Belief belief, List<MeanCourse.Made> burns, double when, double now) {
        Trajectory coast = belief.model()
                .propagator()
                .coast(belief.chaser().at(Math.max(when, now)), belief.model().chaser());
        Vector3D aim = Axes.CURVILINEAR
                .chaser(belief.target().at(when), new RelativeState(point, LocalVector.ZERO), 1)
                .position();
        State abreast = abreast(coast, when, aim);
        return new Run(
                corrections, belief, burns, abreast, when, MeanCourse.miss(field().osculating(abreast), aim, when));
    }

    private static State abreast(Trajectory coast, double time, Vector3D point) {
        State state = coast.at(time);
        for (int i = 0; i < 2; i++) {
            double angle = Conic.angle(state.position(), point, state.momentum());
            state = coast.at(
                    state.time() + (state.isBound() ? Conic.timeThrough(state, angle) : angle / state.angularRate()));
        }
        return state;
    }

    /** The aim at a finite stop is where the chaser comes to rest. This is how far that is from where it would have coasted to. */
    private LocalVector slide(Run run) {
        if (goal == start.plan().size()
                || !start.plan().step(goal).stops()
                || !start.plan().step(goal).firing().isFinite()) {
            return LocalVector.ZERO;
        }
        Step stop = start.plan().step(goal);
        State onTime = run.abreast.moved(run.time, run.abreast.position(), run.abreast.velocity());
        Belief there = run.belief.withChaser(JoinedTrajectory.of(
                start.model().propagator().coast(onTime, start.model().chaser())));
        Manoeuvre rough =
                manoeuvre(there, stop, run.time, stop.burn().orElseThrow().guess(there, run.time), time);
        if (rough.end() - rough.start() > Search.secondsPerRadian(onTime)) {
            // So long a stop is that of a flight that is still far off its course.
            return LocalVector.ZERO;
        }
        Manoeuvre made = manoeuvre(there, stop, run.time, solved(there, stop, run.time, time), time);
        return there.withChaser(there.model().fly(there.chaser(), made))
                .relative(made.end())
                .position()
                .minus(there.relative(run.time).position());
    }

    private static LocalVector solved(Belief belief, Step step, double time, double now) {
        return new Guidance()
                .solve(new BurnRequest(
                        belief,
                        new BurnId(belief.timetable().next(), 0),
                        step.burn().orElseThrow(),
                        time,
                        step.firing(),
                        now));
    }

    private static Manoeuvre manoeuvre(Belief belief, Step step, double time, LocalVector dv, double now) {
        return Manoeuvre.of(
                belief.chaser(),
                time,
                dv,
                step.firing().engineFor(dv.norm()),
                step.firing().mode(),
                now);
    }

    private MeanState.Field field() {
        GuidanceModel model = start.model();
        return new MeanState.Field(
                model.environment().body(),
                model.environment().j2(),
                model.propagator().pole(time));
    }

    private static LocalVector local(RealVector corrections, int burn) {
        return new LocalVector(
                corrections.getEntry(3 * burn), corrections.getEntry(3 * burn + 1), corrections.getEntry(3 * burn + 2));
    }
}
