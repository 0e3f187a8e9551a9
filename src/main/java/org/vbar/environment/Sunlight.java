package org.vbar.environment;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.time.AbsoluteDate;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/** Where the Sun is, and whether a vehicle sees it. Safe to share between threads. */
public final class Sunlight {
    private final SkyTrack sun;

    public Sunlight(Almanac almanac, CentralBody body, AbsoluteDate epoch) {
        this.sun = new SkyTrack(date -> almanac.sunFrom(body, date), epoch, almanac.eme2000());
    }

    /** The Sun's position from the central body's centre in EME2000, at a mission elapsed time. */
    public Vector3D sun(double time) {
        return sun.at(time);
    }

    /** The angle in radians by which the Sun's centre clears the limb of a spherical body; negative in shadow. */
    public double margin(State state) {
        Vector3D toSun = sun(state.time()).subtract(state.position());
        double limb = FastMath.asin(Math.min(1, state.body().radius() / state.radius()));
        return Vector3D.angle(toSun, state.position().negate()) - limb;
    }
}
