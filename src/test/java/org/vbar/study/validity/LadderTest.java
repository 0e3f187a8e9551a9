package org.vbar.study.validity;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.environment.Almanac;
import org.vbar.input.text.Document;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ModelKind;
import org.vbar.simulation.PropagatorKind;

/** The error split, on cases that are built to have one cause. */
class LadderTest {
    private static final String POINT_MASS = "environment: {gravity: {degree: 0}, atmosphere: none}\n";

    private static Judgement judge(String yaml) {
        ValidityStudy study = Document.parse(yaml, Path.of("study.yaml"), List.of())
                .read(root -> ValidityStudyReader.read(root, Almanac.builtIn()));
        return study.run(PropagatorKind.FAST, () -> {}).judgements().get(0);
    }

    private static ModelVerdict.Miss end(String yaml, ModelKind model) {
        return judge(yaml).of(model).orElseThrow().end();
    }

    private static void assertOnly(ErrorCause cause, ModelVerdict.Miss miss) {
        Split split = miss.split().orElseThrow();
        assertThat(split.largest()).isEqualTo(cause);
        assertThat(split.part(cause).minus(miss.error()).norm()).isLessThan(0.02 * miss.size());
    }

    /** The false drift of straight axes is 6 pi d^2 / a a revolution. */
    @Test
    void chordOfACircleIsLinearization() {
        ModelVerdict.Miss miss =
                end(POINT_MASS + "geometry: trailing\ngrid: {separation: 40 km}", ModelKind.CW_STRAIGHT);
        assertOnly(ErrorCause.LINEARIZATION, miss);
        assertThat(miss.size()).isBetween(4445.0, 4455.0);
    }

    @Test
    void ellipticTargetIsEccentricityForCwAndNothingForYa() {
        Judgement judgement = judge(POINT_MASS + "grid: {separation: 10 m, eccentricity: 0.1}");
        ModelVerdict.Miss cw = judgement.of(ModelKind.CW).orElseThrow().end();
        assertOnly(ErrorCause.ECCENTRICITY, cw);
        ModelVerdict.Miss ya = judgement.of(ModelKind.YA).orElseThrow().end();
        assertOnly(ErrorCause.LINEARIZATION, ya);
        assertThat(ya.size()).isLessThan(1e-3 * cw.size());
    }

    @Test
    void oblateEarthIsJ2() {
        String yaml = "environment: {gravity: {degree: 2, order: 0}}\ngrid: {separation: 10 m, revs: 5}";
        assertOnly(ErrorCause.J2, end(yaml, ModelKind.CW));
    }

    @Test
    void whatJ2LeavesOfTheFieldIsHigherGravity() {
        assertOnly(
                ErrorCause.HIGHER_GRAVITY, end("geometry: trailing\ngrid: {separation: 1 km, revs: 3}", ModelKind.J2));
    }

    /** A vehicle that is slowed sinks and gains on the other. */
    @Test
    void draggingChaserIsDrag() {
        Judgement judgement = judge(
                "environment: {gravity: {degree: 0}}\ngrid: {separation: 10 m, revs: 2, differential_drag: 0.01 m2/kg}");
        ModelVerdict.Miss cw = judgement.of(ModelKind.CW).orElseThrow().end();
        assertOnly(ErrorCause.DRAG, cw);
        assertThat(cw.error().along()).isNegative();
        assertThat(cw.error().radial()).isPositive();
        assertThat(judgement.of(ModelKind.J2).orElseThrow().end().size()).isLessThan(0.05 * cw.size());
    }

    @Test
    void sunAndMoonAreOtherForces() {
        String yaml = "environment: {gravity: {degree: 0}, sun: true, moon: true}\n"
                + "grid: {separation: 1 km, altitude: 35786 km}";
        assertOnly(ErrorCause.OTHER, end(yaml, ModelKind.J2));
    }

    @Test
    void errorThatWrapsRoundTheEarthIsLinearization() {
        ModelVerdict.Miss miss =
                end("geometry: coelliptic\ngrid: {separation: 4000 km, altitude: 5000 km, revs: 30}", ModelKind.CW);
        assertThat(miss.cause()).contains(ErrorCause.LINEARIZATION);
    }

    @Test
    void partsSumToTheWhole() {
        Judgement judgement = judge("environment: {sun: true}\n"
                + "grid: {separation: 20 km, eccentricity: 0.01, revs: 1.7, differential_drag: 0.01 m2/kg}");
        assertThat(judgement.verdicts()).hasSize(4);
        for (ModelVerdict verdict : judgement.verdicts().values()) {
            for (ModelVerdict.Miss miss : List.of(verdict.end(), verdict.worst())) {
                LocalVector sum = miss.split().orElseThrow().parts().values().stream()
                        .reduce(LocalVector.ZERO, LocalVector::plus);
                assertThat(sum.minus(miss.error()).norm()).isLessThan(1e-9);
            }
        }
    }

    /** Part of what J2 does to a trailing chaser is periodic, so the error peaks before the end. */
    @Test
    void modelThatIsRightOnlyAtTheEndDoesNotHold() {
        Judgement judgement = judge("geometry: trailing\ngrid: {separation: 1 km}");
        ModelVerdict cw = judgement.of(ModelKind.CW).orElseThrow();
        assertThat(cw.worst().seconds()).isLessThan(cw.end().seconds());
        Judgement between = new Judgement((cw.end().size() + cw.worst().size()) / 2, judgement.verdicts());
        assertThat(between.holds(ModelKind.CW)).isFalse();
    }

    /** On the product's own engines, whose J2 is about the pole of date. */
    @ParameterizedTest
    @CsvSource({"flyaround, 51.6", "trailing, 51.6", "coelliptic, 51.6", "flyaround, 0", "flyaround, 63.435"})
    void j2ModelHoldsFiveMetresForTenRevolutions(String geometry, double inclination) {
        Judgement judgement = judge("environment: {gravity: {degree: 2, order: 0}}\ngeometry: " + geometry
                + "\ngrid: {separation: 1 km, revs: 10, inclination: " + inclination + " deg}");
        double j2 = judgement.of(ModelKind.J2).orElseThrow().worst().size();
        assertThat(j2).isLessThan(5);
        assertThat(20 * j2)
                .isLessThan(judgement.of(ModelKind.CW).orElseThrow().end().size());
    }
}
