package org.vbar.study.planning;

import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.RotationConvention;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.J2Rates;
import org.vbar.orbit.LocalFrame;
import org.vbar.orbit.State;
import org.vbar.plan.GuidanceModel;

/** A circle that precesses at J2's secular rates: enough to count laps and to foresee the wedge between two planes. */
record MeanOrbit(CentralBody body, double radius, LocalFrame axes, double j2, Vector3D pole) {
    /** The radius is from the energy with J2's potential in it, which does not swing round the orbit. */
    static MeanOrbit of(State state, GuidanceModel model) {
        double j2 = model.environment().j2();
        Vector3D pole = model.propagator().pole(state.time());
        CentralBody body = state.body();
        double r = state.radius();
        double sine = state.position().dotProduct(pole) / r;
        double flattening = j2 * Math.pow(body.radius() / r, 2) * (3 * sine * sine - 1) / r;
        return new MeanOrbit(body, 1 / (1 / state.semiMajorAxis() - flattening), state.frame(), j2, pole);
    }

    MeanOrbit withRadius(double other) {
        return new MeanOrbit(body, other, axes, j2, pole);
    }

    /** The same circle at the radius that gives this rate. */
    MeanOrbit withRate(double rate) {
        return withRadius(Math.cbrt(body.mu() / (rate * rate)));
    }

    /** How fast the position vector turns. */
    double rate() {
        return Math.sqrt(body.mu() / radius) / radius;
    }

    double period() {
        return 2 * Math.PI / rate();
    }

    double speed() {
        return rate() * radius;
    }

    J2Rates rates() {
        return J2Rates.of(body, j2, rate(), radius, axes.cross().dotProduct(pole));
    }

    /** The turns of anomaly in a turn of the position vector: not quite one, since the perigee moves. */
    double anomalyRatio() {
        return 1 - rates().anomaly(1) / rate();
    }

    LocalFrame after(double seconds) {
        double cosine = rates().cosine();
        double node = rates().node() * seconds;
        Rotation round =
                new Rotation(axes.cross(), rate() * seconds - node * cosine, RotationConvention.VECTOR_OPERATOR);
        Rotation whole = new Rotation(pole, node, RotationConvention.VECTOR_OPERATOR).applyTo(round);
        return new LocalFrame(whole.applyTo(axes.radial()), whole.applyTo(axes.along()), whole.applyTo(axes.cross()));
    }
}
