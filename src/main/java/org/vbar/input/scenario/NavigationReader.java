package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vbar.dispersion.Dispersions;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.navigation.Observable;
import org.vbar.navigation.Sensor;
import org.vbar.navigation.SensorSuite;
import org.vbar.orbit.CentralBody;

/** Reads {@code navigation}. */
final class NavigationReader {
    private static final double INTERVAL = 10;
    private static final double PROCESS_NOISE = 1e-4;

    private NavigationReader() {}

    static Optional<SensorSuite> read(Section root, CentralBody body) {
        return root.find("navigation").map(value -> suite(value.section(), body));
    }

    /** With {@code dispersions.navigation: filter} there is no absolute navigation to wait on. */
    static Dispersions.Filter filter(Section root, Section dispersions) {
        boolean fitted = root.has("navigation");
        if (dispersions.find("navigation").filter(value -> value.is("filter")).isEmpty()) {
            return fitted ? Dispersions.Filter.ON_ACQUISITION : Dispersions.Filter.NONE;
        }
        if (!fitted) {
            dispersions.fault(
                    "navigation",
                    "there is no filter. List sensors under the top-level key navigation, or give position and velocity");
        }
        return Dispersions.Filter.FROM_START;
    }

    private static SensorSuite suite(Section keys, CentralBody body) {
        List<Sensor> sensors = new ArrayList<>();
        for (Map.Entry<String, Value> entry : keys.get("sensors").named().entrySet()) {
            Sensor sensor = sensor(entry.getKey(), entry.getValue().section());
            if (sensor.kind() == Sensor.Kind.GPS && body != CentralBody.EARTH) {
                entry.getValue().warn("GPS does not cover " + body.label() + ". This sensor measures as if it did");
            }
            sensors.add(sensor);
        }
        keys.check(!sensors.isEmpty(), "sensors", "names no sensor. Add one, or leave navigation out");
        return new SensorSuite(
                List.copyOf(sensors),
                keys.find("process_noise")
                        .map(value -> value.between(SPEED, "0 m/s", "100 m/s"))
                        .orElse(PROCESS_NOISE));
    }

    private static Sensor sensor(String name, Section keys) {
        Map<String, Sensor.Kind> types = new LinkedHashMap<>();
        Stream.of(Sensor.Kind.values()).forEach(type -> types.put(type.name().toLowerCase(Locale.ROOT), type));
        Sensor.Kind kind = keys.kind("type", types);
        Section range = keys.sectionOrEmpty("working_range");
        double nearest =
                range.find("min").map(value -> value.nonNegative(LENGTH)).orElse(0.0);
        double farthest = range.find("max").map(value -> value.positive(LENGTH)).orElse(Double.POSITIVE_INFINITY);
        range.check(nearest < farthest, "max", "should be more than min");
        return new Sensor(
                name,
                kind,
                keys.find("interval")
                        .map(value -> value.between(TIME, "0.1 s", "1 h"))
                        .orElse(INTERVAL),
                nearest,
                farthest,
                channels(kind, keys),
                keys.find("bias_time").map(value -> value.positive(TIME)).orElse(Double.POSITIVE_INFINITY));
    }

    /** A sensor measures what it has a noise for. */
    private static List<Sensor.Channel> channels(Sensor.Kind kind, Section keys) {
        Section noises = keys.section("noise");
        Section biases = keys.sectionOrEmpty("bias");
        List<Sensor.Channel> channels = new ArrayList<>();
        for (Observable what : kind.observables()) {
            Optional<Double> noise = noises.find(what.key()).map(value -> sigma(value, what, true));
            Optional<Double> bias = biases.find(what.key()).map(value -> sigma(value, what, false));
            noise.ifPresent(sigma -> channels.add(new Sensor.Channel(what, sigma, bias.orElse(0.0))));
            if (noise.isEmpty() && bias.isPresent() && noises.isSound()) {
                biases.fault(what.key(), "the sensor does not measure this. Give it a noise as well");
            }
        }
        keys.check(
                !channels.isEmpty(),
                "noise",
                "the sensor measures nothing. Give "
                        + kind.observables().stream().map(Observable::key).collect(Collectors.joining(" or ")));
        return List.copyOf(channels);
    }

    /** A noise of zero would leave the filter with a singular matrix. */
    private static double sigma(Value value, Observable what, boolean noise) {
        return switch (what) {
            case RANGE, POSITION -> value.between(LENGTH, noise ? "0.0001 m" : "0 m", "100 km");
            case RANGE_RATE, VELOCITY -> value.between(SPEED, noise ? "0.00001 m/s" : "0 m/s", "100 m/s");
            case ANGLE -> value.between(ANGLE, noise ? "0.001 mrad" : "0 deg", "10 deg");
        };
    }
}
