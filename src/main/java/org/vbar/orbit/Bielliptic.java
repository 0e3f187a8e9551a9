package org.vbar.orbit;

/** Two half ellipses, through a far apsis, to a circle. Burns are forward; negative brakes. */
public record Bielliptic(Apsis from, double via, double radius) {
    public double first() {
        return from.moveOpposite(via);
    }

    public double second() {
        return onward().first();
    }

    public double third() {
        return onward().second();
    }

    public double total() {
        return Math.abs(first()) + onward().total();
    }

    public double duration() {
        return new Hohmann(from, via).duration() + onward().duration();
    }

    /** The direct transfer that this one competes with. */
    public Hohmann direct() {
        return new Hohmann(from, radius);
    }

    private Hohmann onward() {
        return new Hohmann(Apsis.towards(from.body(), via, from.radius()), radius);
    }
}
