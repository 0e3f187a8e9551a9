package org.vbar.launch;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/**
 * Steps through liftoffs to find where a condition on them starts or stops holding. Where the phase angle passes zero
 * the plane aimed at jumps by a lap's regression and the arrival by a lap's chase, so those moments are always tried.
 *
 * @param floor the lowest altitude at which the chaser may wait for the target
 */
record LiftoffScan(Launch launch, Propagator propagator, Trajectory target, double floor) {
    /** In seconds. */
    private static final double TOLERANCE = 0.01;

    /** How far the target may move in a step, in radians. */
    private static final double STRIDE = 0.25;

    /** The longest step, in seconds: a little turn of the Earth. */
    private static final double LONGEST_STEP = 300;

    private Liftoff at(double time) {
        return of(launch.geometry(propagator, target, time));
    }

    Liftoff of(AscentGeometry geometry) {
        EarliestArrival arrival = EarliestArrival.of(launch.cutoff(geometry), target, floor);
        return new Liftoff(geometry, arrival.gaining(geometry.gain()), arrival.quickestGain());
    }

    /** The liftoffs to try between two times, some stops among them: one list for each span that the target flies. */
    List<List<Liftoff>> through(double from, double to, List<Double> stops) {
        List<List<Liftoff>> spans = new ArrayList<>();
        double time = from;
        while (time < to) {
            List<Liftoff> tries = new ArrayList<>();
            try {
                tries.add(at(time));
                spans.add(tries);
                while (time < to) {
                    double now = time;
                    tries.addAll(step(
                            tries.get(tries.size() - 1),
                            stops.stream()
                                    .filter(stop -> stop > now)
                                    .findFirst()
                                    .orElse(to)));
                    time = tries.get(tries.size() - 1).time();
                }
            } catch (TrajectoryEndException end) {
                time += LONGEST_STEP;
            }
        }
        return spans;
    }

    /** The liftoffs to try in one step from a liftoff towards a time, in that order. */
    private List<Liftoff> step(Liftoff from, double towards) {
        double longest = Math.min(
                LONGEST_STEP,
                STRIDE / target.at(from.time() + launch.ascent().time()).angularRate());
        Liftoff next = at(
                Math.abs(towards - from.time()) <= longest
                        ? towards
                        : from.time() + Math.copySign(longest, towards - from.time()));
        List<Liftoff> tries = new ArrayList<>(List.of(next));
        for (ToDoubleFunction<Liftoff> angle : List.<ToDoubleFunction<Liftoff>>of(
                each -> each.geometry().phase(), each -> each.geometry().phase() - each.quickestGain())) {
            ToDoubleFunction<Liftoff> signed = each -> Math.IEEEremainder(angle.applyAsDouble(each), 2 * Math.PI);
            double first = signed.applyAsDouble(from);
            if (first * signed.applyAsDouble(next) < 0 && Math.abs(first) < Math.PI / 2) {
                // Clear of the jump on either side, so that a time which is printed and read back stays on its side.
                double zero = edge(from, next, each -> first * signed.applyAsDouble(each) > 0)
                        .time();
                Stream.of(zero - 2 * TOLERANCE, zero + 2 * TOLERANCE)
                        .filter(time -> (time - from.time()) * (next.time() - time) > 0)
                        .map(this::at)
                        .forEach(tries::add);
            }
        }
        tries.sort(Comparator.comparingDouble(each -> Math.abs(each.time() - from.time())));
        return tries;
    }

    /** The last liftoff that passes a test, between one that does and one that does not. */
    private Liftoff edge(Liftoff inside, Liftoff outside, Predicate<Liftoff> test) {
        Liftoff in = inside;
        double out = outside.time();
        // Never into a jump: the tries on its two sides are this far apart.
        if (Math.abs(out - in.time()) < 5 * TOLERANCE) {
            return in;
        }
        while (Math.abs(out - in.time()) > TOLERANCE) {
            Liftoff middle = at((in.time() + out) / 2);
            if (test.test(middle)) {
                in = middle;
            } else {
                out = middle.time();
            }
        }
        return in;
    }

    /** The unbroken stretch about a liftoff that passes a test, in order, up to so many seconds either way. */
    List<Liftoff> around(Liftoff middle, double reach, Predicate<Liftoff> test) {
        List<Liftoff> stretch = new ArrayList<>(outwards(middle, middle.time() - reach, test));
        Collections.reverse(stretch);
        stretch.add(middle);
        stretch.addAll(outwards(middle, middle.time() + reach, test));
        return stretch;
    }

    private List<Liftoff> outwards(Liftoff start, double limit, Predicate<Liftoff> test) {
        List<Liftoff> passed = new ArrayList<>();
        Liftoff last = start;
        try {
            while (last.time() != limit) {
                for (Liftoff next : step(last, limit)) {
                    if (!test.test(next)) {
                        passed.add(edge(last, next, test));
                        return passed;
                    }
                    passed.add(next);
                    last = next;
                }
            }
            return passed;
        } catch (TrajectoryEndException end) {
            // A window goes no further than the target flies.
            return passed;
        }
    }

    /** Each unbroken stretch that passes a test, with its edges, among liftoffs that are in order. */
    List<List<Liftoff>> stretches(List<Liftoff> tries, Predicate<Liftoff> test) {
        List<List<Liftoff>> stretches = new ArrayList<>();
        List<Liftoff> open = new ArrayList<>();
        for (int i = 0; i < tries.size(); i++) {
            Liftoff each = tries.get(i);
            if (test.test(each)) {
                if (open.isEmpty()) {
                    stretches.add(open);
                    if (i > 0) {
                        open.add(edge(each, tries.get(i - 1), test));
                    }
                }
                open.add(each);
            } else if (!open.isEmpty()) {
                open.add(edge(tries.get(i - 1), each, test));
                open = new ArrayList<>();
            }
        }
        return stretches;
    }
}
