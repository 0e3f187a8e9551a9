package org.vbar.guidance.steps;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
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
    /** The aim that the next revolution has this highest or lowest altitude. */
    public static Aim aim(boolean apogee, double altitude, Moment moment) {
        return new Aim(apogee ? "apogee" : "perigee", Aim.Kind.LENGTH, moment, altitude, at -> {
            Apsides apsides = Apsides.of(at.chaserPath(), at.time());
            return apogee ? apsides.apogee() : apsides.perigee();
        });
    }

    /** The two-body burn that puts an apsis at a radius, from energy and angular momentum; absent if none does. */
    public static Optional<LocalVector> horizontalBurn(State state, double radius) {
        double r = state.radius();
        double climb = state.radialRate();
        double squared = 2 * Earth.MU * radius / (r * (r + radius));
        if (radius != r) {
            squared -= climb * climb * radius * radius / ((radius - r) * (radius + r));
        }
        double burn = Math.sqrt(squared) - state.angularRate() * r;
        // Close to the present radius, a radial rate makes the answer run away.
        boolean sound = radius > 0 && squared > 0 && squared + climb * climb < 2 * Earth.MU / r;
        return sound ? Optional.of(new LocalVector(0, burn, 0)) : Optional.empty();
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
        return horizontalBurn(chaser, Earth.RADIUS + altitude).orElse(LocalVector.ZERO);
    }
}
