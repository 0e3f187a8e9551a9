package org.vbar.dispersion;

import java.util.Arrays;
import java.util.List;

/**
 * One independent error that is settled before a flight starts.
 *
 * @param part the vehicle or the engine that it belongs to, or the component of a state; empty if there is only one
 */
public record ErrorChannel(Source source, String part) {
    /** Those of the sources that scale a property. */
    public static List<ErrorChannel> scaling(Source.Property property, List<String> engines) {
        return Arrays.stream(Source.values())
                .filter(source -> source.scales(property))
                .flatMap(source -> parts(source, engines).stream().map(part -> new ErrorChannel(source, part)))
                .toList();
    }

    /** Whether it acts on this vehicle or engine. */
    public boolean actsOn(String name) {
        return source.scope() == Source.Scope.FLIGHT || part.equals(name);
    }

    private static List<String> parts(Source source, List<String> engines) {
        return switch (source.scope()) {
            case FLIGHT -> List.of("");
            case VEHICLE -> List.of(Errors.CHASER, Errors.TARGET);
            case ENGINE -> engines;
        };
    }
}
