package org.vbar.units;

/** A text that is not the quantity it should be. The message quotes it and says what to write. */
public final class UnitsException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    UnitsException(String text, String complaint) {
        super('"' + (text.length() > 60 ? text.substring(0, 57) + "..." : text) + "\" " + complaint);
    }
}
