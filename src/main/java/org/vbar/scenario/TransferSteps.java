package org.vbar.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.vbar.guidance.Action;
import org.vbar.guidance.transfers.CircleTransfer;
import org.vbar.guidance.transfers.Meeting;
import org.vbar.guidance.transfers.Phasing;
import org.vbar.guidance.transfers.Plane;
import org.vbar.guidance.transfers.PlaneTurn;
import org.vbar.guidance.transfers.Shape;
import org.vbar.input.Section;
import org.vbar.input.Value;
import org.vbar.orbit.Earth;

/** Reads the classical transfers. */
final class TransferSteps {
    private static final int MOST_REVOLUTIONS = 10_000;
    private static final double USUAL_WAIT = 30 * 86_400.0;

    private TransferSteps() {}

    static void addTo(Map<String, Function<StepInput, Action>> readers) {
        readers.put("circularize", burns(keys -> new CircleTransfer(List.of())));
        readers.put("hohmann", burns(TransferSteps::hohmann));
        readers.put(
                "bielliptic",
                burns(keys -> new CircleTransfer(List.of(radius(keys.section("via")), radius(keys.section("aim"))))));
        readers.put("plane_change", burns(TransferSteps::planeChange));
        readers.put("phasing", burns(TransferSteps::phasing));
        readers.put("thrust", ThrustSteps::thrust);
    }

    /** By {@code altitude} or by {@code radius}. */
    static double radius(Section section) {
        return section.oneOf("altitude", "radius").equals("altitude")
                ? radiusAt(section.get("altitude"))
                : section.get("radius").between(LENGTH, "6478 km", "1000000 km");
    }

    static Plane plane(Section aim) {
        Optional<Double> inclination = aim.find("inclination").map(value -> value.between(ANGLE, "0 deg", "180 deg"));
        Optional<Double> node = aim.find("raan").map(value -> value.between(ANGLE, "-360 deg", "360 deg"));
        if (inclination.isEmpty() && node.isEmpty()) {
            aim.fault("needs inclination, raan or both");
        }
        return new Plane(optional(inclination), optional(node));
    }

    static OptionalDouble optional(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    private static double radiusAt(Value altitude) {
        return Earth.RADIUS + altitude.between(LENGTH, "100 km", "1000000 km");
    }

    private static Function<StepInput, Action> burns(Function<Section, Action> reader) {
        return step -> {
            step.readBurnKeys();
            return reader.apply(step.keys());
        };
    }

    private static Action hohmann(Section keys) {
        Section aim = keys.section("aim");
        if (!aim.oneOf("altitude", "radius", "downrange").equals("downrange")) {
            return new CircleTransfer(List.of(radius(aim)));
        }
        return new Meeting(
                aim.find("height").map(value -> value.quantity(LENGTH)).orElse(0.0),
                aim.get("downrange").quantity(LENGTH),
                keys.find("within").map(Calendar::positiveSpan).orElse(USUAL_WAIT));
    }

    private static Action planeChange(Section keys) {
        Section aim = keys.section("aim");
        aim.atMostOneOf("opposite_altitude", "circular");
        Shape shape = aim.flag("circular") ? new Shape.Circle() : new Shape.Same();
        if (aim.has("opposite_altitude")) {
            shape = new Shape.Opposite(radiusAt(aim.get("opposite_altitude")));
        }
        return new PlaneTurn(plane(aim), shape);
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
