package org.vbar.dispersion;

import org.hipparchus.util.FastMath;

/**
 * SplitMix64 (Steele, Lea and Flood, 2014). A sample opens dozens of streams for a few numbers each, which rules out
 * generators with a large state; and the JDK does not promise the numbers of its own from one release to the next.
 */
final class SplitMix implements RandomStream {
    static final long STRIDE = 0x9e3779b97f4a7c15L;

    private long state;

    SplitMix(long state) {
        this.state = state;
    }

    @Override
    public double uniform() {
        state += STRIDE;
        return ((scramble(state) >>> 12) + 0.5) * 0x1p-52;
    }

    /** By Box and Muller. */
    @Override
    public double normal() {
        return Math.sqrt(-2 * FastMath.log(uniform())) * FastMath.cos(2 * Math.PI * uniform());
    }

    static long scramble(long word) {
        long z = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
