package org.vbar.environment;

import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.FastMath;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.KinematicTransform;
import org.orekit.frames.StaticTransform;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.vbar.orbit.CentralBody;

/** The central body's attitude: the almanac's every three hours, and between those a steady spin plus a linear remainder. */
public final class BodyRotation implements TransformProvider {
    private static final double SPAN = 3 * 3600;

    /** The attitudes at both ends of a span, the later one with the span's spin undone. */
    private record Span(Rotation start, Rotation end) {}

    private final Vector3D spin;
    private final AbsoluteDate epoch;
    private final Memo<Span> spans;

    public BodyRotation(Almanac almanac, CentralBody body, AbsoluteDate epoch) {
        this.spin = new Vector3D(0, 0, body.rotation());
        this.epoch = epoch;
        Memo<Rotation> knots = new Memo<>(4, index -> almanac.rotation(body, epoch.shiftedBy(index * SPAN)));
        this.spans = new Memo<>(4096, index -> {
            Rotation a = knots.get(index);
            Rotation b = knots.get(index + 1);
            // A quaternion and its negative are one rotation; interpolation needs the nearer of the two.
            Rotation end = spun(b.getQ0(), b.getQ1(), b.getQ2(), b.getQ3(), -SPAN);
            double dot = a.getQ0() * end.getQ0()
                    + a.getQ1() * end.getQ1()
                    + a.getQ2() * end.getQ2()
                    + a.getQ3() * end.getQ3();
            return new Span(a, dot > 0 ? end : spun(-b.getQ0(), -b.getQ1(), -b.getQ2(), -b.getQ3(), -SPAN));
        });
    }

    /** Takes a vector's EME2000 components to its body-fixed ones. */
    public Rotation at(double time) {
        double index = Math.floor(time / SPAN);
        double u = time / SPAN - index;
        Span span = spans.get((long) index);
        Rotation a = span.start;
        Rotation b = span.end;
        return spun(
                a.getQ0() + u * (b.getQ0() - a.getQ0()),
                a.getQ1() + u * (b.getQ1() - a.getQ1()),
                a.getQ2() + u * (b.getQ2() - a.getQ2()),
                a.getQ3() + u * (b.getQ3() - a.getQ3()),
                u * SPAN);
    }

    public Vector3D pole(double time) {
        return at(time).applyInverseTo(Vector3D.PLUS_K);
    }

    private Rotation spun(double q0, double q1, double q2, double q3, double seconds) {
        double sin = FastMath.sin(0.5 * spin.getZ() * seconds);
        double cos = Math.sqrt(1 - sin * sin);
        return new Rotation(cos * q0 - sin * q3, cos * q1 + sin * q2, cos * q2 - sin * q1, cos * q3 + sin * q0, true);
    }

    @Override
    public StaticTransform getStaticTransform(AbsoluteDate date) {
        return StaticTransform.of(date, at(date.durationFrom(epoch)));
    }

    @Override
    public KinematicTransform getKinematicTransform(AbsoluteDate date) {
        return KinematicTransform.of(date, at(date.durationFrom(epoch)), spin);
    }

    @Override
    public Transform getTransform(AbsoluteDate date) {
        return new Transform(date, at(date.durationFrom(epoch)), spin);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
        throw new UnsupportedOperationException("the engines take no derivatives of the body's attitude");
    }
}
