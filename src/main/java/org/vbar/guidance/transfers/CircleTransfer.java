package org.vbar.guidance.transfers;

import java.util.List;
import org.vbar.guidance.Action;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Encounter;
import org.vbar.guidance.Firing;
import org.vbar.guidance.Manoeuvre;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Pilot;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;

/**
 * Half a turn to each radius in order, and then a circle. With no radius it circularizes where it is, with one it is
 * Hohmann's transfer, and with two the bi-elliptic.
 */
public record CircleTransfer(List<Double> radii) implements Action {
    private static final Case CIRCLE = Case.of(new Shape.Circle());

    @Override
    public void fly(Pilot pilot, double time) {
        double next = time;
        for (int leg = 0; leg < radii.size(); leg++) {
            Shape.Opposite shape = new Shape.Opposite(radii.get(leg));
            State burn = pilot.outlook().chaser().at(next);
            boolean last = leg == radii.size() - 1;
            pilot.burn(next, last && pilot.firing().isFinite() ? toCutoff(shape, pilot.firing()) : Case.of(shape));
            next = Turns.after(burn, pilot.outlook().chaser(), pilot.now(), 0.5);
        }
        pilot.burn(next, CIRCLE);
    }

    /** The circle lies where its burn ends, which for a long burn is not at the apsis. */
    private static Case toCutoff(Shape.Opposite shape, Firing firing) {
        Aim aim = new Aim(
                "radius of the circle",
                Aim.Kind.LENGTH,
                Moment.CUTOFF,
                shape.radius(),
                at -> radiusOfCircle(at, firing));
        return new Case(shape.freeAxes(), List.of(aim), shape::velocity);
    }

    private static double radiusOfCircle(Encounter at, Firing firing) {
        double time = Turns.after(at, 0.5);
        LocalVector dv = CIRCLE.guess(at.outlook(), time);
        Manoeuvre burn = Manoeuvre.of(at.chaserPath(), time, dv, firing.engineFor(dv.norm()), firing.mode(), at.time());
        return at.outlook()
                .setting()
                .fly(at.outlook().chaser(), burn)
                .at(burn.end())
                .radius();
    }
}
