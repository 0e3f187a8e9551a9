package org.vbar.environment;

/** The data in use cannot answer a request, or cannot be read. The message says what to get. */
public final class MissingDataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MissingDataException(String message) {
        super(message);
    }
}
