package org.vbar.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vbar.input.orbits.Ephemeris;
import org.vbar.input.orbits.FileContext;
import org.vbar.input.orbits.OrbitFile;
import org.vbar.input.orbits.Samples;
import org.vbar.orbit.CentralBody;

/** The time and the memory that loading and checking an OEM takes, for each of its megabytes, at sizes up to the limit. */
public final class EphemerisBenchmark {
    private static final int ROWS_PER_MEGABYTE = 8800;

    private EphemerisBenchmark() {}

    /** The argument is the step in seconds. */
    public static void main(String[] args) throws IOException {
        double step = args.length > 0 ? Double.parseDouble(args[0]) : 10;
        Path file = Files.createTempFile("vbar", ".oem");
        try {
            // The first size only warms the JVM up.
            for (int megabytes : new int[] {5, 10, 30, 98}) {
                write(file, megabytes * ROWS_PER_MEGABYTE, step);
                measure(file);
            }
        } finally {
            Files.delete(file);
        }
    }

    private static void write(Path file, int rows, double step) throws IOException {
        Files.writeString(
                file,
                Samples.oem(
                        List.of(IntStream.range(0, rows)
                                .mapToObj(row -> Samples.circle(Samples.BURN_TIME + row * step))
                                .toList()),
                        9));
    }

    private static void measure(Path file) throws IOException {
        long before = heap();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Ephemeris read = (Ephemeris) OrbitFile.read(
                        file, new FileContext(Samples.ALMANAC, Samples.EPOCH, CentralBody.EARTH, System.err::println))
                .choose(Optional.empty(), 0)
                .orbit();
        read.doubt(read.start(), read.stop()).ifPresent(System.err::println);
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        double kept = heap() - before;
        double size = Files.size(file);
        System.out.println(String.format(
                Locale.ROOT,
                "%5.1f MB: %5.2f s of CPU, %.3f s a MB; keeps %.2f times its size; %s",
                size / 1e6,
                seconds,
                seconds / size * 1e6,
                kept / size,
                read.extent()));
    }

    private static long heap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
