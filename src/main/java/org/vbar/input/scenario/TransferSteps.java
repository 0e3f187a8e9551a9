package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.vbar.environment.FrameName;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.CentralBody;
import org.vbar.plan.Action;
import org.vbar.steps.orbit.CircleTransfer;
import org.vbar.steps.orbit.OrbitShape;
import org.vbar.steps.orbit.Phasing;
import org.vbar.steps.orbit.PlaneTurn;
import org.vbar.steps.orbit.TimedHohmann;
import org.vbar.steps.orbit.WantedPlane;

/** Reads the classical transfers. */
final class TransferSteps {
    private static final int MOST_REVOLUTIONS = 10_000;
    private static final double USUAL_WAIT = 30 * 86_400.0;

    private TransferSteps() {}

    static void addTo(Map<String, Function<StepInput, Action>> readers) {
        readers.put("circularize", burns((keys, body) -> new CircleTransfer(List.of())));
        readers.put("hohmann", burns(TransferSteps::hohmann));
        readers.put(
                "bielliptic",
                burns((keys, body) -> new CircleTransfer(
                        List.of(radius(keys.section("via"), body), radius(keys.section("aim"), body)))));
        readers.put("plane_change", TransferSteps::planeChange);
        readers.put("phasing", burns((keys, body) -> phasing(keys)));
        readers.put("thrust", ThrustSteps::thrust);
    }

    /** By {@code altitude} or by {@code radius}. */
    static double radius(Section section, CentralBody body) {
        return section.oneOf("altitude", "radius").equals("altitude")
                ? radiusAt(section.get("altitude"), body)
                : section.get("radius")
                        .between(LENGTH, (int) ((body.radius() + body.safeAltitude()) / 1000) + " km", "1000000 km");
    }

    static WantedPlane plane(Section aim, StepInput step) {
        Optional<Double> inclination = aim.find("inclination").map(value -> value.between(ANGLE, "0 deg", "180 deg"));
        Optional<Double> node = aim.find("raan").map(value -> value.between(ANGLE, "-360 deg", "360 deg"));
        if (inclination.isEmpty() && node.isEmpty()) {
            aim.fault("needs inclination, raan or both");
        }
        Optional<String> frame = aim.find("frame").map(value -> value.choice(List.of("EME2000", "TOD")));
        if (frame.isEmpty() && step.body() != CentralBody.EARTH) {
            aim.warn("counts from EME2000's equator, which is over 20 deg from "
                    + step.body().label() + "'s. Add frame: TOD for that one, or frame: EME2000");
        }
        Calendar calendar = step.calendar();
        Rotation axes = frame.equals(Optional.of("TOD"))
                ? calendar.almanac()
                        .toEme2000(FrameName.TOD, step.body(), calendar.epoch())
                        .getRotation()
                : Rotation.IDENTITY;
        return new WantedPlane(optional(inclination), optional(node), axes);
    }

    static OptionalDouble optional(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private static double radiusAt(Value altitude, CentralBody body) {
        return body.radius() + altitude.between(LENGTH, Math.round(body.safeAltitude() / 1000) + " km", "1000000 km");
    }

    private static Function<StepInput, Action> burns(BiFunction<Section, CentralBody, Action> reader) {
        return step -> {
            step.readKeysOfBurns();
            return reader.apply(step.keys(), step.body());
        };
    }

    private static Action hohmann(Section keys, CentralBody body) {
        Section aim = keys.section("aim");
        if (!aim.oneOf("altitude", "radius", "downrange").equals("downrange")) {
            return new CircleTransfer(List.of(radius(aim, body)));
        }
        return new TimedHohmann(
                aim.find("height").map(value -> value.quantity(LENGTH)).orElse(0.0),
                aim.get("downrange").quantity(LENGTH),
                keys.find("within").map(Calendar::positiveSpan).orElse(USUAL_WAIT));
    }

    private static Action planeChange(StepInput step) {
        step.readKeysOfBurns();
        Section aim = step.keys().section("aim");
        aim.atMostOneOf("opposite_altitude", "circular");
        OrbitShape shape = aim.flag("circular") ? new OrbitShape.Circle() : new OrbitShape.Same();
        if (aim.has("opposite_altitude")) {
            shape = new OrbitShape.Opposite(radiusAt(aim.get("opposite_altitude"), step.body()));
        }
        return new PlaneTurn(plane(aim, step), shape);
    }

    private static Action phasing(Section keys) {
        Section aim = keys.section("aim");
        return new Phasing(
                aim.get("revs").integer(1, MOST_REVOLUTIONS),
                aim.find("downrange").map(value -> value.quantity(LENGTH)).orElse(0.0),
                aim.find("laps")
                        .map(value -> value.integer(-MOST_REVOLUTIONS, MOST_REVOLUTIONS))
                        .orElse(0));
    }
}
