package org.vbar.cli.calculator;

/** Options that are each well formed but do not make a question together. */
final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Misuse(String message) {
        super(message);
    }

    static void unless(boolean holds, String message) {
        if (!holds) {
            throw new Misuse(message);
        }
    }
}
