package org.vbar.propagation.fast;

import static org.vbar.propagation.fast.JacksonRule.BEFORE;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.State;
import org.vbar.propagation.Thrust;
import org.vbar.propagation.stepping.Piece;
import org.vbar.propagation.stepping.Stepper;

/**
 * Chooses the method and the step. Every flight begins by collocation, and a near-circular coast goes over to
 * Gauss-Jackson once there is history enough. Step lengths are continuous functions of the state.
 */
final class FastStepper implements Stepper {
    /** Radians of a circular orbit in a step, and radians of the gravity field's shortest wave. */
    private static final double COLLOCATION_ARC = 0.85;

    private static final double COLLOCATION_WAVE = 8;

    /** Past this, a fixed step is wasteful. */
    private static final double MOST_ECCENTRICITY = 0.15;

    /** Beyond the Hill sphere's radius over this, the body's companion is too near for a fixed step. */
    private static final double HILL_PARTS = 15;

    /** Far out, the motion of the Sun and the Moon sets the step in place of the orbit. */
    private static final double LONGEST_STEP = 6 * 3600;

    /** The part of the distance to the body's companion that a step may cover. */
    private static final double COMPANION_ARC = 0.25;

    /** The share of the mass, or of the orbital speed, that thrust may take or give in a step. */
    private static final double SHARE = 0.1;

    private final Forces forces;
    private final @Nullable Thrust thrust;
    private final Collocation collocation;
    private final GaussJackson gaussJackson;

    FastStepper(Forces forces, @Nullable Thrust thrust) {
        this.forces = forces;
        this.thrust = thrust;
        this.collocation = new Collocation(forces, thrust);
        this.gaussJackson = new GaussJackson(forces);
    }

    @Override
    public void advance(State from, int direction, List<Piece> pieces) {
        double eccentricity = eccentricity(from);
        Piece run = thrust == null && !pieces.isEmpty() ? run(from, eccentricity, direction, pieces) : null;
        pieces.add(run != null ? run : collocation.step(from, direction * collocationStep(from, eccentricity)));
    }

    private @Nullable JacksonPiece run(State from, double eccentricity, int direction, List<Piece> pieces) {
        double radius = from.radius();
        double perigee = from.semiMajorAxis() * (1 - eccentricity);
        if (!(eccentricity < MOST_ECCENTRICITY
                && perigee > gaussJackson.lowestRadius()
                && radius < forces.body().hillRadius() / HILL_PARTS)) {
            return null;
        }
        double arc = Math.min(JacksonRule.ARC / stretch(eccentricity), JacksonRule.WAVE * wave(perigee));
        double step =
                direction * arc * perigee * Math.sqrt(perigee / forces.body().mu());
        if (pieces.get(pieces.size() - 1) instanceof JacksonPiece before) {
            return step / before.step > 0.8 ? gaussJackson.after(before) : null;
        }
        return start(from, step, pieces);
    }

    /** Starts from the latest end of a step, where collocation is at its best, that has a window around it. */
    private @Nullable JacksonPiece start(State from, double step, List<Piece> pieces) {
        State centre = null;
        for (int i = pieces.size() - 1; i >= 0 && pieces.get(i) instanceof CollocationPiece piece; i--) {
            State first = piece.first();
            if (centre == null) {
                centre = (from.time() - first.time()) / step > BEFORE + 1 ? first : null;
            } else if ((centre.time() - first.time()) / step > BEFORE) {
                List<Piece> window = pieces.subList(i, pieces.size());
                return (from.time() - centre.time()) / step < JacksonPiece.STEPS - 1
                        ? gaussJackson.start(centre, step, time -> read(window, time, step))
                        : null;
            }
        }
        return null;
    }

    private static State read(List<Piece> pieces, double time, double step) {
        int i = 0;
        while (i < pieces.size() - 1 && (time - pieces.get(i).last().time()) * step > 0) {
            i++;
        }
        return pieces.get(i).at(time);
    }

    private double collocationStep(State state, double eccentricity) {
        double radius = state.radius();
        double speed =
                Math.sqrt(Math.max(state.velocity().getNormSq(), forces.body().mu() / radius));
        double arc = Math.min(COLLOCATION_ARC / stretch(eccentricity), COLLOCATION_WAVE * wave(radius));
        double step = Math.min(LONGEST_STEP, arc * radius / speed);
        step = Math.min(step, COMPANION_ARC * forces.timeToCompanion(state));
        if (thrust == null) {
            return step;
        }
        step = Math.min(step, thrust.longestStep(state.time()));
        return Math.min(step, SHARE * state.mass() / Math.max(thrust.massFlow(), Math.abs(thrust.force()) / speed));
    }

    /** The arc in a radian of the field's shortest wave, allowing for the way that short waves fade with height. */
    private double wave(double radius) {
        double height = radius / forces.body().radius();
        return height / (forces.degree() + 1);
    }

    /** How much the harmonics of an eccentric orbit shorten a step. */
    private static double stretch(double eccentricity) {
        return 1 + 3 * eccentricity / (eccentricity + 0.25);
    }

    /** As {@link State#eccentricity}, without the cost of Hipparchus's extended precision. */
    private static double eccentricity(State state) {
        Vector3D r = state.position();
        Vector3D v = state.velocity();
        double radius = r.getNorm();
        double climb = r.getX() * v.getX() + r.getY() * v.getY() + r.getZ() * v.getZ();
        double momentumSquared = Math.max(0, r.getNormSq() * v.getNormSq() - climb * climb);
        double cosine = momentumSquared / (state.body().mu() * radius) - 1;
        double sine = climb / (state.body().mu() * radius);
        return Math.sqrt(cosine * cosine + momentumSquared * sine * sine);
    }
}
