package org.vbar.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class JudgedFlightTest {
    @Test
    void aPassAtTheHandOverBelongsToTheStepThatBegins() {
        List<JudgedFlight.Step> steps =
                List.of(new JudgedFlight.Step("First", 0, 100), new JudgedFlight.Step("Second", 100, 200));
        JudgedFlight flown = new JudgedFlight(0, 200, null, null, steps, List.of(), List.of(), 200);
        assertEquals(0, flown.stepAt(100 - 1e-6));
        assertEquals(1, flown.stepAt(100 - 1e-9));
        assertEquals(1, flown.stepAt(100));
    }
}
