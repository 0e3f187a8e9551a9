package org.vbar.guidance.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Apsides;
import org.vbar.guidance.Burn;
import org.vbar.guidance.Moment;
import org.vbar.guidance.Outlook;
import org.vbar.guidance.Words;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Earth;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/** A horizontal burn that sets the apogee or the perigee of the next revolution. */
public record ApsisChange(boolean apogee, double altitude) implements Burn {
    /** How far the Earth's flattening moves a low orbit from its osculating ellipse. */
    private static final double FLATTENING = 15e3;

    /** The aim that the next revolution has this highest or lowest altitude. */
    public static Aim aim(boolean apogee, double altitude, Moment moment) {
        return new Aim(apogee ? "apogee" : "perigee", Aim.Kind.LENGTH, moment, altitude, at -> {
            Apsides apsides = Apsides.of(at.chaserPath(), at.time());
            return apogee ? apsides.apogee() : apsides.perigee();
        });
    }

    /** The horizontal two-body burn that puts the far side of the orbit, half a turn on, at a radius. */
    public static LocalVector farSideTo(State state, double radius) {
        double r = state.radius();
        double speed = Math.sqrt(2 * Earth.MU * radius / (r * (r + radius)));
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
    public LocalVector guess(Outlook outlook, double time) {
        State chaser = outlook.chaser().at(time);
        if (apogee ? altitude < chaser.altitude() - 1 : altitude > chaser.altitude() + 1) {
            throw new NoSolutionException(
                    "no solution: a burn at an altitude of %s cannot put the %s at %s, since the orbit comes back through the burn's place. Burn elsewhere, or aim at the other apsis"
                            .formatted(
                                    Words.length(chaser.altitude()),
                                    apogee ? "apogee" : "perigee",
                                    Words.length(altitude)));
        }
        double r = chaser.radius();
        double radius = Earth.RADIUS + altitude;
        double climb = chaser.radialRate();
        // From energy and angular momentum. Near the present radius it runs away, where flattening decides anyway.
        double squared = (2 * Earth.MU * (radius - r) / (r * radius) - climb * climb) / (1 - r * r / (radius * radius));
        boolean sound = Math.abs(radius - r) > FLATTENING && squared > 0 && squared + climb * climb < 2 * Earth.MU / r;
        return sound ? new LocalVector(0, Math.sqrt(squared) - chaser.angularRate() * r, 0) : farSideTo(chaser, radius);
    }
}
