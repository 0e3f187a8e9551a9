package org.vbar.launch;

import java.util.Locale;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathUtils;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.BodyRotation;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.Ellipsoid;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;

/**
 * A launch towards a target. It knows nothing of the plan that follows. Safe to share between threads.
 *
 * @param epoch mission elapsed time zero, the planned liftoff
 * @param j2 zero if the Earth is a point mass
 * @param measured of the liftoff at the epoch; the search for windows does without it
 * @param pass the only direction that may be flown, if there is such a rule
 * @param laps whole laps to gain besides the phase angle; -1 for a chaser that lets the target come round to it
 */
public record Launch(
        Almanac almanac,
        AbsoluteDate epoch,
        double j2,
        Site site,
        Ascent ascent,
        Optional<MeasuredPlane> measured,
        Optional<LaunchPass> pass,
        int laps,
        BodyRotation rotation) {

    /** Within this angle of due east or west, the two passes are one. */
    private static final double EITHER_PASS = Math.toRadians(5);

    public Launch(
            Almanac almanac,
            AbsoluteDate epoch,
            double j2,
            Site site,
            Ascent ascent,
            Optional<MeasuredPlane> measured,
            Optional<LaunchPass> pass,
            int laps) {
        this(almanac, epoch, j2, site, ascent, measured, pass, laps, new BodyRotation(almanac, ascent.body(), epoch));
    }

    public Launch withLaps(int newLaps) {
        return new Launch(almanac, epoch, j2, site, ascent, measured, pass, newLaps, rotation);
    }

    /**
     * The launch at the epoch.
     *
     * @throws NoSolutionException if the plane runs the other way than {@link #pass} allows
     */
    public Insertion insertion(Propagator propagator, Trajectory target, Surfaces surfaces, double mass) {
        return insertion(propagator, geometry(propagator, target, 0), surfaces, mass);
    }

    /**
     * The ascent that reaches a cutoff on time, flown to the same speed and the same error of heading from a liftoff so
     * many seconds late. The laps count from the phase angle at the epoch, so the plane does not jump where a delay
     * carries that angle through a full turn.
     */
    public Insertion delayed(Propagator propagator, Trajectory target, State onTime, double delay) {
        AscentGeometry planned = geometry(propagator, target, 0);
        AscentGeometry geometry = allowed(shifted(propagator, target, planned, delay));
        return inserted(
                propagator, geometry, cutoff(geometry, yaw(propagator, planned), onTime.speed(), onTime.mass()));
    }

    /** The launch along a course. */
    public Insertion insertion(Propagator propagator, AscentGeometry geometry, Surfaces surfaces, double mass) {
        double yaw = yaw(propagator, allowed(geometry));
        return inserted(
                propagator,
                geometry,
                CutoffSpeed.solve(
                        ascent.at(geometry.latitude()),
                        speed -> cutoff(geometry, yaw, speed, mass),
                        propagator,
                        surfaces));
    }

    private static Insertion inserted(Propagator propagator, AscentGeometry geometry, State state) {
        return new Insertion(geometry, state, Vector3D.angle(state.momentum(), propagator.pole(geometry.liftoff())));
    }

    private double yaw(Propagator propagator, AscentGeometry geometry) {
        return measured.map(plane -> plane.yaw(cutoff(geometry), geometry.aim(), propagator.pole(geometry.liftoff())))
                .orElse(0.0);
    }

    /** As steered, at the two-body speed. */
    State cutoff(AscentGeometry geometry) {
        return cutoff(geometry, 0, ascent.at(geometry.latitude()).speed(), 1);
    }

    private State cutoff(AscentGeometry geometry, double yaw, double speed, double mass) {
        Vector3D normal = new Vector3D(
                Math.cos(yaw), geometry.normal(), Math.sin(yaw), geometry.up().crossProduct(geometry.normal()));
        return ascent.at(geometry.latitude())
                .cutoff(geometry.liftoff() + ascent.time(), geometry.up(), normal, speed, mass);
    }

    private AscentGeometry allowed(AscentGeometry geometry) {
        if (!allows(geometry)) {
            throw new NoSolutionException(String.format(
                    Locale.ROOT,
                    "launch: at this liftoff the target's plane runs %s (azimuth %.1f deg), but the pass is %s."
                            + " Set the epoch to a time that vbar window gives, or change the pass",
                    geometry.pass().key(),
                    Math.toDegrees(geometry.azimuth()),
                    pass.orElseThrow().key()));
        }
        return geometry;
    }

    /** Whether a course keeps to {@link #pass}. */
    public boolean allows(AscentGeometry geometry) {
        return pass.isEmpty()
                || pass.get() == geometry.pass()
                || Math.abs(Math.cos(geometry.azimuth())) < Math.sin(EITHER_PASS);
    }

    /** The geometry of a liftoff at any mission elapsed time, with the laps counted from its own phase angle. */
    public AscentGeometry geometry(Propagator propagator, Trajectory target, double liftoff) {
        TargetPlane plane = new TargetPlane(target, propagator.pole(liftoff), j2);
        double cutoff = liftoff + ascent.time();
        Vector3D up = downrange(liftoff, plane.at(cutoff).frame().cross());
        return geometry(propagator, target, liftoff, plane.phase(up, cutoff) + 2 * Math.PI * laps);
    }

    /** Another liftoff's geometry, with the phase to gain carried on through any full turns. */
    AscentGeometry shifted(Propagator propagator, Trajectory target, AscentGeometry from, double seconds) {
        double rate = target.at(from.liftoff() + ascent.time()).meanMotion();
        return geometry(propagator, target, from.liftoff() + seconds, from.gain() + rate * seconds);
    }

    private AscentGeometry geometry(Propagator propagator, Trajectory target, double liftoff, double roughGain) {
        TargetPlane plane = new TargetPlane(target, propagator.pole(liftoff), j2);
        double cutoff = liftoff + ascent.time();

        Vector3D roughUp = downrange(liftoff, plane.at(cutoff).frame().cross());
        double gain = MathUtils.normalizeAngle(plane.phase(roughUp, cutoff), roughGain);
        Vector3D wanted = plane.phantom(roughUp, cutoff, gain);

        // The pad's eastward speed carries the vehicle on, so an unsteered ascent's plane holds a later place of it.
        Vector3D anchor = pad(liftoff + ascent.lead());
        Vector3D foot = foot(anchor, wanted);
        double offset = Math.atan2(anchor.dotProduct(wanted), anchor.dotProduct(foot));
        double steered = Math.copySign(Math.min(Math.abs(offset), ascent.reach()), offset);
        double wedge = offset - steered;
        Vector3D normal = new Vector3D(Math.cos(wedge), wanted, -Math.sin(wedge), foot);

        Vector3D heading = normal.crossProduct(anchor).normalize();
        Vector3D turning = plane.pole().crossProduct(anchor);
        Vector3D east = turning.normalize();
        Vector3D north = anchor.crossProduct(east);
        Vector3D overGround = new Vector3D(
                ascent.speed() * Math.cos(ascent.pathAngle()),
                heading,
                -ascent.body().rotation() * site.position(ascent.body()).getNorm(),
                turning);
        double orbitSpeed = Math.sqrt(ascent.body().mu() / plane.at(cutoff).semiMajorAxis());
        Vector3D up = downrange(liftoff, normal);
        return new AscentGeometry(
                liftoff,
                up,
                latitude(up, plane.pole()),
                wanted,
                normal,
                Vector3D.angle(normal, plane.pole()),
                azimuth(heading, north, east),
                azimuth(overGround, north, east),
                MathUtils.normalizeAngle(gain, Math.PI),
                gain,
                plane.nodeOffset(cutoff, gain),
                offset,
                ascent.steeringLoss(steered),
                Math.abs(wedge),
                orbitSpeed);
    }

    /** The pad's direction from the Earth's centre. */
    Vector3D pad(double time) {
        return rotation.at(time).applyInverseTo(site.position(ascent.body())).normalize();
    }

    /** The direction of the cutoff, in a plane. */
    private Vector3D downrange(double liftoff, Vector3D normal) {
        if (ascent.distance() instanceof Ascent.Distance.Inertial arc) {
            return ahead(pad(liftoff), normal, arc.angle());
        }
        double length = ((Ascent.Distance.GroundRange) ascent.distance()).length();
        Vector3D pad = pad(liftoff + ascent.time());
        Vector3D pole = rotation.pole(liftoff);
        Vector3D halfway = ahead(pad, normal, length / ascent.body().radius() / 2);
        double range = length / new Ellipsoid(ascent.body()).radius(latitude(halfway, pole), 0);
        // The range is the hypotenuse over the pad's distance from the plane. A shorter one ends abreast of the pad.
        double arc = Math.acos(Math.max(
                -1, Math.min(1, Math.cos(range) / pad.crossProduct(normal).getNorm())));
        return ahead(pad, normal, arc);
    }

    private static Vector3D ahead(Vector3D direction, Vector3D normal, double angle) {
        Vector3D foot = foot(direction, normal);
        return new Vector3D(Math.cos(angle), foot, Math.sin(angle), normal.crossProduct(foot));
    }

    private static double latitude(Vector3D direction, Vector3D pole) {
        return Math.PI / 2 - Vector3D.angle(direction, pole);
    }

    /** The nearest direction that lies in a plane. */
    private static Vector3D foot(Vector3D direction, Vector3D normal) {
        return normal.crossProduct(direction).crossProduct(normal).normalize();
    }

    private static double azimuth(Vector3D heading, Vector3D north, Vector3D east) {
        return MathUtils.normalizeAngle(Math.atan2(heading.dotProduct(east), heading.dotProduct(north)), Math.PI);
    }
}
