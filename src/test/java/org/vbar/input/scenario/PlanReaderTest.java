package org.vbar.input.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.vbar.testing.Flights.POINT_MASS;
import static org.vbar.testing.Flights.scenario;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vbar.storage.BadInputException;

class PlanReaderTest {
    private static final String PLAN = POINT_MASS + """
            plan:
              - {name: NC, type: nc, at: {met: 1 h}, aim: {downrange: -8 nmi, at: Ti}}
              - {name: NH, type: nh, at: {revs: 2.5}, aim: {height: -0.2 nmi, at: Ti}}
              - {name: Ti, type: mark, at: {met: 9 h}}
            """;

    private static List<String> faults(String yaml, String... settings) {
        return catchThrowableOfType(BadInputException.class, () -> scenario(yaml, settings))
                .faults();
    }

    @Test
    void allFaultsAreGivenTogetherWithTheirLines() {
        assertThat(faults(
                        PLAN.replace("-8 nmi", "-8").replace("height", "hieght").replace("1000 kg", "-1 kg")))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("test.yaml:7: chaser.mass:"),
                        fault -> assertThat(fault)
                                .startsWith("test.yaml:11: plan[0].aim.downrange: \"-8\" needs a unit of length"),
                        fault -> assertThat(fault).startsWith("test.yaml:12:").contains("Did you mean \"height\"?"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plan.NC.aim.at=TI                    | Did you mean "Ti"?
            plan.NC.aim.at=NC                    | cannot refer to itself
            plan.NH.aim.at=NC                    | needs a later step
            plan.NH.at.after=Ti                  | needs an earlier step
            plan.NH.name=NC                      | already the name
            plan.Ti.at.met=30 min                | out of order: this comes 30 min before NC
            end.met=2 h                          | out of order
            plan.NC.at={utc: 2026-02-28T00:00:00Z} | before the epoch
            plan.NC.at={before: NH, wait: 1 h}   | circle
            plan.NC.at.revs=2                    | cannot stand beside met
            plan.NC.aim.height=1 km              | more aims than freedom
            plan.NC.aim=[{downrange: 1 km, at: Ti}, {elevation: 5 deg, at: Ti}] | sets the elevation at Ti twice
            plan.NC.aim=[{height: 1 km, at: Ti}] | needs one of downrange, elevation
            plan.NC.aim=[]                       | should hold keys
            plan.NC.type=ncc                     | Did you mean
            plan.NC.engine=main                  | no engines
            plan.NC.finite=true                  | needs an engine
            burns=finite                         | need an engine
            chaser.propellant=2 t                | less than the mass
            output.interval=0.1 s                | Allow at least 0.1297 s
            format=2                             | later Vbar
            """)
    void aFaultyPlanIsRefusedWithItsCause(String setting, String cause) {
        assertThat(faults(PLAN, setting)).anySatisfy(fault -> assertThat(fault).contains(cause));
    }

    @Test
    void anElevationAimAtAStepThatWaitsForItNeedsATime() {
        assertThat(faults(PLAN, "plan.NC.aim={elevation: 27 deg, at: Ti}", "plan.Ti.at={elevation: 27 deg}"))
                .singleElement()
                .asString()
                .contains("does not say when to be there", "nominal");
    }
}
