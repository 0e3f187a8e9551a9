package org.vbar.environment;

import org.hipparchus.CalculusFieldElement;
import org.orekit.frames.FieldTransform;
import org.orekit.frames.Frame;
import org.orekit.frames.FramesFactory;
import org.orekit.frames.Transform;
import org.orekit.frames.TransformProvider;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.FieldAbsoluteDate;

/**
 * A transform straight from the series. Orekit's frames interpolate on a grid that starts at the first date asked for,
 * so their last digits depend on what ran before. The static methods used here read no default data.
 */
record ExactTransform(Frame from, Frame to) implements TransformProvider {
    @Override
    public Transform getTransform(AbsoluteDate date) {
        return FramesFactory.getNonInterpolatingTransform(from, to, date);
    }

    @Override
    public <T extends CalculusFieldElement<T>> FieldTransform<T> getTransform(FieldAbsoluteDate<T> date) {
        return FramesFactory.getNonInterpolatingTransform(from, to, date);
    }
}
