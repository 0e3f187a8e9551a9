package org.vbar.steps.proximity;

import org.hipparchus.linear.RealMatrix;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.RelativeState;
import org.vbar.steps.proximity.ReferencePath.Stretch;

/**
 * Free motion about a circular orbit: a 2:1 ellipse, with a swing out of plane that is widest where the height is that
 * of the centre. Its phase counts from ahead over the top.
 *
 * @param n the orbit's mean motion
 * @param centre downrange, at the start
 * @param drift of the centre, in a revolution
 * @param height the amplitude in height
 * @param width the amplitude out of plane
 */
record Ellipse(double n, double centre, double drift, double height, double width) {
    private static final int ENTRY_PHASES = 72;
    /** The entry takes a whole number of these parts of a revolution. */
    private static final int ENTRY_PARTS = 36;
    /** An entry keeps this share of the range at which it starts, or of the ellipse's height if that is less. */
    private static final double CLEARANCE = 0.8;

    /** The height at which the centre drifts so far in a revolution. */
    static double lift(double drift) {
        return -drift / (3 * Math.PI);
    }

    /** So many seconds after it was joined at a phase. */
    RelativeState at(double phase, double seconds) {
        double sin = Math.sin(phase + n * seconds);
        double cos = Math.cos(phase + n * seconds);
        double walk = drift / (2 * Math.PI);
        return new RelativeState(
                new LocalVector(
                        height * sin + lift(drift), 2 * height * cos + centre + walk * n * seconds, width * cos),
                new LocalVector(height * cos, -2 * height * sin + walk, -width * sin).times(n));
    }

    /** A free arc, and the phase at which it meets the ellipse. */
    record Entry(Stretch arc, double phase) {}

    /** The cheapest pair of burns onto the ellipse within a revolution, of those that keep clear of the target. */
    Entry entry(RelativeState from) {
        ClohessyWiltshire model = new ClohessyWiltshire(n);
        double clearance = CLEARANCE * Math.min(height, from.position().norm());
        Entry best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int part = 2; part < ENTRY_PARTS; part++) {
            // Half a part less, since at just half a revolution no burn has a hold out of plane.
            double seconds = 2 * Math.PI * (part - 0.5) / ENTRY_PARTS / n;
            RealMatrix effect = model.transition(seconds).getSubMatrix(0, 2, 3, 5);
            LocalVector coasting = model.propagate(from, seconds).position();
            for (int place = 0; place < ENTRY_PHASES; place++) {
                double phase = 2 * Math.PI * place / ENTRY_PHASES;
                RelativeState joined = at(phase, 0);
                LocalVector burn = Pulse.solve(effect, joined.position().minus(coasting));
                RelativeState leaving =
                        new RelativeState(from.position(), from.velocity().plus(burn));
                Stretch arc = new Stretch(seconds, time -> model.propagate(leaving, time));
                double cost = burn.norm()
                        + joined.velocity()
                                .minus(arc.motion().apply(seconds).velocity())
                                .norm();
                if (cost < least && isClear(arc, clearance)) {
                    least = cost;
                    best = new Entry(arc, phase);
                }
            }
        }
        if (best == null) {
            throw new NoSolutionException(
                    "no solution: every way onto the ellipse passes close to the target. Move the chaser nearer to the ellipse first");
        }
        return best;
    }

    private static boolean isClear(Stretch arc, double clearance) {
        LocalVector before = arc.motion().apply(0).position();
        for (int part = 1; part <= ENTRY_PARTS; part++) {
            LocalVector after =
                    arc.motion().apply(arc.seconds() * part / ENTRY_PARTS).position();
            LocalVector chord = after.minus(before);
            double nearest = Math.max(0, Math.min(1, -before.dot(chord) / chord.dot(chord)));
            if (before.plus(chord.times(nearest)).norm() < clearance) {
                return false;
            }
            before = after;
        }
        return true;
    }
}
