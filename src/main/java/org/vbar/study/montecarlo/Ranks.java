package org.vbar.study.montecarlo;

import java.util.Arrays;

/** Exact order statistics in fixed memory: a radix selection, which settles one byte of each answer at each pass. */
final class Ranks {
    private static final int DIGITS = 1 << Byte.SIZE;

    private Ranks() {}

    /** The values that would stand at these places, from zero, if the series were sorted. */
    static double[] select(Series series, long[] places) {
        long[] known = new long[places.length];
        long[] left = places.clone();
        for (int bits = Long.SIZE - Byte.SIZE; bits >= 0; bits -= Byte.SIZE) {
            int shift = bits;
            long[] prefixes = Arrays.stream(known).distinct().sorted().toArray();
            long[][] counts = new long[prefixes.length][DIGITS];
            series.forEach(value -> {
                long head = key(value) >>> shift;
                int prefix = Arrays.binarySearch(prefixes, head >>> Byte.SIZE);
                if (prefix >= 0) {
                    counts[prefix][(int) (head & (DIGITS - 1))]++;
                }
            });
            for (int i = 0; i < places.length; i++) {
                long[] row = counts[Arrays.binarySearch(prefixes, known[i])];
                int digit = 0;
                while (left[i] >= row[digit]) {
                    left[i] -= row[digit++];
                }
                known[i] = (known[i] << Byte.SIZE) | digit;
            }
        }
        return Arrays.stream(known).mapToDouble(Ranks::value).toArray();
    }

    /** Keys, taken as unsigned, are in the order of their values. */
    private static long key(double value) {
        long bits = Double.doubleToRawLongBits(value);
        return bits < 0 ? ~bits : bits ^ Long.MIN_VALUE;
    }

    private static double value(long key) {
        return Double.longBitsToDouble(key < 0 ? key ^ Long.MIN_VALUE : ~key);
    }
}
