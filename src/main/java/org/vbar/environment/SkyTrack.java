package org.vbar.environment;

import java.util.function.Function;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.geometry.euclidean.threed.FieldVector3D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;
import org.orekit.utils.ExtendedPositionProvider;

/** The path of the Sun or the body's companion as three-hour parabolas, which hold the Moon to 100 m. Gives positions only. */
public final class SkyTrack implements ExtendedPositionProvider {
    private static final double SPAN = 3 * 3600;

    private record Parabola(Vector3D start, Vector3D slope, Vector3D bend) {}

    private final AbsoluteDate epoch;
    private final Frame eme2000;
    private final Memo<Parabola> parabolas;

    public SkyTrack(Function<AbsoluteDate, Vector3D> body, AbsoluteDate epoch, Frame eme2000) {
        this.epoch = epoch;
        this.eme2000 = eme2000;
        this.parabolas = new Memo<>(4096, index -> {
            Vector3D start = body.apply(epoch.shiftedBy(index * SPAN));
            Vector3D middle = body.apply(epoch.shiftedBy((index + 0.5) * SPAN));
            Vector3D end = body.apply(epoch.shiftedBy((index + 1.0) * SPAN));
            return new Parabola(
                    start, new Vector3D(-3, start, 4, middle, -1, end), new Vector3D(2, start, -4, middle, 2, end));
        });
    }

    /** From the central body's centre, in EME2000. */
    public Vector3D at(double time) {
        double index = Math.floor(time / SPAN);
        double u = time / SPAN - index;
        Parabola p = parabolas.get((long) index);
        return new Vector3D(
                p.start.getX() + u * (p.slope.getX() + u * p.bend.getX()),
                p.start.getY() + u * (p.slope.getY() + u * p.bend.getY()),
                p.start.getZ() + u * (p.slope.getZ() + u * p.bend.getZ()));
    }

    @Override
    public Vector3D getPosition(AbsoluteDate date, Frame frame) {
        Vector3D position = at(date.durationFrom(epoch));
        return frame.equals(eme2000)
                ? position
                : eme2000.getStaticTransformTo(frame, date).transformPosition(position);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldVector3D<T> getPosition(FieldAbsoluteDate<T> date, Frame frame) {
        throw new UnsupportedOperationException("the engines take no derivatives of the sky");
    }
}
