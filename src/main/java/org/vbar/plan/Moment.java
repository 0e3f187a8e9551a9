package org.vbar.plan;

/** When an aim is to hold. */
public sealed interface Moment {
    Moment CUTOFF = new Cutoff();

    /** Whether it comes a while after the burn, whatever steps there are. */
    boolean countsFromTheBurn();

    /** As soon as the burn is over. */
    record Cutoff() implements Moment {
        @Override
        public boolean countsFromTheBurn() {
            return false;
        }
    }

    /** So many seconds after the burn's time. */
    record In(double seconds) implements Moment {
        @Override
        public boolean countsFromTheBurn() {
            return true;
        }
    }

    /** When the target has travelled an angle along its orbit since the burn's time. */
    record Travel(double angle) implements Moment {
        @Override
        public boolean countsFromTheBurn() {
            return true;
        }
    }

    /** At a later step, before its own burn. */
    record AtStep(String step) implements Moment {
        @Override
        public boolean countsFromTheBurn() {
            return false;
        }
    }
}
