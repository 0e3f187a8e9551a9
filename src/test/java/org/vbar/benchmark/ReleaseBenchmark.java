package org.vbar.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vbar.environment.Almanac;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.safety.RuleVerdict;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.study.montecarlo.Sampler;

/**
 * This build beside release 0.1.0, in turns. A sample of three scenarios is timed warm, on one thread, by that thread's
 * CPU time; the whole command for 1000 samples of STS-120 by the clock, through each one's own launcher.
 *
 * <p>Arguments: a built checkout of the release, which is otherwise built from the history, and the number of rounds.
 */
public final class ReleaseBenchmark {

    private static final List<String> SCENARIOS = List.of("sts-120", "cargo-berthing", "sts-120-docking");
    private static final long SEED = 1;

    /** For each round that is to follow. */
    private static final double WARM_UP_SECONDS = 2;

    /** Short, so that both builds meet the same load. */
    private static final double TURN_SECONDS = 1;

    /** Whether a sample failed, and the safety rules that it broke. */
    record Verdicts(boolean failed, List<String> broken) {}

    private ReleaseBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException, ReflectiveOperationException {
        Release release = args.length > 0 ? Release.of(Path.of(args[0])) : Release.built();
        int rounds = args.length > 1 ? Integer.parseInt(args[1]) : 7;
        print(
                "%-34s %9s %9s %7s %15s",
                "Medians of " + rounds + " rounds", Release.VERSION, "now", "ratio", "least to most");
        List<String> agreements = new ArrayList<>();
        for (String name : SCENARIOS) {
            Path file = Path.of("scenarios", name + ".yaml");
            Sampler sampler = Sampler.of(
                    Mission.of(ScenarioReader.read(file, List.of(), Almanac.builtIn()), PropagatorKind.FAST));
            Samples then = new Samples(release.sampler(file, SEED));
            Samples now = new Samples(index -> verdicts(sampler.fly(SEED, index)));
            then.time(rounds * WARM_UP_SECONDS);
            now.time(rounds * WARM_UP_SECONDS);
            compare(
                    "A sample of " + name + " (ms)",
                    rounds,
                    () -> 1e3 * then.time(TURN_SECONDS),
                    () -> 1e3 * now.time(TURN_SECONDS));
            agreements.add(name + ": " + agreement(then.verdicts, now.verdicts));
        }
        // The release's launcher records its classes at its first start.
        command(release.checkout());
        compare(
                "1000 of sts-120, whole command (s)",
                rounds,
                () -> command(release.checkout()),
                () -> command(Path.of(".")));
        agreements.forEach(System.out::println);
    }

    private static Verdicts verdicts(FlightLog log) {
        return new Verdicts(
                log.failure().isPresent(),
                log.safety().stream()
                        .flatMap(safety -> safety.verdicts().stream())
                        .filter(RuleVerdict::broken)
                        .map(verdict -> verdict.rule().name())
                        .toList());
    }

    private static String agreement(List<Verdicts> then, List<Verdicts> now) {
        int both = Math.min(then.size(), now.size());
        List<Integer> differing = IntStream.range(0, both)
                .filter(index -> !then.get(index).equals(now.get(index)))
                .boxed()
                .toList();
        long failed = then.stream().limit(both).filter(Verdicts::failed).count();
        return "the verdicts agree in %d of %d samples, of which %d failed in the release"
                        .formatted(both - differing.size(), both, failed)
                + differing.stream()
                        .limit(5)
                        .map(index -> "%n  sample %d: %s, now %s".formatted(index, then.get(index), now.get(index)))
                        .collect(Collectors.joining());
    }

    private static void compare(String what, int rounds, DoubleSupplier then, DoubleSupplier now) {
        double[][] times = new double[3][rounds];
        for (int round = 0; round < rounds; round++) {
            times[0][round] = then.getAsDouble();
            times[1][round] = now.getAsDouble();
            times[2][round] = times[0][round] / times[1][round];
        }
        Arrays.stream(times).forEach(Arrays::sort);
        print(
                "%-34s %9.2f %9.2f %7.1f %7.1f to %4.1f",
                what,
                times[0][rounds / 2],
                times[1][rounds / 2],
                times[2][rounds / 2],
                times[2][0],
                times[2][rounds - 1]);
    }

    /** In seconds by the clock. */
    private static double command(Path checkout) {
        long start = System.nanoTime();
        try (StudyProcess study = new StudyProcess(
                checkout,
                "2g",
                ProcessBuilder.Redirect.DISCARD,
                "montecarlo",
                "scenarios/sts-120.yaml",
                "--samples",
                "1000")) {
            int status = study.process().onExit().join().exitValue();
            if (status != 0) {
                throw new IllegalStateException("the study ended with status " + status + " in " + checkout);
            }
            return (System.nanoTime() - start) / 1e9;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** Flies one build's samples in order, and keeps their verdicts. */
    private static final class Samples {
        private final LongFunction<Verdicts> sampler;
        private final List<Verdicts> verdicts = new ArrayList<>();

        Samples(LongFunction<Verdicts> sampler) {
            this.sampler = sampler;
        }

        /** Flies for at least so long, and returns the CPU seconds of one sample. */
        double time(double seconds) {
            ThreadMXBean clock = ManagementFactory.getThreadMXBean();
            int before = verdicts.size();
            long start = clock.getCurrentThreadCpuTime();
            double spent;
            do {
                verdicts.add(sampler.apply(verdicts.size()));
                spent = (clock.getCurrentThreadCpuTime() - start) / 1e9;
            } while (spent < seconds);
            return spent / (verdicts.size() - before);
        }
    }
}
