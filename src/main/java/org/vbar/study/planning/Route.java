package org.vbar.study.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.LocalFrame;

/**
 * One way to be abreast of the target after a time, estimated on mean circles. Routes differ by whole laps. Each lap
 * gained also turns the chaser's node against the target's, so a route that costs more in plane may cost less in all.
 *
 * @param gain the angle by which the chaser out-travels the target
 * @param radius of the phasing orbit
 * @param wedge the angle that is left for a plane change, made at its best time
 * @param wedgeTime that time, as a part of the whole
 * @param cost in m/s
 */
record Route(double gain, double radius, double altitude, double wedge, double wedgeTime, double cost) {
    /** Phasing orbits are tried from this part of the lower orbit's radius to this many times the higher one's. */
    private static final double LOWEST = 0.8;

    private static final double HIGHEST = 1.5;

    /** The cheapest first, however low they go. */
    static List<Route> all(MeanOrbit chaser, MeanOrbit target, double seconds) {
        LocalFrame goal = target.after(seconds);
        double slowest = chaser.withRadius(HIGHEST * Math.max(chaser.radius(), target.radius()))
                .rate();
        double fastest = chaser.withRadius(LOWEST * Math.min(chaser.radius(), target.radius()))
                .rate();
        List<Route> routes = new ArrayList<>();
        double lap = 2 * Math.PI / seconds;
        for (double rate = slowest; rate < fastest; rate += lap) {
            for (int i = 0; i < 3; i++) {
                LocalFrame there = chaser.withRate(rate).after(seconds);
                rate += Math.atan2(
                                goal.radial().dotProduct(there.along()),
                                goal.radial().dotProduct(there.radial()))
                        / seconds;
            }
            if (rate < slowest - lap) {
                break;
            }
            if (rate > 0) {
                routes.add(of(chaser, chaser.withRate(rate), target, goal, seconds));
            }
        }
        routes.sort(Comparator.comparingDouble(Route::cost));
        return routes;
    }

    private static Route of(MeanOrbit chaser, MeanOrbit phasing, MeanOrbit target, LocalFrame goal, double seconds) {
        Vector3D normal = phasing.after(seconds).cross();
        Vector3D wedge = normal.subtract(goal.cross());
        // Until it is removed, a difference in inclination turns the node further.
        Vector3D shear = phasing.pole()
                .crossProduct(normal)
                .scalarMultiply(phasing.rates().nodePerCosine() * seconds * wedge.dotProduct(phasing.pole()));
        double sooner = shear.getNormSq() < 1e-12 ? 0 : wedge.dotProduct(shear) / shear.getNormSq();
        sooner = Math.max(0, Math.min(1, sooner));
        double chord = Math.min(2, wedge.subtract(sooner, shear).getNorm());
        double cost = Math.abs(chaser.speed() - phasing.speed())
                + Math.abs(phasing.speed() - target.speed())
                + chord * phasing.speed();
        return new Route(
                (phasing.rate() - target.rate()) * seconds,
                phasing.radius(),
                phasing.radius() - phasing.body().radius(),
                2 * Math.asin(chord / 2),
                1 - sooner,
                cost);
    }
}
