package org.vbar.study.validity;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.AREA_PER_MASS;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.TIME;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.orekit.time.AbsoluteDate;
import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.input.scenario.EnvironmentReader;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.CentralBody;
import org.vbar.storage.BadInputException;

/** Makes a {@link ValidityStudy} from a file. */
public final class ValidityStudyReader {
    private static final int MOST_CELLS = 100_000;
    private static final int MOST_VALUES = 1000;

    private ValidityStudyReader() {}

    /** Whether a file is meant as a study and not as a scenario. This uses the document up. */
    public static boolean isStudy(Document document) {
        return document.read(root -> {
            root.ignoreRest();
            return root.has("grid") || !(root.has("target") || root.has("chaser") || root.has("plan"));
        });
    }

    public static ValidityStudy read(Section root, Almanac almanac) {
        ScenarioReader.checkFormat(root);
        String name = root.find("name").map(Value::text).orElse("Linear models");
        AbsoluteDate epoch = root.find("epoch")
                .map(value -> value.date(almanac.utc()))
                .orElseGet(() -> new AbsoluteDate(2026, 1, 1, almanac.utc()));
        Environment environment = EnvironmentReader.read(root.sectionOrEmpty("environment"), almanac, epoch);
        return new ValidityStudy(
                name,
                almanac,
                epoch,
                environment,
                root.find("geometry").map(value -> value.choice(Geometry.class)).orElse(Geometry.FLYAROUND),
                root.find("tolerance").map(ValidityStudyReader::tolerance).orElse(Tolerance.DEFAULT),
                grid(root.section("grid"), environment));
    }

    private static Tolerance tolerance(Value value) {
        try {
            return Tolerance.parse(value.text());
        } catch (BadInputException e) {
            value.fault(String.valueOf(e.getMessage()));
            return Tolerance.DEFAULT;
        }
    }

    private static Grid grid(Section section, Environment environment) {
        Map<Parameter, List<Double>> axes = new EnumMap<>(Parameter.class);
        boolean timed = section.atMostOneOf("revs", "duration").orElse("revs").equals("duration");
        double cells = 1;
        for (Parameter parameter : Parameter.values()) {
            if (parameter != (timed ? Parameter.REVS : Parameter.DURATION)) {
                List<Double> values = section.find(parameter.key())
                        .map(value -> values(value, parameter, environment.body()))
                        .orElse(List.of(usual(parameter, environment.body())));
                axes.put(parameter, values);
                cells *= values.size();
            }
        }
        if (cells > MOST_CELLS) {
            section.fault(
                    "has " + Math.round(cells) + " cells, and the limit is " + MOST_CELLS + ". Take fewer values");
        }
        Grid grid = new Grid(environment.body(), axes);
        if (environment.atmosphere().isEmpty()
                && grid.values(Parameter.DIFFERENTIAL_DRAG).stream().anyMatch(drag -> drag > 0)) {
            section.warn("differential_drag has no effect, since the environment has no atmosphere");
        }
        return grid;
    }

    /** One value, a list of them, or a range. */
    private static List<Double> values(Value value, Parameter parameter, CentralBody body) {
        if (value.isMap()) {
            return range(value.section(), parameter, body);
        }
        List<Value> items = value.isList() ? value.list() : List.of(value);
        if (items.isEmpty()) {
            value.fault("needs at least one value");
        }
        return items.stream()
                .map(item -> one(item, parameter, body) + 0.0)
                .sorted()
                .distinct()
                .toList();
    }

    private static List<Double> range(Section range, Parameter parameter, CentralBody body) {
        double from = one(range.get("from"), parameter, body) + 0.0;
        double to = one(range.get("to"), parameter, body) + 0.0;
        int steps = range.get("count").integer(2, MOST_VALUES) - 1;
        boolean log = range.find("spacing")
                .map(spacing -> spacing.choice(List.of("linear", "log")).equals("log"))
                .orElse(false);
        range.check(to > from, "to", "must be more than from");
        range.check(
                !log || from > 0, "from", "must be more than zero for log spacing. To include zero, list the values");
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> i == steps
                        ? to
                        : log ? from * Math.pow(to / from, (double) i / steps) : from + (to - from) * i / steps)
                .distinct()
                .toList();
    }

    private static double one(Value value, Parameter parameter, CentralBody body) {
        return switch (parameter) {
            case SEPARATION -> value.between(LENGTH, "0.01 m", "5000 km");
            case ECCENTRICITY -> value.number(0, 0.95);
            case REVS -> value.number(0.001, 1000);
            case DURATION -> value.between(TIME, "1 s", "100 d");
            case ALTITUDE -> value.between(LENGTH, Math.round(body.safeAltitude() / 1000) + " km", "100000 km");
            case INCLINATION -> value.between(ANGLE, "0 deg", "180 deg");
            case DIFFERENTIAL_DRAG -> value.between(AREA_PER_MASS, "0 m2/kg", "100 m2/kg");
        };
    }

    /** One revolution, a kilometre from a vehicle in low orbit. */
    private static double usual(Parameter parameter, CentralBody body) {
        return switch (parameter) {
            case SEPARATION -> 1000;
            case REVS -> 1;
            case ALTITUDE -> body.hasAir() ? 400e3 : 100e3;
            case INCLINATION -> Math.toRadians(51.6);
            case ECCENTRICITY, DURATION, DIFFERENTIAL_DRAG -> 0;
        };
    }
}
