package org.vbar.steps.orbit;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.util.MathUtils;
import org.vbar.events.Ticks;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Deviation;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;
import org.vbar.plan.Pilot;
import org.vbar.propagation.Search;
import org.vbar.steps.rendezvous.Coelliptic;
import org.vbar.targeting.Corrector;
import org.vbar.units.Words;
import org.vbar.vehicle.Manoeuvre;

/**
 * Hohmann's transfer, timed to meet the target: waits for the lead angle, burns for a height and a downrange distance
 * half a turn later, and there goes coelliptic.
 *
 * @param within the longest wait
 */
public record TimedHohmann(double height, double downrange, double within) implements Action {
    /** In metres: what the choice of the time may leave to a radial burn. */
    private static final double NEAR = 0.05;

    /** A two-body half turn to a radius. */
    private record HalfTurn(State entry, double radius, double arrival) {
        static HalfTurn of(State chaser, double radius) {
            State entry =
                    chaser.withVelocity(chaser.frame().toInertial(new OrbitShape.Opposite(radius).velocity(chaser)));
            if (!entry.isBound()) {
                throw new NoSolutionException("no solution: the chaser is on an escape path. Circularize first");
            }
            return new HalfTurn(entry, radius, chaser.time() + Conic.timeThrough(entry, Math.PI));
        }
    }

    @Override
    public void fly(Pilot pilot, double time) {
        Belief belief = pilot.belief();
        double window = new Search(belief.chaser(), when -> early(belief, when))
                .nth(1, Search.Sense.EITHER, time - 0.002, time + within);
        if (window == Search.NEVER) {
            throw new NoSolutionException(("no solution: the lead angle does not come in %s, because the orbits drift"
                            + " too slowly. Use a phasing step, or allow longer with within")
                    .formatted(Words.duration(within)));
        }
        HalfTurn transfer = refine(belief, towardsTarget(belief, Math.max(time, window)), time);
        double departure = Ticks.round(transfer.entry().time());
        LastBurn last = new LastBurn(new Coelliptic(), pilot.firing());
        Moment arrival = new Moment.In(transfer.arrival() - departure);
        TransferBurn leave = new TransferBurn(
                EnumSet.of(Axis.RADIAL, Axis.ALONG),
                List.of(
                        Aim.derived(
                                "height",
                                AimQuantity.Kind.LENGTH,
                                arrival,
                                height,
                                at -> last.position(at, at.time()).radial()),
                        Aim.derived(
                                "downrange",
                                AimQuantity.Kind.LENGTH,
                                arrival,
                                downrange,
                                at -> nearestLap(last.position(at, at.time()).along(), at))),
                new OrbitShape.Opposite(transfer.radius())::velocity);
        leave.fly(pilot, departure);
        double distance = belief.relative(departure)
                .position()
                .minus(new LocalVector(height, downrange, 0))
                .norm();
        new CheckedBurn(last.burn(), at -> List.of(arrival(at, distance), LastBurn.offPlane(at)))
                .fly(pilot, transfer.arrival());
    }

    private Deviation arrival(Encounter at, double distance) {
        double miss = Math.hypot(
                at.relative().position().radial() - height,
                AimQuantity.Position.DOWNRANGE.measure(at, downrange) - downrange);
        return Deviation.ofArrival(
                "the transfer misses its aim by", miss, distance, at.chaser(), "Follow it with an intercept");
    }

    private double nearestLap(double along, Encounter at) {
        return downrange
                + Math.IEEEremainder(
                        along - downrange, 2 * Math.PI * at.target().radius());
    }

    /** The angle by which a two-body transfer that left at a time would arrive ahead of its aim. */
    private double early(Belief belief, double departure) {
        HalfTurn transfer = towardsTarget(belief, departure);
        State target = belief.target().at(transfer.arrival());
        double ahead =
                Conic.angle(target.position(), transfer.entry().position().negate(), target.momentum());
        return MathUtils.normalizeAngle(ahead - downrange / target.radius(), 0);
    }

    private HalfTurn towardsTarget(Belief belief, double departure) {
        State chaser = belief.chaser().at(departure);
        State target = belief.target().at(departure);
        // The radius of the target's orbit on the far side of the Earth from the chaser.
        double semiLatus = target.momentum().getNormSq() / chaser.body().mu();
        return HalfTurn.of(
                chaser,
                height
                        + semiLatus
                                / (1
                                        - target.eccentricityVector()
                                                .dotProduct(chaser.frame().radial())));
    }

    /**
     * Moves the departure to where the full dynamics want it. The corrector would meet the aims from the two-body time too,
     * but with a radial burn of some m/s that the right time saves.
     */
    private HalfTurn refine(Belief belief, HalfTurn twoBody, double earliest) {
        double departure = twoBody.entry().time();
        double rate = twoBody.entry().meanMotion();
        // The corrector works in speeds: these turn a second of delay, and a metre, into one.
        double perSecond = (early(belief, departure + 1) - early(belief, departure)) * twoBody.radius() * rate;
        Function<RealVector, HalfTurn> moved = change -> {
            double delay = change.getEntry(0) / perSecond;
            if (!(departure + delay >= earliest && Math.abs(delay) * rate < Math.PI)) {
                throw new NoSolutionException("the lead angle comes at another time");
            }
            HalfTurn later = towardsTarget(belief, departure + delay);
            return HalfTurn.of(belief.chaser().at(departure + delay), later.radius() + change.getEntry(1) / rate);
        };
        Corrector corrector = Corrector.ofModel(change -> new Corrector.Misses(
                miss(belief, moved.apply(change)).mapMultiply(rate), new ArrayRealVector(2, NEAR * rate)));
        try {
            return moved.apply(corrector.solve(new ArrayRealVector(2), null, 0).components());
        } catch (NoSolutionException e) {
            return twoBody;
        }
    }

    /** In downrange and in height. */
    private RealVector miss(Belief belief, HalfTurn transfer) {
        double departure = transfer.entry().time();
        Manoeuvre burn = new Manoeuvre.Impulse(
                departure,
                transfer.entry()
                        .velocity()
                        .subtract(belief.chaser().at(departure).velocity()),
                0);
        LocalVector arrival = belief.withChaser(belief.model().fly(belief.chaser(), burn))
                .relative(transfer.arrival())
                .position();
        return new ArrayRealVector(new double[] {arrival.along() - downrange, arrival.radial() - height});
    }
}
