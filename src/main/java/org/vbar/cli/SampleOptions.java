package org.vbar.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.Sampler;
import picocli.CommandLine.Option;

/** The options by which {@code run} flies one sample of a study in place of the nominal mission. */
final class SampleOptions {
    @Option(names = "--sample", paramLabel = "N", description = "Flies the sample of this index in a study, from 0.")
    private @Nullable Long index;

    @Option(names = "--seed", paramLabel = "S", description = "That study's seed. Default: 1.")
    private @Nullable Long seed;

    void check() {
        if (index == null && seed != null) {
            throw new BadInputException("--seed: a nominal flight draws nothing. Add --sample N");
        }
        if (index != null && index < 0) {
            throw new BadInputException("--sample: " + index + " should be 0 or more");
        }
    }

    /** A sample is flown as its study flew it, so that the numbers are the same. */
    PropagatorKind usualPropagator() {
        return index == null ? PropagatorKind.OREKIT : PropagatorKind.FAST;
    }

    /** For the name of the results' folder. */
    String suffix() {
        return index == null ? "" : "-sample-" + index;
    }

    List<String> flags() {
        return index == null ? List.of() : List.of("--sample", index.toString(), "--seed", Long.toString(seed()));
    }

    private long seed() {
        return seed == null ? SampleOrder.USUAL_SEED : seed;
    }

    FlightLog fly(Mission mission) {
        return index == null ? mission.fly() : Sampler.of(mission).fly(seed(), index);
    }
}
