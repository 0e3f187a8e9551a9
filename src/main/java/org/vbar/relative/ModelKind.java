package org.vbar.relative;

import java.util.Locale;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;

/** The linear models of relative motion. */
public enum ModelKind {
    /** Clohessy-Wiltshire in curvilinear axes. */
    CW,
    /** Clohessy-Wiltshire in rotating Cartesian axes. */
    CW_STRAIGHT,
    /** Yamanaka-Ankersen, for an elliptic target, in curvilinear axes. */
    YA,
    /** Mean relative orbital elements under J2 and drag. */
    J2;

    /** The spelling in scenarios and results. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Sets the model up for one leg.
     *
     * @throws NoSolutionException if the target is not on an ellipse
     */
    public LinearModel about(Reference reference) {
        State target = reference.target();
        if (!target.isBound()) {
            throw new NoSolutionException(
                    "the " + key() + " model does not apply: the target is on an escape path, not on an ellipse.");
        }
        return switch (this) {
            case CW -> circular(target, Axes.CURVILINEAR);
            case CW_STRAIGHT -> circular(target, Axes.STRAIGHT);
            case YA ->
                new CoordinateModel(
                        target, Axes.CURVILINEAR, target.angularRate(), new YamanakaAnkersen(target)::transition);
            case J2 -> new MeanElementModel(reference);
        };
    }

    private static LinearModel circular(State target, Axes axes) {
        double n = target.meanMotion();
        return new CoordinateModel(target, axes, n, new ClohessyWiltshire(n)::transition);
    }
}
