package org.vbar.study.covariance;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * A quantity that later ones may depend on: as a variable of the walk, and as it came out in each nudged flight.
 *
 * @param values a column for each flight, less their mean
 * @param grain the change in it that may be no more than rounding
 */
record Term(Variable variable, RealMatrix values, double grain) {
    /** Terms that follow from each other to this part of their size share their effect. */
    private static final double ALIKE = 1e-7;

    /** Pairs variables with their values, of which there is a vector for each flight. */
    static List<Term> of(List<Variable> variables, List<RealVector> flights) {
        return of(variables, flights, new ArrayRealVector(variables.size()));
    }

    private static List<Term> of(List<Variable> variables, List<RealVector> flights, RealVector grains) {
        RealMatrix values = centred(flights);
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < variables.size(); i++) {
            terms.add(new Term(variables.get(i), values.getColumnMatrix(i), grains.getEntry(i)));
        }
        return terms;
    }

    /**
     * Makes variables of quantities that follow from some terms. Every term was nudged at once in every flight, so the
     * sensitivities are the solution of one linear system, with more flights than unknowns.
     */
    static List<Term> following(List<Term> from, Basis basis, List<RealVector> flights, RealVector grains) {
        List<Term> used = from.stream()
                .distinct()
                .filter(term -> term.scatter() > term.grain)
                .toList();
        int count = flights.get(0).getDimension();
        if (used.isEmpty()) {
            return of(basis.zeros(count), flights, grains);
        }
        RealMatrix system = MatrixUtils.createRealMatrix(flights.size() + used.size(), used.size());
        for (int i = 0; i < used.size(); i++) {
            Term term = used.get(i);
            system.setSubMatrix(term.values.getData(), 0, i);
            double damping = Math.max(term.grain, ALIKE * term.scatter());
            system.setEntry(flights.size() + i, i, Math.sqrt(flights.size()) * damping);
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

    /** A row for each flight. The first is taken off before the mean is, which keeps the digits of a large value. */
    private static RealMatrix centred(List<RealVector> flights) {
        List<RealVector> offsets =
                flights.stream().map(flight -> flight.subtract(flights.get(0))).toList();
        RealVector mean = offsets.stream().reduce(RealVector::add).orElseThrow().mapDivide(flights.size());
        RealMatrix values = MatrixUtils.createRealMatrix(flights.size(), mean.getDimension());
        for (int flight = 0; flight < flights.size(); flight++) {
            values.setRowVector(flight, offsets.get(flight).subtract(mean));
        }
        return values;
    }
}
