package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Action;
import org.vbar.plan.Condition;
import org.vbar.steps.proximity.Approach;
import org.vbar.steps.proximity.Berth;
import org.vbar.steps.proximity.ContactLimits;
import org.vbar.steps.proximity.Control;
import org.vbar.steps.proximity.Dock;
import org.vbar.steps.proximity.ForcedFlyaround;
import org.vbar.steps.proximity.Hold;
import org.vbar.steps.proximity.Hop;
import org.vbar.steps.proximity.NaturalFlyaround;
import org.vbar.steps.proximity.Pace;
import org.vbar.steps.proximity.Side;

/** Reads the proximity steps. */
final class ProximitySteps {
    private static final double HOLD_INTERVAL = 60;
    private static final double MOVING_INTERVAL = 30;
    private static final double FINE_INTERVAL = 10;
    private static final double HOLD_SPEED = 0.1;
    private static final double DOCKING_SPEED = 0.05;
    private static final int MOST_COUNTED = 1000;

    private ProximitySteps() {}

    static void addTo(Map<String, Function<StepInput, Action>> readers) {
        readers.put("hold", burning(ProximitySteps::hold));
        readers.put("approach", burning(step -> approach(step.keys())));
        readers.put("hop", burning(step -> hop(step.keys())));
        readers.put("flyaround", burning(step -> flyaround(step.keys())));
        readers.put("dock", burning(step -> dock(step.keys())));
    }

    private static Function<StepInput, Action> burning(Function<StepInput, Action> reader) {
        return step -> {
            step.readKeysOfBurns();
            return reader.apply(step);
        };
    }

    private static Action hold(StepInput step) {
        Section keys = step.keys();
        return new Hold(
                keys.sectionOrEmpty("aim").find("position").map(ProximitySteps::position),
                keys.oneOf("duration", "until").equals("duration")
                        ? new Hold.Until.Met(new Condition.Wait(Calendar.positiveSpan(keys.get("duration"))))
                        : until(keys.section("until"), step.calendar()),
                keys.find("speed").map(ProximitySteps::speed).orElse(HOLD_SPEED),
                control(keys, HOLD_INTERVAL));
    }

    private static Hold.Until until(Section until, Calendar calendar) {
        String key = until.oneOf("met", "utc", "revs", "sunrise", "sunset");
        return switch (key) {
            case "met" -> new Hold.Until.Clock(Calendar.span(until.get(key)));
            case "utc" -> new Hold.Until.Clock(calendar.met(until, key));
            case "revs" -> new Hold.Until.Met(new Condition.Revs(until.get(key).number(0.001, MOST_COUNTED)));
            default ->
                new Hold.Until.Met(new Condition.Terminator(
                        key.equals("sunrise"), until.get(key).integer(1, MOST_COUNTED)));
        };
    }

    private static Action approach(Section keys) {
        Section aim = keys.section("aim");
        LocalVector point = position(aim.get("position"));
        Optional<Pace> bySpeed = pace(keys);
        Optional<Pace> byTime = aim.find("in").map(Calendar::positiveSpan).map(Pace::timed);
        if (bySpeed.isPresent() && byTime.isPresent()) {
            aim.fault("in", "cannot stand beside a speed or gates. Keep one of them");
        }
        return new Approach(
                point,
                byTime.or(() -> bySpeed).orElse(Pace.BY_RANGE),
                control(keys, MOVING_INTERVAL),
                stop(keys, true));
    }

    private static Optional<Pace> pace(Section keys) {
        if (keys.atMostOneOf("gates", "final_speed").equals(Optional.of("final_speed"))) {
            return Optional.of(Pace.glideslope(speed(keys.get("speed")), speed(keys.get("final_speed"))));
        }
        return gated(keys);
    }

    private static Optional<Pace> gated(Section keys) {
        List<Pace.Gate> gates = new ArrayList<>();
        for (Value item : keys.find("gates").map(Value::list).orElse(List.of())) {
            Section gate = item.section();
            double range = size(gate.get("range"));
            gates.add(new Pace.Gate(range, speed(gate.get("speed"))));
            gate.check(
                    gates.stream().filter(other -> other.range() == range).count() == 1,
                    "range",
                    "is the range of an earlier gate too. Keep one of them");
        }
        return keys.find("speed")
                .map(ProximitySteps::speed)
                .or(() -> gates.stream()
                        .max(Comparator.comparingDouble(Pace.Gate::range))
                        .map(Pace.Gate::speed))
                .map(speed -> Pace.gated(speed, gates));
    }

    private static Action hop(Section keys) {
        double revolutions = keys.kind("kind", List.of("radial", "tangential")).equals("radial")
                ? Hop.RADIAL
                : keys.find("revs").map(value -> value.integer(1, MOST_COUNTED)).orElse(1);
        return new Hop(
                coordinate(keys.section("aim").get("downrange")),
                revolutions,
                keys.find("corrections").map(value -> value.integer(0, 100)).orElse(2),
                stop(keys, true));
    }

    private static Action flyaround(Section keys) {
        String kind = keys.kind("kind", List.of("natural", "safety_ellipse", "forced"));
        if (kind.equals("forced")) {
            return forced(keys);
        }
        NaturalFlyaround.Shape shape = new NaturalFlyaround.Shape(
                keys.find("centre").map(ProximitySteps::coordinate).orElse(0.0),
                keys.find("drift").map(ProximitySteps::coordinate).orElse(0.0),
                optional(keys.find("radial").map(ProximitySteps::size)),
                kind.equals("natural")
                        ? OptionalDouble.of(0)
                        : optional(keys.find("cross").map(ProximitySteps::coordinate)));
        return new NaturalFlyaround(
                keys.find("angle")
                        .map(value -> value.between(ANGLE, "1 deg", "360000 deg"))
                        .orElse(2 * Math.PI),
                shape,
                optional(keys.find("interval").map(ProximitySteps::interval)),
                deadBand(keys),
                stop(keys, false));
    }

    private static Action forced(Section keys) {
        keys.atMostOneOf("aim", "angle");
        return new ForcedFlyaround(
                keys.find("aim").map(aim -> position(aim.section().get("position"))),
                keys.find("angle")
                        .map(value -> value.between(ANGLE, "-360000 deg", "360000 deg"))
                        .orElse(2 * Math.PI),
                optional(keys.find("duration").map(value -> value.between(TIME, "1 s", Calendar.LONGEST))),
                control(keys, MOVING_INTERVAL),
                stop(keys, true));
    }

    private static Action dock(Section keys) {
        // What a port tolerates does not grow with the orbit, so neither does the interval.
        Control usual = control(keys, FINE_INTERVAL);
        Control control = new Control(usual.continuous(), usual.interval(), usual.interval(), usual.deadBand());
        Pace steady = Pace.gated(DOCKING_SPEED, List.of());
        if (keys.has("box")) {
            Section box = keys.section("box");
            return new Berth(
                    position(keys.section("aim").get("position")),
                    extent(box.get("size")),
                    box.find("speed").map(ProximitySteps::speed).orElse(0.02),
                    box.find("dwell")
                            .map(value -> value.between(TIME, "0 s", "1 d"))
                            .orElse(60.0),
                    gated(keys).orElse(steady),
                    control);
        }
        return new Dock(
                keys.sectionOrEmpty("aim")
                        .find("position")
                        .map(ProximitySteps::position)
                        .orElse(LocalVector.ZERO),
                keys.find("from").map(ProximitySteps::direction),
                gated(keys).orElse(steady),
                limits(keys.sectionOrEmpty("limits")),
                control);
    }

    private static ContactLimits limits(Section keys) {
        ContactLimits limits = new ContactLimits(
                keys.find("min_closing_speed")
                        .map(value -> value.nonNegative(SPEED))
                        .orElse(0.0),
                keys.find("closing_speed").map(value -> value.positive(SPEED)).orElse(0.1),
                keys.find("lateral_offset").map(value -> value.positive(LENGTH)).orElse(0.1),
                keys.find("lateral_speed").map(value -> value.positive(SPEED)).orElse(0.04));
        keys.check(
                limits.minClosingSpeed() < limits.closingSpeed(),
                "min_closing_speed",
                "must be less than closing_speed");
        return limits;
    }

    private static Control control(Section keys, double pulseInterval) {
        boolean continuous = keys.find("control")
                .map(value -> value.choice(List.of("pulses", "continuous")).equals("continuous"))
                .orElse(false);
        Optional<Double> given = keys.find("interval").map(ProximitySteps::interval);
        return new Control(
                continuous,
                given.orElse(continuous ? FINE_INTERVAL : pulseInterval),
                given.orElse(Double.POSITIVE_INFINITY),
                deadBand(keys));
    }

    private static double deadBand(Section keys) {
        return keys.find("dead_band")
                .map(value -> value.between(LENGTH, "0 m", "1000 km"))
                .orElse(0.0);
    }

    /** A side of the target by its name, or a direction by its components; as a unit vector. */
    static LocalVector direction(Value value) {
        if (!value.isMap()) {
            return value.choice(Side.class).direction();
        }
        LocalVector vector = value.vector(component -> component.number(-1e9, 1e9));
        if (vector.norm() < 1e-9) {
            value.fault("has no direction. Give a component that is not zero");
            return Side.AHEAD.direction();
        }
        return vector.times(1 / vector.norm());
    }

    /** Three lengths, of which none may be left out, or one for all. */
    static LocalVector extent(Value value) {
        if (!value.isMap()) {
            return new LocalVector(1, 1, 1).times(size(value));
        }
        Section axes = value.section();
        return new LocalVector(size(axes.get("radial")), size(axes.get("along")), size(axes.get("cross")));
    }

    static double size(Value value) {
        return value.between(LENGTH, "0.001 m", "1000 km");
    }

    static LocalVector position(Value value) {
        return value.vector(ProximitySteps::coordinate);
    }

    private static double coordinate(Value value) {
        return value.between(LENGTH, "-1000 km", "1000 km");
    }

    private static double speed(Value value) {
        return value.between(SPEED, "0.001 m/s", "100 m/s");
    }

    private static double interval(Value value) {
        return value.between(TIME, "0.1 s", "1 d");
    }

    private static boolean stop(Section keys, boolean byDefault) {
        return keys.find("stop").map(Value::bool).orElse(byDefault);
    }

    private static OptionalDouble optional(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }
}
