package org.vbar.dispersion;

/** The random numbers of one error, in order. */
public interface RandomStream {
    /** Between zero and one, and never either. */
    double uniform();

    /** With mean zero and sigma one. */
    double normal();
}
