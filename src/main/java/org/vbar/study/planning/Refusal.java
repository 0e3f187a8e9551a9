package org.vbar.study.planning;

import org.vbar.orbit.NoSolutionException;

/** Why there is no plan, as a clause. */
final class Refusal extends NoSolutionException {
    private static final long serialVersionUID = 1L;

    private final boolean timeless;

    private Refusal(String reason, boolean timeless) {
        super(reason);
        this.timeless = timeless;
    }

    /** One that another time of arrival might lift. */
    static Refusal then(String reason) {
        return new Refusal(reason, false);
    }

    static Refusal ever(String reason) {
        return new Refusal(reason, true);
    }

    static boolean isTimeless(NoSolutionException failure) {
        return failure instanceof Refusal refusal && refusal.timeless;
    }
}
