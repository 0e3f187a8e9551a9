package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.Optional;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.Recorded;

/** Reads a step's {@code recorded}. */
final class RecordedReader {
    private RecordedReader() {}

    static Recorded read(Section keys, Calendar calendar) {
        Optional<Value> dv = keys.find("dv");
        Optional<LocalVector> vector =
                dv.filter(value -> value.isMap() || value.isList()).map(value -> value.vector(SPEED));
        return new Recorded(
                vector.map(LocalVector::norm).or(() -> dv.map(value -> value.nonNegative(SPEED))),
                vector,
                keys.find("apogee").map(value -> value.quantity(LENGTH)),
                keys.find("perigee").map(value -> value.quantity(LENGTH)),
                keys.find("duration").map(value -> value.nonNegative(TIME)),
                keys.atMostOneOf("met", "utc")
                        .map(key -> key.equals("met") ? Calendar.span(keys.get(key)) : calendar.met(keys, key)),
                keys.find("range").map(value -> value.nonNegative(LENGTH)),
                keys.find("elevation").map(value -> value.between(ANGLE, "-90 deg", "90 deg")));
    }
}
