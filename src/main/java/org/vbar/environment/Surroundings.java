package org.vbar.environment;

import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.forces.gravity.potential.NormalizedSphericalHarmonicsProvider;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.TimeComponents;
import org.orekit.time.TimeScale;
import org.orekit.utils.Constants;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/**
 * An environment made concrete for one epoch. Safe to share between threads.
 *
 * @param gravity empty for a point mass
 */
public record Surroundings(
        Environment environment,
        AbsoluteDate epoch,
        TimeScale utc,
        Frame eme2000,
        BodyRotation rotation,
        OneAxisEllipsoid ellipsoid,
        Optional<NormalizedSphericalHarmonicsProvider> gravity,
        Optional<Air> air,
        SkyTrack sun,
        SkyTrack companion) {
    public static final double SUN_MU = Constants.JPL_SSD_SUN_GM;

    public static Surroundings of(Almanac almanac, Environment environment, AbsoluteDate epoch) {
        CentralBody body = environment.body();
        Frame eme2000 = almanac.eme2000();
        BodyRotation rotation = new BodyRotation(almanac, body, epoch);
        OneAxisEllipsoid ellipsoid = new OneAxisEllipsoid(
                body.radius(), body.flattening(), new Frame(eme2000, rotation, body.title() + "-fixed"));
        SkyTrack sun = new SkyTrack(date -> almanac.sunFrom(body, date), epoch, eme2000);
        int degree = environment.degree();
        return new Surroundings(
                environment,
                epoch,
                almanac.utc(),
                eme2000,
                rotation,
                ellipsoid,
                degree < 2
                        ? Optional.empty()
                        : Optional.of(almanac.gravity(body, degree, Math.min(degree, environment.order()), epoch)),
                environment.atmosphere().map(weather -> Air.of(weather, almanac, epoch, sun, ellipsoid)),
                sun,
                new SkyTrack(date -> almanac.companionFrom(body, date), epoch, eme2000));
    }

    public double companionMu() {
        return environment.body() == CentralBody.EARTH ? Constants.JPL_SSD_MOON_GM : CentralBody.EARTH.mu();
    }

    /** The air, if this body feels it. */
    public Optional<Air> airOn(Surfaces surfaces) {
        return surfaces.dragArea() > 0 ? air : Optional.empty();
    }

    /** The acceleration of drag in air that turns with the Earth. */
    public Vector3D drag(State state, Surfaces surfaces) {
        if (airOn(surfaces).isEmpty()) {
            return Vector3D.ZERO;
        }
        var model = air.orElseThrow().model();
        AbsoluteDate date = epoch.shiftedBy(state.time());
        double density = model.getDensity(date, state.position(), eme2000);
        Vector3D wind = model.getVelocity(date, state.position(), eme2000).subtract(state.velocity());
        return wind.scalarMultiply(0.5 * density * wind.getNorm() * surfaces.dragArea() / state.mass());
    }

    /** The UTC midnight that begins the day so many days after that of a time. */
    public double midnight(double time, int days) {
        var today = epoch.shiftedBy(time).getComponents(utc).getDate();
        var day = new DateComponents(today, days);
        return new AbsoluteDate(day, TimeComponents.H00, utc).durationFrom(epoch);
    }
}
