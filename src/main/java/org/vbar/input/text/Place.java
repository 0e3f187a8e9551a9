package org.vbar.input.text;

import java.nio.file.Path;
import org.vbar.storage.BadInputException;

/**
 * Where a value was written.
 *
 * @param source a file's name, or the command-line option
 * @param folder what relative paths in the value count from
 * @param line counted from 1; 0 on the command line
 */
record Place(String source, Path folder, int line) {
    static Place startOf(Path file) {
        return new Place(file.toString(), file.resolveSibling(""), 1);
    }

    Place atLine(int newLine) {
        return line == 0 ? this : new Place(source, folder, Math.max(1, newLine));
    }

    BadInputException refuse(String message) {
        return new BadInputException(this + ": " + message);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
