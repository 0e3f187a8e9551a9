package org.vbar.propagation.fast;

/** A vector that is written in place, so that the inner loops allocate nothing. */
final class Triple {
    double x;
    double y;
    double z;

    void set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
    }

    void add(double dx, double dy, double dz) {
        x += dx;
        y += dy;
        z += dz;
    }
}
