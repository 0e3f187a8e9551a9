package org.vbar.relative;

/** A way to say where the chaser is and how it moves, given the target. */
public interface Placement {
    /**
     * The curvilinear state.
     *
     * @throws NoSolutionException if there is no such place beside this target
     */
    RelativeState beside(Reference reference);
}
