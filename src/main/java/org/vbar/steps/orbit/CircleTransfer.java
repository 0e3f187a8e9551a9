package org.vbar.steps.orbit;

import java.util.List;
import org.vbar.orbit.State;
import org.vbar.plan.Action;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Deviation;
import org.vbar.plan.Moment;
import org.vbar.plan.Pilot;

/**
 * Half a turn to each radius in order, and then a circle. With no radius it circularizes where it is, with one it is
 * Hohmann's transfer, and with two the bi-elliptic.
 */
public record CircleTransfer(List<Double> radii) implements Action {
    @Override
    public void fly(Pilot pilot, double time) {
        LastBurn circle = new LastBurn(TransferBurn.of(new OrbitShape.Circle()), pilot.firing());
        double next = time;
        double start = pilot.belief().chaser().at(time).radius();
        for (int leg = 0; leg < radii.size(); leg++) {
            OrbitShape.Opposite shape = new OrbitShape.Opposite(radii.get(leg));
            State burn = pilot.belief().chaser().at(next);
            TransferBurn leave = leg < radii.size() - 1 ? TransferBurn.of(shape) : towards(circle, shape);
            leave.fly(pilot, next);
            next = Turns.after(burn, pilot.belief().chaser(), pilot.now(), 0.5);
        }
        if (radii.isEmpty()) {
            circle.burn().fly(pilot, next);
            return;
        }
        double radius = radii.get(radii.size() - 1);
        double climb =
                radii.stream().mapToDouble(turn -> Math.abs(turn - start)).max().orElseThrow();
        new CheckedBurn(
                        circle.burn(),
                        at -> List.of(Deviation.ofArrival(
                                "the circle misses its radius by",
                                at.chaser().radius() - radius,
                                climb,
                                at.chaser(),
                                "Add a second hohmann step, to trim it")))
                .fly(pilot, next);
    }

    private static TransferBurn towards(LastBurn circle, OrbitShape.Opposite shape) {
        Aim aim = Aim.derived(
                "radius of the circle",
                AimQuantity.Kind.LENGTH,
                Moment.CUTOFF,
                shape.radius(),
                at -> circle.place(at, Turns.after(at, 0.5)).radius());
        return new TransferBurn(shape.freeAxes(), List.of(aim), shape::velocity);
    }
}
