package org.vbar.dispersion;

/** The distribution of one error, about zero. */
public record Spread(double sigma, Shape shape) {
    public static final Spread NONE = normal(0);

    private static final double ROOT_3 = Math.sqrt(3);

    /** The kinds of distribution. */
    public enum Shape {
        NORMAL,
        UNIFORM;

        /** With sigma one. Either takes as much from the stream, so that later draws do not depend on the shape. */
        double draw(RandomStream stream) {
            if (this == NORMAL) {
                return stream.normal();
            }
            stream.uniform();
            return ROOT_3 * (2 * stream.uniform() - 1);
        }
    }

    public static Spread normal(double sigma) {
        return new Spread(sigma, Shape.NORMAL);
    }

    /** From minus the limit to the limit. */
    public static Spread uniform(double limit) {
        return new Spread(limit / ROOT_3, Shape.UNIFORM);
    }

    public boolean isNone() {
        return sigma == 0;
    }

    public Spread times(double factor) {
        return new Spread(sigma * factor, shape);
    }

    public double draw(RandomStream stream) {
        return sigma * shape.draw(stream);
    }

    /** One plus the error, for a quantity that cannot change its sign: never under a hundredth. */
    public double factor(RandomStream stream) {
        return Math.max(0.01, 1 + draw(stream));
    }
}
