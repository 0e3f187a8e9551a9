package org.vbar.events;

/** Something that happens at an instant. */
public interface Event {
    /** Its place among the events of the same instant. */
    Tie tie();

    void fire();

    static Event of(Tie tie, Runnable action) {
        return new Simple(tie, action);
    }

    /** One that needs no type of its own. */
    record Simple(Tie tie, Runnable action) implements Event {
        @Override
        public void fire() {
            action.run();
        }
    }
}
