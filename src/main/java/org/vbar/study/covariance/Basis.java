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
        RealVector draws = new ArrayRealVector(drawn);
        for (int term = 0; term < terms.size(); term++) {
            double factor = factors.getEntry(term);
            if (factor != 0) {
                weights.combineToSelf(1, factor, terms.get(term).weights(size));
                draws.combineToSelf(1, factor, terms.get(term).draws());
            }
        }
        return new Variable(weights, draws);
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
