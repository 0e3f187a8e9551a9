package org.vbar.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.dispersion.Draws;
import org.vbar.storage.BadInputException;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.risk.FlightDraws;
import picocli.CommandLine.Option;

/** The options by which {@code run} flies one flight of a study in place of the nominal mission. */
final class SampleOptions {
    @Option(names = "--sample", paramLabel = "N", description = "Flies the sample of this index in a study, from 0.")
    private @Nullable Long index;

    @Option(names = "--seed", paramLabel = "S", description = "That study's seed. Default: 1.")
    private @Nullable Long seed;

    @Option(names = "--draws", paramLabel = "FILE", description = "Flies a failing flight that vbar risk has found.")
    private @Nullable Path file;

    /** Empty for the nominal flight. */
    Optional<Draws> draws() {
        if (file != null) {
            if (index != null || seed != null) {
                throw new BadInputException("--draws: the file says which flight it is. Leave out --sample and --seed");
            }
            return Optional.of(FlightDraws.read(file).draws());
        }
        if (index == null && seed != null) {
            throw new BadInputException("--seed: a nominal flight draws nothing. Add --sample N");
        }
        if (index != null && index < 0) {
            throw new BadInputException("--sample: " + index + " should be 0 or more");
        }
        return Optional.ofNullable(index).map(sample -> new Draws(seed(), sample));
    }

    /** For the name of the results' folder. */
    String suffix() {
        return file != null ? "-" + ScenarioOptions.stem(file) : index == null ? "" : "-sample-" + index;
    }

    List<String> flags() {
        if (file != null) {
            return List.of("--draws", String.valueOf(file.getFileName()));
        }
        return index == null ? List.of() : List.of("--sample", index.toString(), "--seed", Long.toString(seed()));
    }

    private long seed() {
        return seed == null ? SampleOrder.USUAL_SEED : seed;
    }
}
