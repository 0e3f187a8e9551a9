package org.vbar.study.montecarlo;

import java.util.function.ToDoubleFunction;
import org.vbar.simulation.FlightLog;

/** Reads one column from a flight, which may have failed. NaN means that this flight has no such figure. */
record Probe(Column column, ToDoubleFunction<FlightLog> reader) {
    Probe(String name, String label, Column.Kind kind, ToDoubleFunction<FlightLog> reader) {
        this(new Column(name, label, kind), reader);
    }
}
