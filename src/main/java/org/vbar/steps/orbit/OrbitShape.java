package org.vbar.steps.orbit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.vbar.orbit.Apsis;
import org.vbar.orbit.Axis;
import org.vbar.orbit.Kepler;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.plan.Aim;
import org.vbar.plan.AimQuantity;
import org.vbar.plan.Encounter;
import org.vbar.plan.Moment;

/** What a burn is to make of the orbit within its plane. The aims are measured on the full dynamics. */
public sealed interface OrbitShape {
    /** The two-body velocity that gives the shape, in the chaser's axes. */
    LocalVector velocity(State state);

    Set<Axis> freeAxes();

    List<Aim> aims();

    /** The size and shape that the orbit has. */
    record Same() implements OrbitShape {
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
                    Aim.derived(
                            "change of semi-major axis",
                            AimQuantity.Kind.LENGTH,
                            Moment.CUTOFF,
                            0,
                            at -> at.chaser().semiMajorAxis() - at.burn().semiMajorAxis()),
                    Aim.derived(
                            "change of radial rate",
                            AimQuantity.Kind.SPEED,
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
    record Circle() implements OrbitShape {
        @Override
        public LocalVector velocity(State state) {
            return new LocalVector(
                    0, Apsis.circular(state.body(), state.radius()).speed(), 0);
        }

        @Override
        public Set<Axis> freeAxes() {
            return EnumSet.of(Axis.RADIAL, Axis.ALONG);
        }

        @Override
        public List<Aim> aims() {
            return List.of(
                    Aim.derived("rise across the orbit", AimQuantity.Kind.LENGTH, Moment.CUTOFF, 0, at -> rise(at, 0)),
                    Aim.derived(
                            "rise from side to side", AimQuantity.Kind.LENGTH, Moment.CUTOFF, 0, at -> rise(at, 0.25)));
        }

        private static double rise(Encounter at, double revolutions) {
            double period = at.chaser().body().period(at.chaser().radius());
            double time = at.time() + revolutions * period;
            return at.chaserPath().at(time + period / 2).radius()
                    - at.chaserPath().at(time).radius();
        }
    }

    /** A horizontal burn that gives this radius half a turn later. */
    record Opposite(double radius) implements OrbitShape {
        @Override
        public LocalVector velocity(State state) {
            // On any conic the inverse radii of opposite points add up to 2/p, so this holds away from an apsis too.
            return new LocalVector(
                    state.radialRate(),
                    Apsis.towards(state.body(), state.radius(), radius).speed(),
                    0);
        }

        @Override
        public Set<Axis> freeAxes() {
            return EnumSet.of(Axis.ALONG);
        }

        @Override
        public List<Aim> aims() {
            return List.of(Aim.derived(
                    "radius half a turn later",
                    AimQuantity.Kind.LENGTH,
                    Moment.CUTOFF,
                    radius,
                    at -> at.chaserPath().at(Turns.after(at, 0.5)).radius()));
        }
    }
}
