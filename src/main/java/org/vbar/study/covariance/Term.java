package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * A quantity that later ones may depend on: as a variable of the pass, and as it came out in each nudged flight.
 *
 * @param values a column for each flight, less their mean
 * @param grain the change in it that may be no more than rounding
 */
record Term(Variable variable, RealMatrix values, double grain) {
    /** Terms that follow from each other to this part of their size share their effect. */
    private static final double ALIKE = 1e-7;

    /** Pairs variables with their values, of which there is a row for each flight. */
    static List<Term> of(List<Variable> variables, double[][] flights, double... grains) {
        RealMatrix values = centred(flights);
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            terms.add(new Term(variables.get(i), values.getColumnMatrix(i), grains.length == 0 ? 0 : grains[i]));
        }
        return terms;
    }

    /**
     * Makes variables of quantities that follow from some terms. Every term was nudged at once in every flight, so the
     * sensitivities are the solution of one linear system, with more flights than unknowns.
     */
    static List<Term> following(List<Term> from, Basis basis, double[][] flights, double... grains) {
        List<Term> used = from.stream()
                .distinct()
                .filter(term -> term.scatter() > term.grain)
                .toList();
        int count = flights[0].length;
        if (used.isEmpty()) {
            return of(basis.zeros(count), flights, grains);
        }
        RealMatrix system = MatrixUtils.createRealMatrix(flights.length + used.size(), used.size());
        for (int i = 0; i < used.size(); i++) {
            Term term = used.get(i);
            system.setSubMatrix(term.values.getData(), 0, i);
            double damping = Math.max(term.grain, ALIKE * term.scatter());
            system.setEntry(flights.length + i, i, Math.sqrt(flights.length) * damping);
        }
        RealMatrix effects = MatrixUtils.createRealMatrix(system.getRowDimension(), count);
        effects.setSubMatrix(centred(flights).getData(), 0, 0);
        DecompositionSolver solver = new QRDecomposition(system).getSolver();
        return of(basis.map(solver.solve(effects).transpose(), variables(used)), flights, grains);
    }

    static List<Variable> variables(List<Term> terms) {
        return terms.stream().map(Term::variable).toList();
    }

    private double scatter() {
        return values.getFrobeniusNorm() / Math.sqrt(values.getRowDimension());
    }

    private static RealMatrix centred(double[][] flights) {
        RealMatrix values = MatrixUtils.createRealMatrix(flights.length, flights[0].length);
        for (int column = 0; column < flights[0].length; column++) {
            int place = column;
            double first = flights[0][column];
            double mean = Arrays.stream(flights)
                            .mapToDouble(row -> row[place] - first)
                            .sum()
                    / flights.length;
            for (int flight = 0; flight < flights.length; flight++) {
                values.setEntry(flight, column, flights[flight][column] - first - mean);
            }
        }
        return values;
    }
}
