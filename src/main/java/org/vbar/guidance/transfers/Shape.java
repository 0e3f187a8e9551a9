package org.vbar.guidance.transfers;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.guidance.Aim;
import org.vbar.guidance.Encounter;
import org.vbar.guidance.Moment;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.transfer.Apsis;
import org.vbar.transfer.Conic;
import org.vbar.transfer.Kepler;

/** What a burn is to make of the orbit within its plane. The aims are measured on the full dynamics. */
public sealed interface Shape {
    /** The two-body velocity that gives the shape, in the chaser's axes. */
    LocalVector velocity(State state);

    Set<Axis> freeAxes();

    List<Aim> aims();

    /** The size and shape that the orbit has. */
    record Same() implements Shape {
        @Override
        public LocalVector velocity(State state) {
            return state.frame().toLocal(state.velocity());
        }

        @Override
        public Set<Axis> freeAxes() {
            return EnumSet.of(Axis.RADIAL, Axis.ALONG);
        }

        @Override
        public List<Aim> aims() {
            return List.of(
                    new Aim(
                            "change of semi-major axis",
                            Aim.Kind.LENGTH,
                            Moment.CUTOFF,
                            0,
                            at -> at.chaser().semiMajorAxis() - at.burn().semiMajorAxis()),
                    new Aim(
                            "change of radial rate",
                            Aim.Kind.SPEED,
                            Moment.CUTOFF,
                            0,
                            at -> at.chaser().radialRate()
                                    - Kepler.propagate(
                                                    at.burn(),
                                                    at.time() - at.burn().time())
                                            .radialRate()));
        }
    }

    /**
     * As round as the gravity field allows: the radius is the same on opposite sides of the Earth. That leaves only
     * the ripple, twice a revolution, that the flattening forces on every orbit.
     */
    record Circle() implements Shape {
        @Override
        public LocalVector velocity(State state) {
            return new LocalVector(0, Apsis.circular(state.radius()).speed(), 0);
        }

        @Override
        public Set<Axis> freeAxes() {
            return EnumSet.of(Axis.RADIAL, Axis.ALONG);
        }

        @Override
        public List<Aim> aims() {
            return List.of(
                    new Aim("rise across the orbit", Aim.Kind.LENGTH, Moment.CUTOFF, 0, at -> rise(at, 0)),
                    new Aim("rise from side to side", Aim.Kind.LENGTH, Moment.CUTOFF, 0, at -> rise(at, 0.25)));
        }

        private static double rise(Encounter at, double revolutions) {
            double period = Conic.period(at.chaser().radius());
            double time = at.time() + revolutions * period;
            return at.chaserPath().at(time + period / 2).radius()
                    - at.chaserPath().at(time).radius();
        }
    }

    /** A horizontal burn that gives this radius half a turn later. */
    record Opposite(double radius) implements Shape {
        @Override
        public LocalVector velocity(State state) {
            // On any conic the inverse radii of opposite points add up to 2/p, so this holds away from an apsis too.
            return new LocalVector(
                    state.radialRate(), Apsis.towards(state.radius(), radius).speed(), 0);
        }

        @Override
        public Set<Axis> freeAxes() {
            return EnumSet.of(Axis.ALONG);
        }

        @Override
        public List<Aim> aims() {
            return List.of(new Aim(
                    "radius half a turn later",
                    Aim.Kind.LENGTH,
                    Moment.CUTOFF,
                    radius,
                    at -> at.chaserPath().at(Turns.after(at, 0.5)).radius()));
        }
    }
}
