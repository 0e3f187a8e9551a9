package org.vbar.study.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.hipparchus.util.MathArrays;
import org.vbar.study.montecarlo.Figures;
import org.vbar.study.sweep.Variation.Choice;

/**
 * Looks between the cells for a lower value, from the best of them and within the ranges. Nelder and Mead's search needs no slopes, so the kink of a burn that changes sign and the edge of the cells that fail do not upset it.
 */
final class Refinement {
    /** The search ends when no corner of its simplex moves by this many of the grid's steps. */
    private static final double FINEST = 1e-3;

    private static final int MOST_FLIGHTS_A_KEY = 100;
    private static final int MOST_STARTS = 3;

    private final SweepGrid grid;
    private final String column;
    private final Function<List<Choice>, Sweep.Flown> fly;
    private final int[] ranges;
    private final Map<List<Choice>, Double> known = new HashMap<>();
    private final List<Choice> start;
    private double[] place;
    private Sweep.Flown best;
    private boolean settled = true;

    Refinement(SweepGrid grid, String column, long cell, Function<List<Choice>, Sweep.Flown> fly) {
        this.grid = grid;
        this.column = column;
        this.fly = fly;
        this.ranges = IntStream.range(0, grid.variations().size())
                .filter(key -> grid.variations().get(key).spelling().isPresent())
                .toArray();
        int[] places = grid.places(cell);
        this.place = Arrays.stream(ranges).mapToDouble(key -> places[key]).toArray();
        this.start = grid.choices(cell);
        this.best = fly.apply(start);
        known.put(start, cost(best.figures(), column));
    }

    /** Infinite for a flight that fails, or has no such figure. */
    static double cost(Figures figures, String column) {
        double value = figures.value(column);
        return figures.sample().succeeded() && !Double.isNaN(value) ? value : Double.POSITIVE_INFINITY;
    }

    /** A simplex can collapse in a narrow valley, so the search starts again until it stays where it is. */
    SweepFindings.Best search(long cell) {
        for (int round = 0; round < MOST_STARTS && ranges.length > 0; round++) {
            double[] from = place;
            descend(0.5 / (1 + 3 * round));
            if (ranges.length == 1 || MathArrays.distanceInf(from, place) < 10 * FINEST) {
                break;
            }
        }
        List<String> atEnds = IntStream.range(0, ranges.length)
                .filter(i -> place[i] < FINEST || place[i] > last(i) - FINEST)
                .mapToObj(i -> grid.paths().get(ranges[i]))
                .toList();
        return new SweepFindings.Best(column, cell, best, known.size(), settled, atEnds);
    }

    private void descend(double reach) {
        double[] steps = IntStream.range(0, ranges.length)
                .mapToDouble(i -> place[i] + reach > last(i) ? -reach : reach)
                .toArray();
        try {
            new SimplexOptimizer((iteration, before, after) ->
                            MathArrays.distanceInf(before.getPoint(), after.getPoint()) < FINEST)
                    .optimize(
                            new MaxEval(MOST_FLIGHTS_A_KEY * ranges.length),
                            new ObjectiveFunction(this::cost),
                            GoalType.MINIMIZE,
                            new InitialGuess(place),
                            new NelderMeadSimplex(steps));
            settled = true;
        } catch (MathIllegalStateException e) {
            settled = false;
        }
    }

    private double cost(double[] point) {
        double[] inside = inside(point);
        List<Choice> choices = new ArrayList<>(start);
        for (int i = 0; i < ranges.length; i++) {
            choices.set(ranges[i], grid.variations().get(ranges[i]).between(inside[i]));
        }
        double cost = known.computeIfAbsent(choices, key -> {
            Sweep.Flown flown = fly.apply(key);
            double value = cost(flown.figures(), column);
            if (value < cost(best.figures(), column)) {
                best = flown;
                place = inside;
            }
            return value;
        });
        // A slope back into the ranges.
        return cost + (1 + Math.abs(cost)) * (Double.isFinite(cost) ? MathArrays.distance(point, inside) : 1);
    }

    private double[] inside(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> Math.max(0, Math.min(last(i), point[i])))
                .toArray();
    }

    private int last(int range) {
        return grid.variations().get(ranges[range]).size() - 1;
    }
}
