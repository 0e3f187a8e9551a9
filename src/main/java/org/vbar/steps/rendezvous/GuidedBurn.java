package org.vbar.steps.rendezvous;

import java.util.Optional;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Belief;
import org.vbar.plan.Moment;
import org.vbar.plan.OpenLoopBurn;
import org.vbar.plan.Phase;
import org.vbar.units.Words;

/**
 * A planned burn that is corrected in flight. It and the later guided burns before its aim share the least correction that
 * reaches the aim, so it needs no leg of its own to be a good one for an intercept. With nothing planned, it is a trim.
 *
 * @param dv as planned, in the chaser's axes
 * @param position curvilinear, at the moment, which is a later step
 */
public record GuidedBurn(LocalVector dv, LocalVector position, Moment moment) implements OpenLoopBurn {
    /** Beyond this range a burn is still phasing. */
    private static final double HOMING_RANGE = 50e3;

    /** Metres that may be missed without a warning, beyond a hundredth of the distance. */
    private static final double SLACK = 10;

    @Override
    public LocalVector guess(Belief belief, double time) {
        return new SharedCorrection(belief, time, this).firstBurn();
    }

    @Override
    public Optional<LocalVector> planned() {
        return Optional.of(dv);
    }

    @Override
    public Optional<Destination> destination() {
        return Optional.of(new Destination(position, moment));
    }

    /** The last burn before the aim has no other to leave a part of the miss to. */
    @Override
    public Optional<String> caution(Belief belief, double time, LocalVector solved) {
        double miss = new SharedCorrection(belief, time, this).leftBy(solved);
        double distance = new Destination(position, moment)
                .distanceFrom(belief.relative(time).position());
        return miss <= distance / 100 + SLACK
                ? Optional.empty()
                : Optional.of(
                        "from here the burn has next to no effect on %s of the miss, and no other follows before its aim. Add a guided step a quarter of a revolution before the aim"
                                .formatted(Words.length(miss)));
    }

    @Override
    public Phase phase(double range) {
        return range > HOMING_RANGE ? Phase.PHASING : Intercept.phaseAt(range);
    }
}
