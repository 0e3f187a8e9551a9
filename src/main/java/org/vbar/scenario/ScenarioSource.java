package org.vbar.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** The text that a scenario was read from, with its bases and settings worked in. */
public interface ScenarioSource {
    /** What the readers found doubtful, each with its place. */
    List<String> warnings();

    /** The orbit files that it refers to. */
    List<Path> files();

    /** With each of the {@link #files()} spelled as the caller wishes. */
    String yaml(Function<Path, String> spelling);

    /** With the paths of files made absolute. */
    default String yaml() {
        return yaml(file -> file.toAbsolutePath().normalize().toString());
    }

    /** The source of a scenario that has been changed as a value, whose old text must not pass for it. */
    record Outdated(List<String> warnings, List<Path> files) implements ScenarioSource {
        @Override
        public String yaml(Function<Path, String> spelling) {
            throw new IllegalStateException("the scenario has been changed since it was read, and has no text");
        }
    }
}
