package org.vbar.orbit;

/** A well-formed question that has no answer. The message tells the user why, and what to change. */
public class NoSolutionException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NoSolutionException(String message) {
        super(message);
    }
}
