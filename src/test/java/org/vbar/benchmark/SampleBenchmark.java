package org.vbar.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.orbit.State;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;

/**
 * The cost of one sample: (A) stock Orekit coasting both vehicles for the mission's length, (B) a whole closed-loop
 * sample on the fast engine, (C) the same on the Orekit engine. Warm, on one thread, in turns, by that thread's CPU time.
 *
 * <p>Arguments: a scenario, the number of rounds, and settings as for {@code --set}. With no rounds, only B is timed,
 * for a profiler.
 */
public final class SampleBenchmark {
    private static final long SEED = 1;
    private static final double WARM_UP_SECONDS = 8;
    private static final double TURN_SECONDS = 0.7;

    private SampleBenchmark() {}

    public static void main(String[] args) {
        Path file = Path.of(args.length > 0 ? args[0] : "scenarios/sts-120.yaml");
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 7;
        List<String> settings = Arrays.stream(args).skip(2).toList();
        Scenario scenario = ScenarioReader.read(file, settings, Almanac.builtIn());
        Sampler fast = Sampler.of(Mission.of(scenario, PropagatorKind.FAST));
        Timer b = new Timer(index -> succeeded(fast.fly(SEED, index)));
        System.out.println(
                scenario.name() + ", dispersed in " + scenario.dispersions().sources());
        b.time(WARM_UP_SECONDS);
        if (rounds == 0) {
            print("B %.3f ms", 1e3 * b.time(WARM_UP_SECONDS));
            return;
        }
        Sampler orekit = fast.inFull(Mission.of(scenario, PropagatorKind.OREKIT));
        Timer a = new Timer(stockCoasts(scenario, fast.nominal()));
        Timer c = new Timer(index -> succeeded(orekit.fly(SEED, index)));
        a.time(WARM_UP_SECONDS);
        c.time(WARM_UP_SECONDS);
        double[][] times = new double[5][rounds];
        for (int round = 0; round < rounds; round++) {
            times[0][round] = 1e3 * a.time(TURN_SECONDS);
            times[1][round] = 1e3 * b.time(TURN_SECONDS);
            times[2][round] = 1e3 * c.time(TURN_SECONDS);
            times[3][round] = times[0][round] / times[1][round];
            times[4][round] = times[2][round] / times[1][round];
        }
        String[] names = {
            "A  stock Orekit, two coasts (ms)",
            "B  a sample, fast engine (ms)",
            "C  a sample, Orekit engine (ms)",
            "A/B",
            "C/B"
        };
        print("%-34s %9s %9s %9s   of %d rounds", "", "median", "least", "most", rounds);
        for (int row = 0; row < names.length; row++) {
            double[] sorted = Arrays.stream(times[row]).sorted().toArray();
            print("%-34s %9.2f %9.2f %9.2f", names[row], sorted[rounds / 2], sorted[0], sorted[rounds - 1]);
        }
        print("Failed: %d of the %d fast samples", b.failures, b.runs);
        agreement(fast, orekit, rounds);
    }

    /** The chaser coasts from the end of its first burn, since the orbit at a launch's cutoff may meet the ground. */
    private static Work stockCoasts(Scenario scenario, FlightLog nominal) {
        StockOrekit stock = new StockOrekit(scenario.almanac(), scenario.environment(), scenario.epoch());
        double length = nominal.end() - nominal.start();
        boolean launched = nominal.start() > 0 && !nominal.steps().isEmpty();
        State chaser = nominal.chaser().at(launched ? nominal.steps().get(0).end() : nominal.start());
        State target = nominal.target().at(nominal.start());
        return index -> stock.coast(chaser, scenario.chaser().surfaces(), length)
                        .isBound()
                & stock.coast(target, scenario.target().surfaces(), length).isBound();
    }

    private static void agreement(Sampler fast, Sampler orekit, int samples) {
        double burn = 0;
        double total = 0;
        double arrival = 0;
        for (int index = 0; index < samples; index++) {
            FlightLog one = fast.fly(SEED, index);
            FlightLog other = orekit.fly(SEED, index);
            for (int step = 0; step < Math.min(one.steps().size(), other.steps().size()); step++) {
                burn = Math.max(
                        burn,
                        Math.abs(one.steps().get(step).dv()
                                - other.steps().get(step).dv()));
            }
            total = Math.max(total, Math.abs(one.totalDv() / other.totalDv() - 1));
            arrival = Math.max(
                    arrival,
                    one.relative(one.end())
                            .position()
                            .minus(other.relative(other.end()).position())
                            .norm());
        }
        print(
                "Largest difference between the engines in %d samples: %.5f m/s on a burn, %.5f %% on the total, %.3f m at arrival",
                samples, burn, 100 * total, arrival);
    }

    private static boolean succeeded(FlightLog log) {
        return log.failure().isEmpty();
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private interface Work {
        boolean run(long index);
    }

    /** Every run is a new sample. */
    private static final class Timer {
        private final Work work;
        private long runs;
        private long failures;

        Timer(Work work) {
            this.work = work;
        }

        /** Runs for at least so long, and returns the CPU seconds of one run. */
        double time(double seconds) {
            long before = runs;
            double start = cpu();
            do {
                failures += work.run(runs++) ? 0 : 1;
            } while (cpu() - start < seconds);
            return (cpu() - start) / (runs - before);
        }

        private static double cpu() {
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
        }
    }
}
