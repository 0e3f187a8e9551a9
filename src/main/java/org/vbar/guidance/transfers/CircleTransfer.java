package org.vbar.guidance.transfers;

import java.util.List;
import org.vbar.guidance.Action;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Pilot;
import org.vbar.orbit.State;

/**
 * Half a turn to each radius in order, and then a circle. With no radius it circularizes where it is, with one it is
 * Hohmann's transfer, and with two the bi-elliptic.
 */
public record CircleTransfer(List<Double> radii) implements Action {
    @Override
    public void fly(Pilot pilot, double time) {
        LastBurn circle = new LastBurn(Case.of(new Shape.Circle()), pilot.firing());
        double next = time;
        for (int leg = 0; leg < radii.size(); leg++) {
            Shape.Opposite shape = new Shape.Opposite(radii.get(leg));
            State burn = pilot.outlook().chaser().at(next);
            Case leave = leg < radii.size() - 1 ? Case.of(shape) : towards(circle, shape);
            leave.fly(pilot, next);
            next = Turns.after(burn, pilot.outlook().chaser(), pilot.now(), 0.5);
        }
        circle.burn().fly(pilot, next);
    }

    private static Case towards(LastBurn circle, Shape.Opposite shape) {
        Aim aim = new Aim(
                "radius of the circle",
                Aim.Kind.LENGTH,
                Moment.CUTOFF,
                shape.radius(),
                at -> circle.place(at, Turns.after(at, 0.5)).radius());
        return new Case(shape.freeAxes(), List.of(aim), shape::velocity);
    }
}
