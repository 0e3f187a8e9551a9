package org.vbar.relative;

import org.hipparchus.util.FastMath;
import org.vbar.orbit.J2Rates;

/**
 * How J2 moves one mean orbit, and to first order its neighbours. Seen from axes that turn with its perigee and node,
 * a difference of elements grows linearly with time; turning it back gives the transition matrix, as in Koenig,
 * Guffanti and D'Amico (2017).
 */
final class SecularDrift {
    private final Elements start;
    private final Rate longitude;
    private final Rate perigee;
    private final Rate node;

    /** An angle's rate, and its derivatives by n, by e squared and by the squared tangent of half the inclination. */
    private record Rate(double value, double byMotion, double byShape, double byTilt) {
        double change(Elements at, double[] d) {
            return byMotion * d[0]
                    + 2 * byShape * (at.ex() * d[2] + at.ey() * d[3])
                    + 2 * byTilt * (at.hx() * d[4] + at.hy() * d[5]);
        }
    }

    SecularDrift(Elements start, double j2) {
        this.start = start;
        double a = start.semiMajorAxis();
        double n = start.meanMotion();
        double eta2 = 1 - start.ex() * start.ex() - start.ey() * start.ey();
        double eta = Math.sqrt(eta2);
        double tilt = 1 + start.tiltSquared();
        double cos = 2 / tilt - 1;
        J2Rates rates = J2Rates.of(start.body(), j2, n, a * eta2, cos);
        double kByTilt = rates.nodePerCosine() / (tilt * tilt);
        double ofNode = rates.node();
        double ofPerigee = rates.perigee() + ofNode;
        double ofAnomaly = rates.anomaly(eta);
        // Every J2 rate goes as n to the 7/3.
        double power = 7 / (3 * n);
        node = new Rate(ofNode, power * ofNode, 2 * ofNode / eta2, -2 * kByTilt);
        perigee = new Rate(ofPerigee, power * ofPerigee, 2 * ofPerigee / eta2, (10 * cos - 2) * kByTilt);
        longitude = new Rate(
                n + ofAnomaly + ofPerigee,
                perigee.byMotion + 1 + power * ofAnomaly,
                perigee.byShape + 1.5 * ofAnomaly / eta2,
                perigee.byTilt + 6 * eta * cos * kByTilt);
    }

    Elements start() {
        return start;
    }

    double longitudeRate() {
        return longitude.value;
    }

    Elements at(double seconds) {
        double[] turned = turn(new double[] {0, 0, start.ex(), start.ey(), start.hx(), start.hy()}, seconds);
        return new Elements(
                start.body(),
                start.meanMotion(),
                start.longitude() + longitude.value * seconds,
                turned[2],
                turned[3],
                turned[4],
                turned[5]);
    }

    /** The transition matrix times a difference of elements. */
    double[] carry(double[] difference, double seconds) {
        return turn(Six.plus(difference, seconds, growth(difference)), seconds);
    }

    /** The inverse of {@link #carry}; what has grown causes no growth itself. */
    double[] carryBack(double[] difference, double seconds) {
        double[] unturned = turn(difference, -seconds);
        return Six.plus(unturned, -seconds, growth(unturned));
    }

    /** The rate at which a difference grows in the turning axes. */
    double[] growth(double[] difference) {
        double apse = perigee.change(start, difference);
        double plane = node.change(start, difference);
        return new double[] {
            0,
            longitude.change(start, difference),
            -apse * start.ey(),
            apse * start.ex(),
            -plane * start.hy(),
            plane * start.hx()
        };
    }

    /** From the turning axes to the fixed ones. */
    double[] turn(double[] d, double seconds) {
        double sinApse = FastMath.sin(perigee.value * seconds);
        double cosApse = FastMath.cos(perigee.value * seconds);
        double sinNode = FastMath.sin(node.value * seconds);
        double cosNode = FastMath.cos(node.value * seconds);
        return new double[] {
            d[0],
            d[1],
            cosApse * d[2] - sinApse * d[3],
            sinApse * d[2] + cosApse * d[3],
            cosNode * d[4] - sinNode * d[5],
            sinNode * d[4] + cosNode * d[5]
        };
    }
}
