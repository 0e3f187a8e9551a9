package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.plan.Condition;
import org.vbar.plan.Condition.Gauge;
import org.vbar.plan.Trigger;

/** Reads when a step comes. */
record TriggerReader(Calendar calendar, StepNames names) {
    private static final int MOST_COUNTED = 100_000;
    private static final List<String> CONDITIONS = List.of(
            "wait",
            "revs",
            "travel",
            "apogee",
            "perigee",
            "node",
            "elevation",
            "range",
            "downrange",
            "altitude",
            "semi_major_axis",
            "sunrise",
            "sunset");

    /** The trigger of the step at a place in the plan, or of the end. */
    Trigger read(Section at, int index) {
        return read(
                at,
                calendar,
                names.before(index),
                value -> names.earlier(value, index),
                value -> names.later(value, index));
    }

    /**
     * Any trigger. The two functions read the name after {@code after} and after {@code before}.
     *
     * @param usualAnchor the step that a condition counts from if it names none
     */
    static Trigger read(
            Section at,
            Calendar calendar,
            String usualAnchor,
            Function<Value, String> earlier,
            Function<Value, String> later) {
        String kind = at.atMostOneOf("met", "utc", "after", "before").orElse("after");
        if (kind.equals("met") || kind.equals("utc")) {
            at.atMostOneOf(Stream.concat(Stream.of(kind), CONDITIONS.stream()).toArray(String[]::new));
            return new Trigger.At(kind.equals("met") ? Calendar.span(at.get("met")) : calendar.met(at, "utc"));
        }
        if (kind.equals("before")) {
            return new Trigger.Before(later.apply(at.get("before")), Calendar.span(at.get("wait")));
        }
        String anchor = at.find("after").map(earlier).orElse(usualAnchor);
        Condition condition = condition(at).orElse(new Condition.Wait(0));
        if (condition instanceof Condition.Wait) {
            return Trigger.after(anchor, condition);
        }
        at.atMostOneOf("slip", "within");
        at.atMostOneOf("slip", "nominal");
        return new Trigger.After(
                anchor,
                condition,
                at.find("slip").map(value -> slip(value.section())),
                at.find("within")
                        .map(value -> OptionalDouble.of(Calendar.positiveSpan(value)))
                        .orElse(OptionalDouble.empty()),
                at.find("nominal").map(value -> nominal(value.section(), calendar, anchor)));
    }

    private static Trigger nominal(Section nominal, Calendar calendar, String anchor) {
        return switch (nominal.oneOf("wait", "met", "utc")) {
            case "wait" -> Trigger.after(anchor, new Condition.Wait(Calendar.span(nominal.get("wait"))));
            case "met" -> new Trigger.At(Calendar.span(nominal.get("met")));
            default -> new Trigger.At(calendar.met(nominal, "utc"));
        };
    }

    /** An angle of the target's travel. */
    static double travel(Value angle) {
        return angle.between(ANGLE, "0.001 deg", "36000 deg");
    }

    /** The one condition in a map, if it has one. */
    static Optional<Condition> condition(Section section) {
        return section.atMostOneOf(CONDITIONS.toArray(String[]::new)).map(key -> condition(key, section.get(key)));
    }

    private static Condition condition(String key, Value value) {
        return switch (key) {
            case "wait" -> new Condition.Wait(Calendar.span(value));
            case "revs" -> new Condition.Revs(value.number(0, MOST_COUNTED));
            case "travel" -> new Condition.Travel(travel(value));
            case "apogee", "perigee" -> new Condition.Apsis(key.equals("apogee"), value.integer(1, MOST_COUNTED));
            case "node" -> new Condition.Node(value.integer(1, MOST_COUNTED));
            case "sunrise", "sunset" -> new Condition.Terminator(key.equals("sunrise"), value.integer(1, MOST_COUNTED));
            case "elevation" -> new Condition.Level(Gauge.ELEVATION, value.between(ANGLE, "-90 deg", "90 deg"));
            case "range" -> new Condition.Level(Gauge.RANGE, value.positive(LENGTH));
            case "downrange" -> new Condition.Level(Gauge.DOWNRANGE, value.quantity(LENGTH));
            case "altitude" -> new Condition.Level(Gauge.ALTITUDE, value.positive(LENGTH));
            default -> new Condition.Level(Gauge.SEMI_MAJOR_AXIS, value.positive(LENGTH));
        };
    }

    private static Trigger.Slip slip(Section slip) {
        double nominal = Calendar.span(slip.get("nominal"));
        double early = Calendar.span(slip.get("early"));
        slip.check(early <= nominal, "early", "is longer than the nominal time");
        return new Trigger.Slip(nominal - early, nominal, nominal + Calendar.span(slip.get("late")));
    }
}
