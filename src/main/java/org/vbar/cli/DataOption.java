package org.vbar.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Almanac;
import picocli.CommandLine.Option;

/** {@code --orekit-data}, for every command that flies. */
final class DataOption {
    @Option(
            names = "--orekit-data",
            paramLabel = "DIR",
            defaultValue = "${env:OREKIT_DATA}",
            description = "An Orekit data folder, for more than the built-in data. Default: OREKIT_DATA, if set.")
    private @Nullable Path folder;

    /** The folder, if one is in use. */
    Optional<Path> folder() {
        return Optional.ofNullable(folder).filter(given -> !given.toString().isEmpty());
    }

    Almanac almanac() {
        return folder().map(Almanac::load).orElseGet(Almanac::builtIn);
    }
}
