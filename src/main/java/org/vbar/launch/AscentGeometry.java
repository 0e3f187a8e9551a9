package org.vbar.launch;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The geometry of the ascent from one liftoff. Azimuths run clockwise from north.
 *
 * @param liftoff its mission elapsed time
 * @param up the direction of the cutoff from the Earth's centre
 * @param latitude of the cutoff, geocentric
 * @param aim the normal of the plane that regression carries onto the target's
 * @param normal of the plane that is reached
 * @param azimuth of that plane at the pad
 * @param groundAzimuth the heading to fly over the turning Earth
 * @param phase how far the target is ahead at cutoff, from zero to a full turn
 * @param gain the phase angle that the plane allows for: that and the extra laps
 * @param nodeOffset of the plane aimed at, east of the target's
 * @param offset how far the pad is from that plane, {@link Ascent#lead} after liftoff; positive towards its normal
 * @param steeringLoss what the launch vehicle spends on yawing towards it
 * @param wedge the angle that is left between the two planes
 * @param orbitSpeed at which a plane change is priced: circular, at the size of the target's orbit
 */
public record AscentGeometry(
        double liftoff,
        Vector3D up,
        double latitude,
        Vector3D aim,
        Vector3D normal,
        double inclination,
        double azimuth,
        double groundAzimuth,
        double phase,
        double gain,
        double nodeOffset,
        double offset,
        double steeringLoss,
        double wedge,
        double orbitSpeed) {

    /** What it costs to remove the wedge in orbit. */
    public double planeChange() {
        return 2 * orbitSpeed * Math.sin(wedge / 2);
    }

    /** What it would cost had the ascent not steered at all. */
    public double unsteeredPlaneChange() {
        return 2 * orbitSpeed * Math.sin(Math.abs(offset) / 2);
    }

    /** The whole laps that the plane allows for. */
    public int laps() {
        return (int) Math.round((gain - phase) / (2 * Math.PI));
    }

    public LaunchPass pass() {
        return Math.cos(azimuth) >= 0 ? LaunchPass.NORTH : LaunchPass.SOUTH;
    }
}
