package org.vbar.propagation;

import java.util.function.DoubleUnaryOperator;

/**
 * A coast that was not integrated, and is good only for ruling things out.
 *
 * @param error about the most that its position can be off by a time, in metres
 */
public record RoughCoast(Trajectory flight, DoubleUnaryOperator error) {}
