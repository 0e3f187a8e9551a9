package org.vbar.environment;

/** The frames that a state may be given in. */
public enum FrameName {
    EME2000,
    GCRF,
    /** True of date, by the IAU 1976 precession and 1980 nutation. */
    TOD,
    TEME,
    ITRF
}
