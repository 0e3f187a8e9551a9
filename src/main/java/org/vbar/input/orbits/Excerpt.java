package org.vbar.input.orbits;

import org.vbar.storage.BadInputException;

/** A piece of a file, and the line on which it starts. */
record Excerpt(String file, int line, String text) {
    BadInputException refuse(String message) {
        return refuse(line, message);
    }

    BadInputException refuse(int atLine, String message) {
        return new BadInputException(file + ":" + atLine + ": " + message);
    }

    /** The line that holds a character of the text. */
    int lineOf(int index) {
        return line
                + (int) text.substring(0, index).chars().filter(c -> c == '\n').count();
    }

    int lastLine() {
        return lineOf(text.stripTrailing().length());
    }
}
