package org.vbar.input.orbits;

/** What an orbit file says of one object. */
public sealed interface GivenOrbit permits ElementSet, StateVector, Ephemeris {}
