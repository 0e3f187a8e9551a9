package org.vbar.storage;

import java.util.List;

/** Input that cannot be used. Each fault is one line of the message: "file:line: path: what is wrong". */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] faults;

    public BadInputException(List<String> faults) {
        super(String.join("\n", faults));
        this.faults = faults.toArray(String[]::new);
    }

    public BadInputException(String fault) {
        this(List.of(fault));
    }

    public List<String> faults() {
        return List.of(faults);
    }
}
