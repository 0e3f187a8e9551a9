package org.vbar.guidance;

import java.util.Map;

/** The solutions of one flight, from which other flights of the same plan start. Safe to share between threads. */
public final class Playbook {
    public static final Playbook EMPTY = new Playbook(Map.of());

    private final Map<BurnId, Solved> solutions;

    Playbook(Map<BurnId, Solved> solutions) {
        this.solutions = Map.copyOf(solutions);
    }

    Map<BurnId, Solved> solutions() {
        return solutions;
    }
}
