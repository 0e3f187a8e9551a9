package org.vbar.input.scenario;

import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;

import org.vbar.input.text.Section;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.Placement;
import org.vbar.relative.RelativeElements;
import org.vbar.relative.RelativeState;

/** Reads a relative state or aim: a position and a velocity, or relative orbital elements. */
final class PlacementReader {
    private PlacementReader() {}

    static Placement read(Section keys) {
        keys.atMostOneOf("elements", "position");
        keys.atMostOneOf("elements", "velocity");
        return keys.find("elements")
                .<Placement>map(value -> elements(value.section()))
                .orElseGet(() -> new RelativeState(
                        keys.find("position").map(value -> value.vector(LENGTH)).orElse(LocalVector.ZERO),
                        keys.find("velocity").map(value -> value.vector(SPEED)).orElse(LocalVector.ZERO)));
    }

    static RelativeElements elements(Section keys) {
        double[] given = RelativeElements.KEYS.stream()
                .mapToDouble(key ->
                        keys.find(key).map(value -> value.quantity(LENGTH)).orElse(0.0))
                .toArray();
        return new RelativeElements(given[0], given[1], given[2], given[3], given[4], given[5]);
    }
}
