package org.vbar.steps.rendezvous;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Belief;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;
import org.vbar.propagation.Apsides;
import org.vbar.units.Words;

/** A horizontal burn that sets the apogee or the perigee of the next revolution. */
public record ApsisChange(boolean apogee, double altitude) implements Burn {
    /** How far the Earth's flattening moves a low orbit from its osculating ellipse. */
    private static final double FLATTENING = 15e3;

    /** The aim that the next revolution has this highest or lowest altitude. */
    public static Aim aim(boolean apogee, double altitude, Moment moment) {
        return Aim.derived(apogee ? "apogee" : "perigee", AimQuantity.Kind.LENGTH, moment, altitude, at -> {
            Apsides apsides = Apsides.of(at.chaserPath(), at.time());
            return apogee ? apsides.apogee() : apsides.perigee();
        });
    }

    /** The horizontal two-body burn that puts the far side of the orbit, half a turn on, at a radius. */
    public static LocalVector farSideTo(State state, double radius) {
        double r = state.radius();
        double speed = Math.sqrt(2 * state.body().mu() * radius / (r * (r + radius)));
        return new LocalVector(0, speed - state.angularRate() * r, 0);
    }

    @Override
    public Set<Axis> freeAxes() {
        return EnumSet.of(Axis.ALONG);
    }

    @Override
    public List<Aim> aims() {
        return List.of(aim(apogee, altitude, Moment.CUTOFF));
    }

    @Override
    public LocalVector guess(Belief belief, double time) {
        State chaser = belief.chaser().at(time);
        if (apogee ? altitude < chaser.altitude() - 1 : altitude > chaser.altitude() + 1) {
            throw new NoSolutionException(
                    "no solution: a burn at an altitude of %s cannot put the %s at %s, since the orbit comes back through the burn's place. Burn elsewhere, or aim at the other apsis"
                            .formatted(
                                    Words.length(chaser.altitude()),
                                    apogee ? "apogee" : "perigee",
                                    Words.length(altitude)));
        }
        double r = chaser.radius();
        double radius = chaser.body().radius() + altitude;
        double climb = chaser.radialRate();
        // From energy and angular momentum. Near the present radius it runs away, where flattening decides anyway.
        double squared = (2 * chaser.body().mu() * (radius - r) / (r * radius) - climb * climb)
                / (1 - r * r / (radius * radius));
        boolean sound = Math.abs(radius - r) > FLATTENING
                && squared > 0
                && squared + climb * climb < 2 * chaser.body().mu() / r;
        if (sound) {
            return new LocalVector(0, Math.sqrt(squared) - chaser.angularRate() * r, 0);
        }
        // The apsis at which the chaser is may be right already, and bringing the far side to it would be another
        // orbit.
        Apsides now = Apsides.of(belief.chaser(), time);
        return Math.abs((apogee ? now.apogee() : now.perigee()) - altitude) < 1
                ? LocalVector.ZERO
                : farSideTo(chaser, radius);
    }
}
