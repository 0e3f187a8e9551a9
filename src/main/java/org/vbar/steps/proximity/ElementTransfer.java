package org.vbar.steps.proximity;

import org.vbar.events.Ticks;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Moment;
import org.vbar.plan.OpenLoopBurn;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.relative.RelativeElements;
import org.vbar.relative.RelativeState;
import org.vbar.steps.rendezvous.Intercept;
import org.vbar.steps.rendezvous.InterceptLaw;
import org.vbar.steps.rendezvous.Match;

/** Takes up relative orbital elements with two burns: one for the place that they give at the arrival, and one there. */
public record ElementTransfer(RelativeElements aim, double seconds, InterceptLaw law) implements Proximity {
    @Override
    public void flyFrom(Pilot pilot, LocalVector position) {
        double arrival = Ticks.round(pilot.now() + seconds);
        LocalVector place = wanted(pilot.belief(), arrival).position();
        BurnSlot.fire(pilot, pilot.now(), arrival, time -> new Intercept(place, new Moment.In(arrival - time), law));
        BurnSlot.fire(pilot, arrival, Search.NEVER, time -> new Join(aim));
        BurnSlot.finish(pilot, arrival);
        LocalVector reached = wanted(pilot.belief(), pilot.now()).position();
        new CourseCheck(pilot, 0)
                .aim(reached, Math.max(position.norm(), reached.norm()), "Add a second such step to trim it");
    }

    private RelativeState wanted(Belief belief, double time) {
        return aim.beside(belief.model().reference(belief.target().at(time)));
    }

    /** The burn that gives the chaser the velocity of the elements. */
    private record Join(RelativeElements aim) implements OpenLoopBurn {
        @Override
        public LocalVector guess(Belief belief, double time) {
            return new Match(aim.beside(belief.model().reference(belief.target().at(time)))
                            .velocity())
                    .guess(belief, time);
        }
    }
}
