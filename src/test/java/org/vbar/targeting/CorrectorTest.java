package org.vbar.targeting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.function.UnaryOperator;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.vbar.orbit.NoSolutionException;

/** On functions whose roots are known. */
class CorrectorTest {
    private int evaluations;

    private Corrector corrector(UnaryOperator<RealVector> misses) {
        return new Corrector(x -> {
            evaluations++;
            RealVector values = misses.apply(x);
            return new Corrector.Misses(values, new ArrayRealVector(values.getDimension(), 1e-8));
        });
    }

    private static RealVector of(double... values) {
        return new ArrayRealVector(values);
    }

    @Test
    void aCircleAndALineMeetWhereTheyShould() {
        RealVector root = corrector(x -> of(x.getNorm() - 5, 4 * x.getEntry(0) - 3 * x.getEntry(1)))
                .solve(of(1, 9), null, 0)
                .components();
        assertThat(root.toArray()).containsExactly(new double[] {3, 4}, within(1e-7));
    }

    /** From beyond 1.39, undamped Newton steps on the arctangent grow without end. */
    @Test
    void dampingReachesARootThatFullStepsOvershoot() {
        assertThat(corrector(x -> x.map(Math::atan))
                        .solve(of(4), null, 0)
                        .components()
                        .getEntry(0))
                .isCloseTo(0, within(1e-7));
    }

    @Test
    void aStepThatCannotBeFlownIsShortened() {
        Corrector logarithm = corrector(x -> {
            if (x.getEntry(0) <= 0) {
                throw new NoSolutionException("re-entry");
            }
            return x.map(Math::log);
        });
        assertThat(logarithm.solve(of(10), null, 0).components().getEntry(0)).isCloseTo(1, within(1e-7));
    }

    @Test
    void anAimThatNoComponentMovesIsNamedWithItsMiss() {
        Corrector.Failure failure = catchThrowableOfType(
                Corrector.Failure.class,
                () -> corrector(x -> of(x.getEntry(0) - 2, 7)).solve(of(0, 0), null, 0));
        assertThat(failure.noEffect).isTrue();
        assertThat(failure.aim).isEqualTo(1);
        assertThat(failure.miss).isCloseTo(7, within(1e-9));
        assertThat(failure.nearest.getEntry(0)).isCloseTo(2, within(1e-7));
    }

    @Test
    void aFunctionWithNoRootIsNeverCalledSolved() {
        assertThatThrownBy(() ->
                        corrector(x -> x.map(value -> value * value + 1)).solve(of(3), null, 0))
                .isInstanceOf(Corrector.Failure.class);
    }

    @Test
    void knownSensitivitiesSaveTheDifferencesAndACoarsePrecisionSavesTheCheck() {
        RealMatrix slope = MatrixUtils.createRealMatrix(new double[][] {{2}});
        Corrector line = corrector(x -> x.map(value -> 2 * value - 1));

        assertThat(line.solve(of(0), slope, 0).components().getEntry(0)).isEqualTo(0.5);
        assertThat(evaluations).isEqualTo(2);
        assertThat(line.solve(of(0), slope, 0.1).components().getEntry(0)).isEqualTo(0.5);
        assertThat(evaluations).isEqualTo(3);
    }
}
