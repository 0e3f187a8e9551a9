package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.vbar.dispersion.Draws;
import org.vbar.dispersion.RandomStream;
import org.vbar.dispersion.Source;
import org.vbar.simulation.Expectations;

/** The independent errors that have entered a pass so far, and the linear algebra of its variables. */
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
            double[] weights = new double[++size];
            weights[size - 1] = 1;
            double[] draws = new double[drawn];
            Arrays.setAll(draws, draw -> stream.normal());
            units.add(new Variable(weights, draws));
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
        return Arrays.stream(matrix.getData()).map(row -> sum(row, terms)).toList();
    }

    List<Variable> add(List<Variable> some, List<Variable> others) {
        List<Variable> sums = new ArrayList<>();
        for (int i = 0; i < some.size(); i++) {
            sums.add(sum(new double[] {1, 1}, List.of(some.get(i), others.get(i))));
        }
        return sums;
    }

    Variable sum(double[] factors, List<Variable> terms) {
        double[] weights = new double[size];
        double[] draws = new double[drawn];
        for (int term = 0; term < terms.size(); term++) {
            if (factors[term] != 0) {
                accumulate(weights, factors[term], terms.get(term).weights());
                accumulate(draws, factors[term], terms.get(term).draws());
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
        double[][] rows = new double[live.size()][];
        Arrays.setAll(rows, i -> Arrays.copyOf(live.get(i).weights(), size));
        RealMatrix triangle =
                new QRDecomposition(MatrixUtils.createRealMatrix(rows).transpose()).getR();
        for (int i = 0; i < live.size(); i++) {
            live.get(i).reweigh(Arrays.copyOf(triangle.getColumn(i), i + 1));
        }
        size = live.size();
    }

    private static void accumulate(double[] sum, double factor, double[] term) {
        for (int i = 0; i < term.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
