package org.vbar.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.Supplier;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.environment.Almanac;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.TestFlight;
import org.vbar.simulation.PropagatorKind;

/** Prints two tables of the manual: each engine's error and noise, and what one coast costs, on one thread. */
public final class EngineBenchmark {
    private static final double MISSION = 44 * 3600;
    private static final double TWO_DAYS = 48 * 3600;
    private static final int ROUNDS = 5;

    private EngineBenchmark() {}

    public static void main(String[] args) {
        print("| Flight | Orekit: error | Orekit: noise | Fast: from Orekit | Fast: noise |");
        for (TestFlight flight : TestFlight.values()) {
            Propagator orekit = flight.orekit();
            Propagator fast = TestFlight.propagator(PropagatorKind.FAST, flight.environment);
            print(
                    "| %s | %.3f | %.3f | %.1f | %.3f |",
                    flight,
                    gap(flight, orekit, flight.orekit().refined(3), TWO_DAYS),
                    noise(flight, orekit),
                    gap(flight, orekit, fast, MISSION),
                    noise(flight, fast));
        }
        TestFlight flight = TestFlight.STATION;
        StockOrekit stock = new StockOrekit(Almanac.builtIn(), flight.environment, TestFlight.EPOCH);
        Propagator orekit = flight.orekit();
        Propagator fast = TestFlight.propagator(PropagatorKind.FAST, flight.environment);
        double[] best = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int round = 0; round < ROUNDS; round++) {
            best[0] = Math.min(best[0], millis(() -> stock.coast(flight.start, flight.surfaces, MISSION)));
            best[1] = Math.min(
                    best[1],
                    millis(() -> orekit.coast(flight.start, flight.surfaces).at(MISSION)));
            best[2] = Math.min(
                    best[2],
                    millis(() -> fast.coast(flight.start, flight.surfaces).at(MISSION)));
            best[3] = Math.min(best[3], millis(() -> mixture(fast, flight)));
        }
        print("%nA 44-hour coast of the station, the best of %d rounds in turn:", ROUNDS);
        String[] names = {"Stock Orekit", "orekit", "fast"};
        for (int i = 0; i < names.length; i++) {
            print("| %s | %.3f ms | %.1f |", names[i], best[i], best[0] / best[i]);
        }
        print(
                "%nEight such coasts and 100 short ones on fast: %.2f ms, 1/%.0f of two stock coasts",
                best[3], 2 * best[0] / best[3]);
    }

    /** About what the guidance of one closed-loop sample asks of an engine. */
    private static State mixture(Propagator propagator, TestFlight flight) {
        State end = flight.start;
        for (int i = 0; i < 108; i++) {
            end = propagator
                    .coast(flight.nudged(1e-9 * end.speed()), flight.surfaces)
                    .at(i < 100 ? 36.0 * (i + 1) : MISSION);
        }
        return end;
    }

    private static double gap(TestFlight flight, Propagator one, Propagator other, double time) {
        return end(one, flight.start, flight, time).distance(end(other, flight.start, flight, time));
    }

    /** The largest third difference of the end over starts 1 mm/s apart; a jump counts there twice. */
    private static double noise(TestFlight flight, Propagator propagator) {
        Vector3D[] ends = new Vector3D[8];
        double largest = 0;
        for (int i = 0; i < ends.length; i++) {
            ends[i] = end(propagator, flight.nudged(i * 1e-3), flight, TWO_DAYS);
            if (i >= 3) {
                Vector3D third = new Vector3D(1, ends[i], -3, ends[i - 1], 3, ends[i - 2], -1, ends[i - 3]);
                largest = Math.max(largest, third.getNorm() / 2);
            }
        }
        return largest;
    }

    private static Vector3D end(Propagator propagator, State start, TestFlight flight, double time) {
        return propagator.coast(start, flight.surfaces).at(time).position();
    }

    /** The mean CPU time of a flight that is repeated for a second. */
    private static double millis(Supplier<State> flight) {
        var clock = ManagementFactory.getThreadMXBean();
        long start = clock.getCurrentThreadCpuTime();
        int count = 0;
        while (clock.getCurrentThreadCpuTime() - start < 1e9 && flight.get().mass() > 0) {
            count++;
        }
        return (clock.getCurrentThreadCpuTime() - start) / 1e6 / count;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
