package org.vbar.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vbar.input.orbits.Samples.ALMANAC;
import static org.vbar.input.orbits.Samples.EPOCH;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.utils.PVCoordinates;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;
import org.vbar.propagation.Propagator;
import org.vbar.propagation.Trajectory;
import org.vbar.simulation.PropagatorKind;
import org.vbar.units.Dimension;
import org.vbar.units.Quantities;

/** Seeded ephemerides with steps from 0.05 s to 300 s in any order, against the flights that they were written from. */
class InterpolationTest {
    private static final int ROWS = 40;

    private enum Marking {
        NO_BURN,
        NEW_SEGMENT,
        SHORT_STEP
    }

    /** The error between the rows, and what the reader said of it. */
    private record Followed(double position, double velocity, Optional<String> doubt) {}

    private final Random random = new Random(15);

    @TempDir
    Path folder;

    /** By Orekit's elements, which share no code with the reader. */
    private static Trajectory conic(State from) {
        KeplerianOrbit orbit = new KeplerianOrbit(
                new PVCoordinates(from.position(), from.velocity()),
                ALMANAC.eme2000(),
                EPOCH,
                from.body().mu());
        return time -> {
            PVCoordinates pv = orbit.shiftedBy(time - from.time()).getPVCoordinates();
            return from.moved(time, pv.getPosition(), pv.getVelocity());
        };
    }

    /** Shortly before a low perigee, where the motion is hardest to follow. */
    private State start(double eccentricity) {
        double perigee = 6700e3 + 500e3 * random.nextDouble();
        PVCoordinates pv = new KeplerianOrbit(
                        perigee / (1 - eccentricity),
                        eccentricity,
                        Math.PI * random.nextDouble(),
                        6 * random.nextDouble(),
                        6 * random.nextDouble(),
                        -1,
                        PositionAngleType.TRUE,
                        ALMANAC.eme2000(),
                        EPOCH,
                        CentralBody.EARTH.mu())
                .getPVCoordinates();
        return new State(0, pv.getPosition(), pv.getVelocity(), 1, CentralBody.EARTH);
    }

    private double step(double longest) {
        return switch (random.nextInt(4)) {
            case 0 -> 0.05;
            case 1 -> longest;
            default -> Math.rint(50 * Math.pow(longest / 0.05, random.nextDouble())) / 1000;
        };
    }

    private Followed follow(
            State start, Function<State, Trajectory> flight, Marking marking, double longest, int decimals) {
        TreeMap<Double, Trajectory> truth = new TreeMap<>(Map.of(0.0, flight.apply(start)));
        List<List<State>> segments = new ArrayList<>(List.of(new ArrayList<>(List.of(start))));
        List<Double> probes = new ArrayList<>();
        int burnRow = marking == Marking.NO_BURN ? -1 : random.nextInt(ROWS - 1);
        double time = 0;
        for (int row = 0; row < ROWS; row++) {
            if (row == burnRow) {
                double mark = marking == Marking.SHORT_STEP ? 0.05 * (1 + random.nextInt(20)) : 0;
                State before = truth.lastEntry().getValue().at(time + mark * random.nextDouble());
                truth.put(
                        before.time(),
                        flight.apply(before.withVelocity(before.velocity()
                                .add(
                                        Math.pow(10, 3 * random.nextDouble() - 1),
                                        before.velocity().normalize()))));
                time += mark;
                if (marking == Marking.NEW_SEGMENT) {
                    segments.add(new ArrayList<>());
                }
            } else {
                double step = step(longest);
                for (double share : new double[] {0.2, 0.5, 0.8}) {
                    probes.add(time + share * step);
                }
                time += step;
            }
            segments.get(segments.size() - 1).add(truth.lastEntry().getValue().at(time));
        }
        Ephemeris read = (Ephemeris) Samples.read(folder, Samples.oem(segments, decimals));
        Trajectory followed = read.trajectory(1);
        Function<Double, State> wanted =
                probe -> truth.floorEntry(probe).getValue().at(probe);
        return new Followed(
                probes.stream()
                        .mapToDouble(t -> followed.at(t)
                                .position()
                                .distance(wanted.apply(t).position()))
                        .max()
                        .orElseThrow(),
                probes.stream()
                        .mapToDouble(t -> followed.at(t)
                                .velocity()
                                .distance(wanted.apply(t).velocity()))
                        .max()
                        .orElseThrow(),
                read.doubt(0, time));
    }

    private static Function<State, Trajectory> perturbed(int degree, int order) {
        Propagator orekit =
                PropagatorKind.OREKIT.create(ALMANAC, Environment.DEFAULT.gravityAlone(degree, order), EPOCH);
        return state -> orekit.coast(state, Surfaces.POINT);
    }

    /** A field of degree 6 is none of those that the reader tries. */
    @ParameterizedTest
    @EnumSource
    void millimetreRowsAreFollowedWithinAMetreAndACentimetreASecond(Marking marking) {
        for (Function<State, Trajectory> flight : List.<Function<State, Trajectory>>of(
                InterpolationTest::conic, InterpolationTest::conic, perturbed(6, 6), perturbed(8, 8))) {
            for (double eccentricity : new double[] {1e-6, 0.1, 0.73}) {
                Followed followed = follow(start(eccentricity), flight, marking, 300, 6);
                assertThat(followed.position()).isLessThan(1);
                assertThat(followed.velocity()).isLessThan(0.01);
                assertThat(followed.doubt()).isEmpty();
            }
        }
    }

    /** With 3 decimals of a kilometre, a row is itself up to 0.87 m and 0.87 m/s off. */
    @ParameterizedTest
    @CsvSource({"300, 4", "300, 3", "60, 2", "1500, 6", "9000, 6", "9000, 9"})
    void coarseOrSparseRowsAreFollowedWellOrWarnedOfWithTheSize(double longest, int decimals) {
        for (double eccentricity : new double[] {1e-6, 0.1, 0.73}) {
            Followed followed = follow(start(eccentricity), perturbed(6, 6), Marking.NO_BURN, longest, decimals);
            Matcher size = Pattern.compile("off by (\\S+ k?m)")
                    .matcher(followed.doubt().orElse(""));
            double stated = size.find() ? Quantities.parse(size.group(1), Dimension.LENGTH) : 1;
            assertThat(followed.position())
                    .as(followed.toString())
                    .isLessThan(3 * Math.max(stated, Math.pow(10, 3 - decimals)));
        }
    }

    /** An impulse in mid-step leaves the rows on either side as a steady thrust would, and an eighth of dv times the step between. */
    @Test
    void aBurnThatNoRowMarksIsWarnedOf() {
        State start = start(1e-6);
        State before = conic(start).at(330);
        Trajectory after = conic(
                before.withVelocity(before.velocity().add(2, before.velocity().normalize())));
        List<State> rows = IntStream.range(0, 12)
                .mapToObj(i -> (i < 6 ? conic(start) : after).at(60 * i))
                .toList();
        Ephemeris read = (Ephemeris) Samples.read(folder, Samples.oem(List.of(rows), 9));
        assertThat(read.doubt(0, 660).orElseThrow())
                .contains("off by 15 m and 1 m/s", "14:05:00Z and 2026-05-16T14:06:00Z", "changes by 2 m/s");
        assertThat(read.doubt(360, 660)).isEmpty();
    }
}
