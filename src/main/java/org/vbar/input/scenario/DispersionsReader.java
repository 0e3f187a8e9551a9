package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.MASS;
import static org.vbar.units.Dimension.RATIO;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.vbar.dispersion.ByStep;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.Source;
import org.vbar.dispersion.Spread;
import org.vbar.dispersion.StateError;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.input.text.Wording;
import org.vbar.plan.Plan;
import org.vbar.scenario.LaunchSource;
import org.vbar.scenario.StepPlaces;
import org.vbar.scenario.Vehicle;
import org.vbar.units.Dimension;

/** Reads {@code dispersions}. */
final class DispersionsReader {
    private DispersionsReader() {}

    static Dispersions read(Section root, Vehicle target, Vehicle chaser, StepPlaces places) {
        Section keys = root.sectionOrEmpty("dispersions");
        // The names of a faulty plan's steps may be stand-ins.
        Steps steps = new Steps(
                places.names(),
                Stream.of("plan", "contingencies")
                        .allMatch(key -> root.find(key).map(Value::isSound).orElse(true)));
        if (target.state().followsEphemeris()) {
            keys.check(
                    !keys.has("target_state"), "target_state", "the target follows an ephemeris, which has no error");
        }
        if (root.section("chaser").isSound() && !(chaser.state() instanceof LaunchSource) && keys.has("launch_time")) {
            keys.fault("launch_time", "the chaser has no launch. Use initial_state");
        }
        Dispersions.Filter filter = NavigationReader.filter(root, keys);
        Map<Source, Spread> spreads = new EnumMap<>(Source.class);
        keys.find(Source.LAUNCH_TIME.key())
                .ifPresent(value -> spreads.put(Source.LAUNCH_TIME, spread(value, TIME, "1 h")));
        Dispersions.Initial own = StateErrorReader.initial(keys.sectionOrEmpty("initial_state"), chaser.state());
        Dispersions.Initial other = StateErrorReader.initial(keys.sectionOrEmpty("target_state"), target.state());
        ByStep<StateError> navigation = filter == Dispersions.Filter.FROM_START
                ? ByStep.always(StateError.NONE)
                : steps.each(
                        keys.sectionOrEmpty("navigation"),
                        StateError.NONE,
                        (error, before) -> StateErrorReader.read(error));
        ByStep<Gates> execution = steps.each(keys.sectionOrEmpty("execution"), Gates.NONE, DispersionsReader::gates);
        for (Source source : Source.values()) {
            if (source.scales()) {
                keys.find(source.key())
                        .ifPresent(value -> spreads.put(
                                source,
                                source == Source.MASS ? mass(value, chaser.mass()) : spread(value, RATIO, "100 %")));
            }
        }
        return new Dispersions(Collections.unmodifiableMap(spreads), own, other, navigation, filter, execution);
    }

    /** One sigma of a normal distribution, or {@code {uniform: LIMIT}}. */
    static Spread spread(Value value, Dimension dimension, String most) {
        double size = size(value).between(dimension, "0", most);
        return value.isMap() ? Spread.uniform(size) : Spread.normal(size);
    }

    private static Value size(Value spread) {
        return spread.isMap() ? spread.section().get("uniform") : spread;
    }

    private static Spread fraction(Section keys, String key) {
        return keys.find(key).map(value -> spread(value, RATIO, "100 %")).orElse(Spread.NONE);
    }

    private static Spread mass(Value value, double nominal) {
        if (size(value).text().strip().matches(".*(%|ppm)")) {
            return spread(value, RATIO, "100 %");
        }
        Spread spread = spread(value, MASS, "1000000000 kg").times(1 / nominal);
        if (spread.sigma() > 1) {
            value.fault("is more than the chaser's mass");
        }
        return spread;
    }

    private static Gates gates(Section keys, Gates before) {
        Spread fixed = keys.find("fixed").map(DispersionsReader::speed).orElse(before.fixed());
        return new Gates(
                keys.has("magnitude") ? fraction(keys, "magnitude") : before.magnitude(),
                keys.find("pointing")
                        .map(value -> spread(value, ANGLE, "90 deg"))
                        .orElse(before.pointing()),
                fixed,
                keys.find("fixed_across")
                        .map(DispersionsReader::speed)
                        .orElse(keys.has("fixed") ? fixed : before.fixedAcross()),
                keys.find("trim")
                        .map(value -> value.is("none") ? Double.POSITIVE_INFINITY : value.nonNegative(SPEED))
                        .orElse(before.trim()),
                keys.find("smallest").map(value -> value.nonNegative(SPEED)).orElse(before.smallest()));
    }

    static Spread speed(Value value) {
        return spread(value, SPEED, "10 km/s");
    }

    /** Works out an error for each step, from the usual one and those under {@code from} and {@code steps}. */
    private record Steps(List<String> names, boolean sound) {
        <T> ByStep<T> each(Section keys, T none, BiFunction<Section, T, T> reader) {
            T usual = reader.apply(keys, none);
            Map<String, Section> from = byStep(keys, "from");
            Map<String, Section> only = byStep(keys, "steps");
            Map<String, T> onward = new HashMap<>();
            Map<String, T> own = new HashMap<>();
            T current = usual;
            for (String name : names) {
                if (from.containsKey(name)) {
                    current = reader.apply(from.get(name), current);
                    onward.put(name, current);
                }
                if (only.containsKey(name)) {
                    own.put(name, reader.apply(only.get(name), current));
                }
            }
            return new ByStep<>(usual, onward, own, names);
        }

        private Map<String, Section> byStep(Section keys, String key) {
            Map<String, Section> sections = new HashMap<>();
            keys.find(key).map(Value::named).orElse(Map.of()).forEach((name, value) -> {
                List<String> steps =
                        names.stream().filter(step -> !step.equals(Plan.END)).toList();
                if (steps.contains(name)) {
                    sections.put(name, value.section());
                } else if (sound) {
                    value.fault("there is no step " + Wording.quoted(name) + ". "
                            + (steps.isEmpty() ? "The plan is empty" : Wording.hint(name, steps)));
                }
            });
            return sections;
        }
    }
}
