package org.vbar;

import java.util.List;
import java.util.function.Supplier;
import org.vbar.environment.MissingDataException;
import org.vbar.orbit.NoSolutionException;
import org.vbar.storage.BadInputException;

/** Why there is no result. A mission that fails on the way is a result: see {@link Flight#failure()}. */
public abstract sealed class VbarException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private VbarException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A scenario, a data folder or an output folder cannot be used. */
    public static final class BadInput extends VbarException {
        private static final long serialVersionUID = 1L;

        private BadInput(Throwable cause) {
            // A builder's changes are read as the command line's settings are.
            super(String.valueOf(cause.getMessage()).replaceAll("(?m)^--set ", ""), cause);
        }

        /** Each says where, what, and what to do. */
        public List<String> faults() {
            return String.valueOf(getMessage()).lines().toList();
        }
    }

    /** There is nothing to fly, as when a vehicle re-enters before the mission starts. */
    public static final class NoSolution extends VbarException {
        private static final long serialVersionUID = 1L;

        private NoSolution(Throwable cause) {
            super(String.valueOf(cause.getMessage()), cause);
        }
    }

    /** Keeps the inner packages' exceptions from the caller. */
    static <T> T from(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException | MissingDataException e) {
            throw new BadInput(e);
        } catch (NoSolutionException e) {
            throw new NoSolution(e);
        }
    }
}
