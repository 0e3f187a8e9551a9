package org.vbar.events;

/** The order of events that share an instant. Within one of these, the first scheduled goes first. */
public enum Tie {
    /** A vehicle is lost. */
    LOSS,
    /** What was under way finishes. */
    FINISH,
    /** One of the scenario's events happens. */
    HAPPEN,
    /** Sensors are read, so that guidance has the latest. */
    MEASURE,
    /** A moment is named. */
    MARK,
    /** A contingency fires. */
    ALARM,
    /** A burn is computed. */
    TARGET,
    /** A burn is executed. */
    EXECUTE,
    /** Whatever waited for this instant goes on. */
    RESUME
}
