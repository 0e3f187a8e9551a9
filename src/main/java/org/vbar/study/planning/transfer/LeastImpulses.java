package org.vbar.study.planning.transfer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.vbar.orbit.LocalVector;
import org.vbar.propagation.Search;

/**
 * The impulses of least total size that meet six linear conditions, with a certificate (Neustadt, 1964).
 *
 * <p>It is a linear programme whose columns are (place, direction) pairs. Its multipliers give the primer vector, whose highest
 * peak is the next column. No impulses can cost less than the multipliers' value over that peak. Hipparchus's simplex gives
 * no multipliers and cannot take a new column, so the few lines of the revised method are here.
 */
public final class LeastImpulses {
    /** A velocity change, and where in the windows it comes. */
    public record Impulse(double place, LocalVector dv) {}

    /** Where impulses may come, and how finely to look there: each peak of the primer must span a few strides. */
    public record Window(double from, double to, double stride) {}

    /**
     * The answer.
     *
     * @param bound no impulses in the windows cost less
     * @param multipliers an effect's transpose times these is the primer vector, whose size is one at its highest peak
     */
    public record Optimum(List<Impulse> impulses, double cost, double bound, RealVector multipliers) {}

    private static final int ROWS = 6;
    private static final int MOST_PIVOTS = 400;
    private static final int MOST_ROUNDS = 12;

    /** The price of the stand-ins that make the first basis, where a usual column does about one for a price of one. */
    private static final double DEAR = 1e5;

    /** What an impulse at a place does, whitened: a row for each axis. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Site(double place, double[][] effect) {
        LocalVector primer(double[] multipliers) {
            double[] parts = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                for (int row = 0; row < ROWS; row++) {
                    parts[axis] += effect[axis][row] * multipliers[row];
                }
            }
            return new LocalVector(parts[0], parts[1], parts[2]);
        }
    }

    private final DoubleFunction<RealMatrix> effects;
    private final RealMatrix whitening;
    private final List<List<Site>> grids = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();

    /** Sets up for the effects, six rows by three axes, of a unit impulse at any place. */
    public LeastImpulses(DoubleFunction<RealMatrix> effects, List<Window> windows) {
        this.effects = effects;
        List<Map<Double, RealMatrix>> raw = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        for (Window window : windows) {
            int steps = Math.max(8, (int) Math.ceil((window.to - window.from) / window.stride));
            Map<Double, RealMatrix> grid = new LinkedHashMap<>();
            for (int i = 0; i <= steps; i++) {
                grid.computeIfAbsent(window.from + (window.to - window.from) * i / steps, effects::apply);
            }
            grid.values()
                    .forEach(effect -> rows.addAll(List.of(effect.transpose().getData())));
            raw.add(grid);
        }
        int every = 1 + rows.size() / 300 * 3;
        double[][] some = IntStream.range(0, rows.size())
                .filter(i -> i % every == 0)
                .mapToObj(rows::get)
                .toArray(double[][]::new);
        SingularValueDecomposition parts = new SingularValueDecomposition(new Array2DRowRealMatrix(some, false));
        double[] scales = DoubleStream.of(parts.getSingularValues())
                .map(size -> Math.sqrt(some.length) / Math.max(size, 1e-13 * parts.getNorm()))
                .toArray();
        this.whitening = MatrixUtils.createRealDiagonalMatrix(scales).multiply(parts.getVT());
        for (Map<Double, RealMatrix> grid : raw) {
            grids.add(grid.entrySet().stream()
                    .map(entry -> site(entry.getKey(), entry.getValue()))
                    .toList());
            sites.addAll(grids.get(grids.size() - 1));
        }
    }

    private Site site(double place, RealMatrix effect) {
        return new Site(place, whitening.multiply(effect).transpose().getData());
    }

    /** The impulses whose effects add up to what is wanted, to within a part of the least cost. */
    public Optimum solve(RealVector wanted, double tolerance) {
        RealVector goal = whitening.operate(wanted);
        double size = goal.getNorm();
        if (size == 0) {
            return new Optimum(List.of(), 0, 0, new ArrayRealVector(ROWS));
        }
        Basis basis = new Basis(goal.mapDivide(size));
        double peak = 1;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            for (int pivot = 0; pivot < MOST_PIVOTS; pivot++) {
                Site highest = highest(basis.multipliers);
                if (highest.primer(basis.multipliers).norm() < 1 + tolerance / 4 || !basis.admit(highest)) {
                    break;
                }
            }
            addPeaks(basis.multipliers);
            peak = highest(basis.multipliers).primer(basis.multipliers).norm();
            if (peak < 1 + tolerance) {
                break;
            }
        }
        RealVector multipliers =
                whitening.preMultiply(new ArrayRealVector(basis.multipliers)).mapDivide(peak);
        List<Impulse> impulses = basis.impulses(size);
        return new Optimum(
                impulses,
                impulses.stream().mapToDouble(impulse -> impulse.dv.norm()).sum(),
                multipliers.dotProduct(wanted),
                multipliers);
    }

    private Site highest(double[] multipliers) {
        Site best = sites.get(0);
        double most = 0;
        for (Site site : sites) {
            double size = site.primer(multipliers).norm();
            if (size > most) {
                most = size;
                best = site;
            }
        }
        return best;
    }

    /** Finds the tops of the peaks that lie between the grid's places. */
    private void addPeaks(double[] multipliers) {
        for (List<Site> grid : grids) {
            double[] sizes = grid.stream()
                    .mapToDouble(site -> site.primer(multipliers).norm())
                    .toArray();
            for (int i = 0; i < sizes.length; i++) {
                int before = Math.max(0, i - 1);
                int after = Math.min(sizes.length - 1, i + 1);
                double rise = 2 * sizes[i] - sizes[before] - sizes[after];
                if (sizes[i] >= sizes[before] && sizes[i] >= sizes[after] && sizes[i] + rise > 1) {
                    double from = grid.get(before).place;
                    double span = grid.get(after).place - from;
                    double top = from
                            + span
                                    * Search.least(
                                            part -> -site(from + span * part, effects.apply(from + span * part))
                                                    .primer(multipliers)
                                                    .norm(),
                                            0,
                                            1);
                    sites.add(site(top, effects.apply(top)));
                }
            }
        }
    }

    /** The six columns in use, each a unit impulse or a stand-in. */
    private static final class Basis {
        private final RealVector goal;
        private final RealMatrix columns = MatrixUtils.createRealMatrix(ROWS, ROWS);
        private final Map<Integer, Impulse> units = new HashMap<>();
        private RealMatrix inverse = columns;
        private double[] multipliers = new double[ROWS];

        Basis(RealVector exact) {
            // A goal in the plane has zeros, on which the simplex method can go round in circles.
            this.goal = exact.copy();
            for (int row = 0; row < ROWS; row++) {
                goal.addToEntry(row, 1e-10 * Math.sqrt(2 + row));
                columns.setEntry(row, row, Math.copySign(1, goal.getEntry(row)));
            }
            update();
        }

        private void update() {
            inverse = new LUDecomposition(columns, 0).getSolver().getInverse();
            multipliers = inverse.preMultiply(IntStream.range(0, ROWS)
                    .mapToDouble(i -> units.containsKey(i) ? 1 : DEAR)
                    .toArray());
        }

        /** Takes in an impulse along a site's primer. Returns whether a column could give way to it. */
        boolean admit(Site site) {
            LocalVector primer = site.primer(multipliers);
            LocalVector unit = primer.times(1 / primer.norm());
            double[] column = new double[ROWS];
            Arrays.setAll(
                    column,
                    row -> unit.dot(new LocalVector(site.effect[0][row], site.effect[1][row], site.effect[2][row])));
            double[] rates = inverse.operate(column);
            RealVector amounts = inverse.operate(goal);
            Optional<Integer> leaving = IntStream.range(0, ROWS)
                    .filter(i -> rates[i] > 1e-9)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> Math.max(0, amounts.getEntry(i)) / rates[i]));
            leaving.ifPresent(i -> {
                columns.setColumn(i, column);
                units.put(i, new Impulse(site.place, unit));
                update();
            });
            return leaving.isPresent();
        }

        List<Impulse> impulses(double scale) {
            RealVector amounts = inverse.operate(goal);
            Map<Double, LocalVector> byPlace = new TreeMap<>();
            units.forEach((i, unit) ->
                    byPlace.merge(unit.place, unit.dv.times(scale * amounts.getEntry(i)), LocalVector::plus));
            return byPlace.entrySet().stream()
                    .filter(entry -> entry.getValue().norm() > 1e-8 * scale)
                    .map(entry -> new Impulse(entry.getKey(), entry.getValue()))
                    .toList();
        }
    }
}
