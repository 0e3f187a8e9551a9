package org.vbar.relative;

import java.util.Locale;
import org.vbar.orbit.NoSolutionException;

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
        if (!reference.target().isBound()) {
            throw new NoSolutionException(
                    "the " + key() + " model does not apply: the target is on an escape path, not on an ellipse.");
        }
        return switch (this) {
            case CW -> new CoordinateModel(reference.target(), Axes.CURVILINEAR, circular(reference)::transition);
            case CW_STRAIGHT -> new CoordinateModel(reference.target(), Axes.STRAIGHT, circular(reference)::transition);
            case YA ->
                new CoordinateModel(
                        reference.target(), Axes.CURVILINEAR, new YamanakaAnkersen(reference.target())::transition);
            case J2 -> new MeanElementModel(reference);
        };
    }

    private static ClohessyWiltshire circular(Reference reference) {
        return new ClohessyWiltshire(reference.target().meanMotion());
    }
}
