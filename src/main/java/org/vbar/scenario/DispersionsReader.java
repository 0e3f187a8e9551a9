package org.vbar.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.MASS;
import static org.vbar.units.Dimension.RATIO;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.vbar.dispersion.Dispersions;
import org.vbar.dispersion.Gates;
import org.vbar.dispersion.Spread;
import org.vbar.dispersion.StateError;
import org.vbar.guidance.Plan;
import org.vbar.guidance.Step;
import org.vbar.input.Section;
import org.vbar.input.Value;
import org.vbar.input.Wording;
import org.vbar.units.Dimension;

/** Reads {@code dispersions}. */
final class DispersionsReader {
    private DispersionsReader() {}

    static Dispersions read(Section root, Vehicle target, Vehicle chaser, Plan plan) {
        Section keys = root.sectionOrEmpty("dispersions");
        // The names of a faulty plan's steps may be stand-ins.
        Steps steps = new Steps(
                plan.steps().stream().map(Step::name).toList(),
                root.find("plan").map(Value::isSound).orElse(true));
        if (target.state().followsEphemeris()) {
            keys.check(
                    !keys.has("target_state"), "target_state", "the target follows an ephemeris, which has no error");
        }
        if (root.section("chaser").isSound() && !(chaser.state() instanceof LaunchSource) && keys.has("launch_time")) {
            keys.fault("launch_time", "the chaser has no launch. Use initial_state");
        }
        Dispersions.Filter filter = NavigationReader.filter(root, keys);
        return new Dispersions(
                keys.find("launch_time")
                        .map(value -> spread(value, TIME, "1 h"))
                        .orElse(Spread.NONE),
                StateErrorReader.initial(keys.sectionOrEmpty("initial_state"), chaser.state()),
                StateErrorReader.initial(keys.sectionOrEmpty("target_state"), target.state()),
                filter == Dispersions.Filter.FROM_START
                        ? List.of()
                        : steps.each(
                                keys.sectionOrEmpty("navigation"),
                                StateError.NONE,
                                (own, before) -> StateErrorReader.read(own)),
                filter,
                steps.each(keys.sectionOrEmpty("execution"), Gates.NONE, DispersionsReader::gates),
                fraction(keys, "thrust"),
                fraction(keys, "isp"),
                keys.find("mass").map(value -> mass(value, chaser.mass())).orElse(Spread.NONE),
                fraction(keys, "drag_area"),
                fraction(keys, "density"));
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
        <T> List<T> each(Section keys, T none, BiFunction<Section, T, T> reader) {
            T usual = reader.apply(keys, none);
            Map<String, Section> from = byStep(keys, "from");
            Map<String, Section> only = byStep(keys, "steps");
            List<T> errors = new ArrayList<>();
            for (String name : names) {
                Section onward = from.get(name);
                Section own = only.get(name);
                usual = onward == null ? usual : reader.apply(onward, usual);
                errors.add(own == null ? usual : reader.apply(own, usual));
            }
            return List.copyOf(errors);
        }

        private Map<String, Section> byStep(Section keys, String key) {
            Map<String, Section> sections = new HashMap<>();
            keys.find(key).map(Value::named).orElse(Map.of()).forEach((name, value) -> {
                if (names.contains(name)) {
                    sections.put(name, value.section());
                } else if (sound) {
                    value.fault("there is no step " + Wording.quoted(name) + ". "
                            + (names.isEmpty() ? "The plan is empty" : Wording.hint(name, names)));
                }
            });
            return sections;
        }
    }
}
