package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.MeanState;

/**
 * One way to be abreast of the goal on time, estimated on circles. Routes differ by whole laps. Each lap gained also turns the
 * chaser's node against the target's, so a route that costs more in the plane may cost less in all.
 *
 * @param end the angle that the chaser travels
 * @param radius of the phasing orbit
 * @param cost in m/s
 */
public record Route(double end, double radius, double cost) {
    /** Phasing orbits are tried from this part of the lower orbit's radius to this many times the higher one's. */
    private static final double LOWEST = 0.8;

    private static final double HIGHEST = 1.6;

    /** The cheapest first, however low they go. */
    static List<Route> all(Transfer transfer) {
        MeanState start = transfer.start();
        double one = start.semiMajorAxis();
        double other = transfer.goal().semiMajorAxis();
        double slowest = start.circle(HIGHEST * Math.max(one, other)).angularRate() * transfer.seconds();
        double fastest = start.circle(LOWEST * Math.min(one, other)).angularRate() * transfer.seconds();
        List<Route> routes = new ArrayList<>();
        for (double end = slowest - Math.PI; end < fastest + Math.PI; end += 2 * Math.PI) {
            for (int i = 0; i < 3; i++) {
                end += phasing(transfer, end)
                        .through(end)
                        .angleTo(transfer.goal().frame().radial());
            }
            if (end > 0 && (routes.isEmpty() || end > routes.get(routes.size() - 1).end + 1)) {
                routes.add(of(transfer, end));
            }
            end = Math.max(end, slowest + 2 * Math.PI * (routes.size() - 3));
        }
        routes.sort(Comparator.comparingDouble(Route::cost));
        return routes;
    }

    private static MeanState phasing(Transfer transfer, double end) {
        double period = 2 * Math.PI * transfer.seconds() / Math.max(end, 1e-3);
        return transfer.start()
                .circle(Math.max(transfer.body().radius() / 2, transfer.body().semiMajorAxis(period)));
    }

    private static Route of(Transfer transfer, double end) {
        MeanState phasing = phasing(transfer, end);
        Vector3D pole = phasing.field().pole();
        Vector3D normal = phasing.through(end).frame().cross();
        Vector3D wedge = normal.subtract(transfer.goal().frame().cross());
        // Until it is removed, a difference in inclination turns the node further.
        Vector3D shear = pole.crossProduct(normal)
                .scalarMultiply(phasing.rates().nodePerCosine() * transfer.seconds() * wedge.dotProduct(pole));
        double sooner = shear.getNormSq() < 1e-12 ? 0 : wedge.dotProduct(shear) / shear.getNormSq();
        double chord = Math.min(
                2, wedge.subtract(Math.max(0, Math.min(1, sooner)), shear).getNorm());
        CentralBody body = transfer.body();
        double inPlane = Math.abs(body.circularSpeed(transfer.start().semiMajorAxis()) - phasing.speed())
                + Math.abs(phasing.speed() - body.circularSpeed(transfer.goal().semiMajorAxis()));
        return new Route(end, phasing.radius(), Math.hypot(inPlane, chord * phasing.speed()));
    }
}
