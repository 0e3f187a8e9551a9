package org.vbar.study.montecarlo;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.vbar.dispersion.Draws;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Plan;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.FlownStep;
import org.vbar.study.JobRunner;

/**
 * The relative paths of some samples, to be drawn. Every path has its points at the same fractions of the way from
 * each step to the next, so that points of one number can be compared.
 *
 * @param stations the start, and each step that the nominal flight reached
 */
public record Bundle(List<Station> stations, Curve nominal, List<Curve> samples) {
    private static final int POINTS = 900;
    private static final int FEWEST_A_LEG = 16;
    private static final int MOST_A_LEG = 200;
    private static final double POINTS_A_REVOLUTION = 40;

    /** Where a step comes among the points. */
    public record Station(String name, int point) {}

    /** One flight, as far as it got. */
    public record Curve(long index, boolean failed, List<Double> times, List<LocalVector> positions) {}

    static Bundle of(MonteCarloStudy study, List<Long> indices, JobRunner jobs) {
        return of(study, indices, index -> new Draws(study.order().seed(), index), jobs);
    }

    /** Of any flights, by their numbers. */
    public static Bundle of(MonteCarloStudy study, List<Long> indices, LongFunction<Draws> draws, JobRunner jobs) {
        FlightLog nominal = study.sampler().nominal();
        int[] points = pointsByLeg(nominal);
        List<Station> stations = new ArrayList<>(List.of(new Station(Plan.START, 0)));
        for (int leg = 0; leg < nominal.steps().size(); leg++) {
            stations.add(new Station(
                    nominal.steps().get(leg).step().name(), stations.get(leg).point() + points[leg]));
        }
        return new Bundle(
                List.copyOf(stations), curve(-1, nominal, points), jobs.collect("Tracing", indices.size(), number -> {
                    long index = indices.get((int) number);
                    return curve(index, study.sampler().fly(draws.apply(index)), points);
                }));
    }

    private static List<Double> joints(FlightLog log) {
        Stream<Double> steps = log.steps().stream().map(FlownStep::time).map(time -> Math.min(time, log.end()));
        return Stream.concat(Stream.concat(Stream.of(log.start()), steps), Stream.of(log.end()))
                .toList();
    }

    private static int[] pointsByLeg(FlightLog nominal) {
        List<Double> joints = joints(nominal);
        double pace = POINTS_A_REVOLUTION / nominal.target().at(nominal.start()).period();
        double most = Math.max(MOST_A_LEG, POINTS / (joints.size() - 1.0));
        double[] wanted = new double[joints.size() - 1];
        double sum = 0;
        for (int leg = 0; leg < wanted.length; leg++) {
            wanted[leg] = Math.max(FEWEST_A_LEG, Math.min(most, pace * (joints.get(leg + 1) - joints.get(leg))));
            sum += wanted[leg];
        }
        int[] points = new int[wanted.length];
        for (int leg = 0; leg < wanted.length; leg++) {
            points[leg] = (int) Math.ceil(wanted[leg] * Math.min(1, POINTS / sum));
        }
        return points;
    }

    private static Curve curve(long index, FlightLog log, int[] points) {
        List<Double> joints = joints(log);
        int legs = Math.min(points.length, joints.size() - 1);
        List<Double> times = new ArrayList<>();
        for (int leg = 0; leg < legs; leg++) {
            for (int point = 0; point < points[leg]; point++) {
                times.add(joints.get(leg) + (joints.get(leg + 1) - joints.get(leg)) * point / points[leg]);
            }
        }
        times.add(joints.get(legs));
        return new Curve(
                index,
                log.failure().isPresent(),
                List.copyOf(times),
                times.stream().map(time -> log.relative(time).position()).toList());
    }
}
