package org.vbar.study.planning;

import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;
import org.vbar.relative.Axes;
import org.vbar.relative.RelativeState;
import org.vbar.study.planning.transfer.Limits;
import org.vbar.vehicle.Firing;
import org.vbar.vehicle.RocketEngine;

/** One request, with all that is needed to plan for it. */
record Task(PlanRequest request, Origin origin, GuidanceModel model) {
    /** A large correction, as a part of the orbital speed: 0.4 m/s in low orbit. */
    private static final double CORRECTION = 5e-5;

    Firing firing() {
        return origin.firing();
    }

    /** The chaser at the end point. */
    State end() {
        return origin.at(request.arrival(), request.end());
    }

    /** What is left of the budget. */
    double budget() {
        return request.budget() - origin.spent();
    }

    /** Where a chaser that coasts to a state was at an earlier time. */
    State before(State later, double time) {
        return model.propagator().coast(later, model.chaser()).at(time);
    }

    RelativeState relative(State chaser) {
        return Axes.CURVILINEAR.relative(origin.target().at(chaser.time()), chaser);
    }

    Limits.Floor floor() {
        return Limits.Floor.of(
                request.floor(), model.propagator().coast(origin.chaser(), model.chaser()), origin.time());
    }

    /** The time to leave between burns: finite ones also need room to grow by a correction. */
    double spacing() {
        double growth =
                firing().isFinite() ? durationOf(CORRECTION * origin.chaser().speed()) : 0;
        return request.spacing() + Math.min(growth, origin.period() / 10);
    }

    /** How long the engine takes over a burn, at the starting mass. */
    double durationOf(double dv) {
        RocketEngine engine = firing().engineFor(dv);
        return Double.isInfinite(engine.thrust())
                ? 0
                : engine.durationOf(dv, origin.chaser().mass());
    }
}
