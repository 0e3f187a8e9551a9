package org.vbar.steps.rendezvous;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.Lambert;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Belief;
import org.vbar.relative.Axes;
import org.vbar.relative.ModelKind;
import org.vbar.relative.Reference;
import org.vbar.relative.RelativeState;
import org.vbar.targeting.LinearTransfer;

/** A way to work out the burn that takes the chaser to a relative position in a given time. */
public sealed interface InterceptLaw {
    InterceptLaw NUMERICAL = new Numerical();
    InterceptLaw LAMBERT = new TwoBody();

    LocalVector departure(Belief belief, double time, LocalVector position, double seconds);

    /** Whether its answer is only the start for the corrector. */
    boolean isCorrected();

    /** The corrector on the full dynamics. This is only its seed. */
    record Numerical() implements InterceptLaw {
        /** Within this part of the orbit's radius, a linear seed is the safer one: it keeps to the target's plane. */
        private static final double NEAR = 0.03;

        @Override
        public boolean isCorrected() {
            return true;
        }

        @Override
        public LocalVector departure(Belief belief, double time, LocalVector position, double seconds) {
            State target = belief.target().at(time);
            double reach = Math.max(belief.relative(time).position().norm(), position.norm());
            try {
                return reach < NEAR * target.radius()
                        ? LinearTransfer.departure(
                                ModelKind.YA.about(Reference.withoutDrag(target, 0)),
                                belief.chaser().at(time),
                                position,
                                seconds)
                        : LAMBERT.departure(belief, time, position, seconds);
            } catch (NoSolutionException e) {
                // The full dynamics may have an answer where the seed's model has none; the corrector will say.
                return LocalVector.ZERO;
            }
        }
    }

    /** What a linear model orders, uncorrected. */
    record Linear(ModelKind model) implements InterceptLaw {
        @Override
        public boolean isCorrected() {
            return false;
        }

        @Override
        public LocalVector departure(Belief belief, double time, LocalVector position, double seconds) {
            return LinearTransfer.departure(
                    model.about(belief.model().reference(belief.target().at(time))),
                    belief.chaser().at(time),
                    position,
                    seconds);
        }
    }

    /**
     * Lambert's problem, uncorrected. The target is carried to the arrival by two-body motion too, so that only the
     * difference between the two vehicles' perturbations is missed.
     */
    record TwoBody() implements InterceptLaw {
        @Override
        public boolean isCorrected() {
            return false;
        }

        @Override
        public LocalVector departure(Belief belief, double time, LocalVector position, double seconds) {
            State chaser = belief.chaser().at(time);
            State target = Kepler.propagate(belief.target().at(time), seconds);
            State goal = Axes.CURVILINEAR.chaser(target, new RelativeState(position, LocalVector.ZERO), 1);
            int turns = (int) (seconds * (chaser.meanMotion() + target.meanMotion()) / (4 * Math.PI));
            Vector3D best = null;
            double least = Double.POSITIVE_INFINITY;
            NoSolutionException refusal = new NoSolutionException("no two-body transfer exists");
            for (int revolutions = turns + 1; revolutions >= Math.max(0, turns - 1); revolutions--) {
                try {
                    for (Lambert.Solution arc : Lambert.solve(
                            chaser.body(),
                            chaser.position(),
                            goal.position(),
                            seconds,
                            revolutions,
                            chaser.momentum())) {
                        Vector3D dv = arc.departure().subtract(chaser.velocity());
                        double cost = dv.getNorm() + arc.arrival().distance(goal.velocity());
                        if (cost < least) {
                            least = cost;
                            best = dv;
                        }
                    }
                } catch (NoSolutionException e) {
                    refusal = e;
                }
            }
            if (best == null) {
                throw refusal;
            }
            return chaser.frame().toLocal(best);
        }
    }
}
