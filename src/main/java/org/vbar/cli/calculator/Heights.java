package org.vbar.cli.calculator;

import java.util.Locale;
import org.vbar.orbit.CentralBody;
import org.vbar.units.Dimension;
import picocli.CommandLine.ITypeConverter;

/**
 * An orbit as typed: {@code 400km}, {@code 480x800km} or {@code geo}.
 *
 * @param named whether it was given by name, and so holds radii already
 */
record Heights(double low, double high, boolean named) {
    /** What to add to each to make it a radius. */
    double base(boolean radii, CentralBody body) {
        Misuse.unless(
                !named || body == CentralBody.EARTH, "geo is an orbit about the Earth. Give an altitude, as in 100km");
        return radii || named ? 0 : body.radius();
    }

    static final class Ellipse implements ITypeConverter<Heights> {
        @Override
        public Heights convert(String text) {
            if (text.strip().toLowerCase(Locale.ROOT).equals("geo")) {
                double radius = CentralBody.EARTH.semiMajorAxis(2 * Math.PI / CentralBody.EARTH.rotation());
                return new Heights(radius, radius, true);
            }
            double[] ends = Read.list(text, "[xX×]", Dimension.LENGTH);
            Read.require(ends.length <= 2, text, "should be one height or two, as in 400km or 480x800km");
            double last = ends[ends.length - 1];
            return new Heights(Math.min(ends[0], last), Math.max(ends[0], last), false);
        }
    }

    static final class Circle implements ITypeConverter<Heights> {
        @Override
        public Heights convert(String text) {
            Heights heights = new Ellipse().convert(text);
            Read.require(heights.low == heights.high, text, "should be one height, as in 400km, or geo");
            return heights;
        }
    }
}
