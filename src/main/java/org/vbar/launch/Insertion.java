package org.vbar.launch;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;
import org.vbar.units.Words;

/**
 * The outcome of a launch.
 *
 * @param geometry as steered
 * @param state at cutoff, where free flight begins
 * @param inclination of that state
 */
public record Insertion(AscentGeometry geometry, State state, double inclination) {
    /** A plane change smaller than this, in m/s, is within what any launch leaves. */
    private static final double WORTH_A_WARNING = 1;

    /** A measured plane that costs more than this, in m/s, is more likely a slip than a launch vehicle's error. */
    private static final double DOUBTFUL = 30;

    /** What the user should know of the plane that was reached. */
    public Optional<String> caution() {
        if (geometry.planeChange() > WORTH_A_WARNING) {
            return Optional.of(
                    "the ascent ends %s out of plane, which takes %s to remove in orbit. vbar window gives the best liftoff"
                            .formatted(Words.angle(geometry.wedge()), Words.speed(geometry.planeChange())));
        }
        double wedge = Vector3D.angle(state.momentum(), geometry.aim());
        double cost = 2 * geometry.orbitSpeed() * Math.sin(wedge / 2);
        return cost <= DOUBTFUL
                ? Optional.empty()
                : Optional.of(
                        "the ascent's measured plane is %s from the target's, which takes %s to remove in orbit. Check that it belongs to this liftoff"
                                .formatted(Words.angle(wedge), Words.speed(cost)));
    }
}
