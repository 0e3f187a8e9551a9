package org.vbar.study.covariance;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.vbar.navigation.Kalman;
import org.vbar.navigation.Trace;

/**
 * The filter's error in a walk. The readings between two entries fold into one transition and one noise. The gains are
 * worked out again here, since a sample's filter allows for the errors of corrections that the nominal flight lacks.
 */
final class FilterError implements Trace {
    private final Basis basis;
    private final Function<RealMatrix, List<Variable>> initial;
    private List<Variable> error = List.of();
    private RealMatrix believed = MatrixUtils.createRealMatrix(1, 1);
    private RealMatrix carried = believed;
    private RealMatrix gathered = believed;
    private List<Variable> manoeuvre = List.of();
    private RealMatrix expected = believed;

    /** The function gives the error with which the filter starts, from the covariance that it is given. */
    FilterError(Basis basis, Function<RealMatrix, List<Variable>> initial) {
        this.basis = basis;
        this.initial = initial;
    }

    /** Of all its states; empty while the filter is not running. */
    List<Variable> now() {
        if (!error.isEmpty()) {
            settle(basis.add(basis.map(carried, error), basis.noise(gathered)));
        }
        return error;
    }

    /** The errors of the manoeuvre that is about to start, and the covariance that the filter will allow them. */
    void expect(List<Variable> errors, RealMatrix covariance) {
        manoeuvre = errors;
        expected = covariance;
    }

    List<Variable> inUse() {
        return Stream.concat(error.stream(), manoeuvre.stream()).toList();
    }

    @Override
    public void start(RealMatrix covariance) {
        believed = covariance;
        settle(initial.apply(covariance));
    }

    @Override
    public void stop() {
        error = List.of();
    }

    @Override
    public void advance(RealMatrix transition, RealMatrix noise, RealMatrix margin) {
        carry(transition, noise);
        believed = sandwich(transition, believed).add(noise).add(margin);
    }

    @Override
    public void update(RealMatrix gradients) {
        Kalman.Weighing updated = Kalman.weigh(believed, gradients);
        RealMatrix gain = updated.gain();
        RealMatrix left =
                MatrixUtils.createRealIdentityMatrix(gain.getRowDimension()).subtract(gain.multiply(gradients));
        carry(left, gain.multiplyTransposed(gain));
        believed = updated.covariance();
    }

    @Override
    public void disturb(RealMatrix effect) {
        settle(basis.add(now(), basis.map(effect, manoeuvre)));
        believed = believed.add(sandwich(effect, expected));
    }

    private void carry(RealMatrix transition, RealMatrix noise) {
        carried = transition.multiply(carried);
        gathered = sandwich(transition, gathered).add(noise);
    }

    private void settle(List<Variable> settled) {
        error = settled;
        carried = MatrixUtils.createRealIdentityMatrix(settled.size());
        gathered = MatrixUtils.createRealMatrix(settled.size(), settled.size());
    }

    private static RealMatrix sandwich(RealMatrix outer, RealMatrix inner) {
        return outer.multiply(inner).multiplyTransposed(outer);
    }
}
