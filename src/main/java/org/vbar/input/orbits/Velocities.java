package org.vbar.input.orbits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.analysis.interpolation.HermiteInterpolator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.State;
import org.vbar.propagation.Trajectory;
import org.vbar.propagation.TrajectoryEndException;

/** The velocities of a table that gives only positions: at each row, that of the coast which best meets the rows around it. */
final class Velocities {
    private static final int NEIGHBOURS = 8;
    private static final int MAX_ITERATIONS = 8;

    /** In m/s. What is left after a correction of this size is a small part of it. */
    private static final double CLOSE_ENOUGH = 1e-3;

    /** Rows nearer than this, in seconds, would turn their rounding into speed. */
    private static final double NEAREST = 10;

    /** In radians of orbit. A polynomial does not follow the departure from a coast any further. */
    private static final double REACH = 2.5;

    private Velocities() {}

    /** A first guess, from the nearest neighbour of each row. There must be two rows or more. */
    static Segment guessed(Segment segment) {
        return mapped(segment, index -> {
            State row = segment.rows().get(index);
            State other = neighbours(segment, index).get(0);
            double rate = row.body().circularSpeed(row.radius()) / row.radius();
            double angle = rate * (other.time() - row.time());
            return row.withVelocity(
                    other.position().subtract(Math.cos(angle), row.position()).scalarMultiply(rate / Math.sin(angle)));
        });
    }

    static Segment refined(Segment segment, Coasts coasts) {
        return mapped(segment, index -> refined(segment.rows().get(index), neighbours(segment, index), coasts));
    }

    private static Segment mapped(Segment segment, IntFunction<State> row) {
        return new Segment(
                IntStream.range(0, segment.rows().size()).mapToObj(row).toList(), segment.start(), segment.stop());
    }

    private static State refined(State guess, List<State> neighbours, Coasts coasts) {
        double farthest = neighbours.get(neighbours.size() - 1).time();
        State row = guess;
        for (int i = 0; i < MAX_ITERATIONS && Plausibility.objection(row).isEmpty(); i++) {
            HermiteInterpolator departure = new HermiteInterpolator();
            departure.addSamplePoint(0, Vector3D.ZERO.toArray());
            try {
                Trajectory coast = coasts.through(row, farthest);
                for (State other : neighbours) {
                    departure.addSamplePoint(
                            other.time() - row.time(),
                            other.position()
                                    .subtract(coast.at(other.time()).position())
                                    .toArray());
                }
            } catch (TrajectoryEndException intoTheGround) {
                return row;
            }
            Vector3D correction = new Vector3D(departure.derivatives(0, 1)[1]);
            row = row.withVelocity(row.velocity().add(correction));
            if (correction.getNorm() < CLOSE_ENOUGH) {
                break;
            }
        }
        return row;
    }

    /** Nearest first, and each well clear of the one before it on its side, which keeps the polynomial tame. */
    private static List<State> neighbours(Segment segment, int index) {
        List<State> rows = segment.rows();
        State row = rows.get(index);
        List<State> found = new ArrayList<>();
        for (int side : new int[] {-1, 1}) {
            double least = NEAREST;
            for (int taken = 0; taken < NEIGHBOURS; taken++) {
                int next = segment.rowBefore(row.time() + side * least) + (side > 0 ? 1 : 0);
                double distance = side * (rows.get(next).time() - row.time());
                if (distance < least) {
                    break;
                }
                found.add(rows.get(next));
                least = distance + Math.max(NEAREST, distance / 8);
            }
        }
        if (found.isEmpty()) {
            return List.of(rows.get(2 * index < rows.size() - 1 ? rows.size() - 1 : 0));
        }
        found.sort(Comparator.comparingDouble(other -> Math.abs(other.time() - row.time())));
        double reach = REACH * row.radius() / row.body().circularSpeed(row.radius());
        long near = found.stream()
                .filter(other -> Math.abs(other.time() - row.time()) <= reach)
                .count();
        return found.subList(0, (int) Math.max(1, Math.min(NEIGHBOURS, near)));
    }
}
