package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.RandomStream;
import org.vbar.dispersion.Source;
import org.vbar.simulation.Expectations;

/** The independent errors that have entered a walk so far, and the linear algebra of its variables. */
final class Basis {
    /** Errors beyond the number of variables, at which regrouping them pays. */
    private static final int SURPLUS = 150;

    private final RandomStream stream = new Draws(0, -1).of(Source.NAVIGATION);
    private final int drawn;
    private int size;

    /** Each variable will carry so many draws. */
    Basis(int drawn) {
        this.drawn = drawn;
    }

    /** New errors of sigma one. */
    List<Variable> units(int count) {
        List<Variable> units = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            RealVector weights = new ArrayRealVector(++size);
            weights.setEntry(size - 1, 1);
            units.add(new Variable(weights, new ArrayRealVector(drawn).mapToSelf(zero -> stream.normal())));
        }
        return units;
    }

    /** New errors with a covariance. */
    List<Variable> noise(RealMatrix covariance) {
        int count = covariance.getRowDimension();
        return covariance.getTrace() > 0 ? map(Expectations.root(covariance), units(count)) : zeros(count);
    }

    List<Variable> zeros(int count) {
        return map(MatrixUtils.createRealMatrix(count, 1), List.of());
    }

    /** A variable for each row. */
    List<Variable> map(RealMatrix matrix, List<Variable> terms) {
        return IntStream.range(0, matrix.getRowDimension())
                .mapToObj(row -> sum(matrix.getRowVector(row), terms))
                .toList();
    }

    List<Variable> add(List<Variable> some, List<Variable> others) {
        List<Variable> sums = new ArrayList<>();
        for (int i = 0; i < some.size(); i++) {
            sums.add(sum(Readings.of(1, 1), List.of(some.get(i), others.get(i))));
        }
        return sums;
    }

    Variable sum(RealVector factors, List<Variable> terms) {
        RealVector weights = new ArrayRealVector(size);
        double[] draws = new double[drawn];
        int[] used = IntStream.range(0, terms.size())
                .filter(term -> factors.getEntry(term) != 0)
                .toArray();
        for (int term : used) {
            weights.combineToSelf(1, factors.getEntry(term), terms.get(term).weights(size));
        }
        // The draws are most of a walk's work, and two terms at a time halve its passes over them.
        for (int i = 0; i < used.length; i += 2) {
            int next = Math.min(i + 1, used.length - 1);
            accumulate(
                    draws,
                    factors.getEntry(used[i]),
                    terms.get(used[i]),
                    next > i ? factors.getEntry(used[next]) : 0,
                    terms.get(used[next]));
        }
        return new Variable(weights, new ArrayRealVector(draws, false));
    }

    private static void accumulate(double[] sums, double factor, Variable one, double otherFactor, Variable other) {
        double[] first = one.draws().getDataRef();
        double[] second = other.draws().getDataRef();
        for (int i = 0; i < sums.length; i++) {
            sums[i] = sums[i] + factor * first[i] + otherFactor * second[i];
        }
    }

    static RealMatrix covariance(List<Variable> variables) {
        RealMatrix covariance = MatrixUtils.createRealMatrix(variables.size(), variables.size());
        for (int i = 0; i < variables.size(); i++) {
            for (int j = 0; j < variables.size(); j++) {
                covariance.setEntry(i, j, variables.get(i).covariance(variables.get(j)));
            }
        }
        return covariance;
    }

    /** Regroups the errors into no more than there are variables still in use. Any other variable is spoilt. */
    void keepOnly(List<Variable> inUse) {
        List<Variable> live = inUse.stream().distinct().toList();
        if (live.isEmpty() || size < live.size() + SURPLUS) {
            return;
        }
        RealMatrix columns = MatrixUtils.createRealMatrix(size, live.size());
        for (int i = 0; i < live.size(); i++) {
            columns.setColumnVector(i, live.get(i).weights(size));
        }
        RealMatrix triangle = new QRDecomposition(columns).getR();
        for (int i = 0; i < live.size(); i++) {
            live.get(i).reweigh(triangle.getColumnVector(i).getSubVector(0, i + 1));
        }
        size = live.size();
    }
}
