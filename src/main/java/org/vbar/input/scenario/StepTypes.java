package org.vbar.input.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.vbar.plan.Action;

/** Every step {@code type}, with its reader. */
final class StepTypes {
    static final Map<String, Function<StepInput, Action>> READERS = readers();

    private StepTypes() {}

    private static Map<String, Function<StepInput, Action>> readers() {
        Map<String, Function<StepInput, Action>> readers = new LinkedHashMap<>();
        RendezvousSteps.addTo(readers);
        TransferSteps.addTo(readers);
        ProximitySteps.addTo(readers);
        return readers;
    }
}
