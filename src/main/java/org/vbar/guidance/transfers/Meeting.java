package org.vbar.guidance.transfers;

import java.util.EnumSet;
import java.util.List;
import org.hipparchus.util.MathUtils;
import org.vbar.events.Ticks;
import org.vbar.guidance.Action;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Manoeuvre;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Pilot;
import org.vbar.guidance.Search;
import org.vbar.guidance.Words;
import org.vbar.guidance.steps.Coelliptic;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.transfer.Conic;

/**
 * Hohmann's transfer, timed to meet the target: waits for the lead angle, burns for a height and a downrange distance
 * half a turn later, and there goes coelliptic.
 *
 * @param within the longest wait
 */
public record Meeting(double height, double downrange, double within) implements Action {
    private static final int REFINEMENTS = 4;

    /** A two-body half turn to a radius. */
    private record HalfTurn(State entry, double radius, double arrival) {
        static HalfTurn of(State chaser, double radius) {
            State entry = chaser.withVelocity(chaser.frame().toInertial(new Shape.Opposite(radius).velocity(chaser)));
            if (!entry.isBound()) {
                throw new NoSolutionException("no solution: the chaser is on an escape path. Circularize first");
            }
            return new HalfTurn(entry, radius, chaser.time() + Conic.timeThrough(entry, Math.PI));
        }
    }

    @Override
    public void fly(Pilot pilot, double time) {
        Outlook outlook = pilot.outlook();
        double window = new Search(outlook.chaser(), when -> early(outlook, when))
                .nth(1, Search.Sense.EITHER, time - 0.002, time + within);
        if (window == Search.NEVER) {
            throw new NoSolutionException(("no solution: the lead angle does not come in %s, because the orbits drift"
                            + " too slowly. Use a phasing step, or allow longer with within")
                    .formatted(Words.duration(within)));
        }
        HalfTurn transfer = refine(outlook, towardsTarget(outlook, Math.max(time, window)), time);
        double departure = Ticks.round(transfer.entry().time());
        LastBurn last = new LastBurn(new Coelliptic(), pilot.firing());
        Moment arrival = new Moment.In(transfer.arrival() - departure);
        Case leave = new Case(
                EnumSet.of(Axis.RADIAL, Axis.ALONG),
                List.of(
                        new Aim(
                                "height",
                                Aim.Kind.LENGTH,
                                arrival,
                                height,
                                at -> last.position(at, at.time()).radial()),
                        new Aim(
                                "downrange",
                                Aim.Kind.LENGTH,
                                arrival,
                                downrange,
                                at -> nearestLap(last.position(at, at.time()).along(), transfer.radius()))),
                new Shape.Opposite(transfer.radius())::velocity);
        leave.fly(pilot, departure);
        pilot.burn(transfer.arrival(), last.burn());
    }

    private double nearestLap(double along, double radius) {
        return downrange + Math.IEEEremainder(along - downrange, 2 * Math.PI * radius);
    }

    /** The angle by which a two-body transfer that left at a time would arrive ahead of its aim. */
    private double early(Outlook outlook, double departure) {
        HalfTurn transfer = towardsTarget(outlook, departure);
        State target = outlook.target().at(transfer.arrival());
        double ahead =
                Conic.angle(target.position(), transfer.entry().position().negate(), target.momentum());
        return MathUtils.normalizeAngle(ahead - downrange / target.radius(), 0);
    }

    private HalfTurn towardsTarget(Outlook outlook, double departure) {
        State chaser = outlook.chaser().at(departure);
        State target = outlook.target().at(departure);
        // The radius of the target's orbit on the far side of the Earth from the chaser.
        double semiLatus = target.momentum().getNormSq() / Earth.MU;
        return HalfTurn.of(
                chaser,
                height
                        + semiLatus
                                / (1
                                        - target.eccentricityVector()
                                                .dotProduct(chaser.frame().radial())));
    }

    /**
     * Moves the departure to where the full dynamics want it. The corrector would meet the aims from the two-body time
     * too, but with a radial burn of some m/s that the right time saves.
     */
    private HalfTurn refine(Outlook outlook, HalfTurn twoBody, double earliest) {
        HalfTurn transfer = twoBody;
        State target = outlook.target().at(twoBody.entry().time());
        State chaser = outlook.chaser().at(twoBody.entry().time());
        double drift = chaser.angularRate() - target.meanMotion();
        for (int pass = 0; pass < REFINEMENTS; pass++) {
            double departure = transfer.entry().time();
            Manoeuvre burn = new Manoeuvre.Impulse(
                    departure,
                    transfer.entry()
                            .velocity()
                            .subtract(outlook.chaser().at(departure).velocity()),
                    0);
            LocalVector miss = outlook.withChaser(outlook.setting().fly(outlook.chaser(), burn))
                    .relative(transfer.arrival())
                    .position();
            double later = departure - (miss.along() - downrange) / (drift * transfer.radius());
            if (!(later >= earliest && Math.abs(later - twoBody.entry().time()) < chaser.period() / 2)) {
                break;
            }
            transfer = HalfTurn.of(outlook.chaser().at(later), transfer.radius() - (miss.radial() - height));
        }
        return transfer;
    }
}
