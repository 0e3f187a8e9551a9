package org.vbar.input.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.input.text.Wording;
import org.vbar.plan.Plan;
import org.vbar.plan.Step;
import org.vbar.scenario.StepPlaces;

/** The names of a plan's steps, for checking what refers to them. */
final class StepNames {
    private static final int LONGEST = 200;

    private final List<String> names = new ArrayList<>();

    StepNames(List<Section> steps) {
        for (Section step : steps) {
            Value value = step.get("name");
            String name = value.text();
            if (name.equals(Plan.START) || name.equals(Plan.END) || name.equals("total")) {
                value.fault("\"" + name + "\" is kept for the mission's " + name + ". Choose another name");
            } else if (names.contains(name)) {
                value.fault("\"" + name + "\" is already the name of plan[" + names.indexOf(name) + "]");
            } else if (name.isBlank() || name.length() > LONGEST) {
                value.fault("should have from 1 to " + LONGEST + " characters");
            }
            names.add(name);
        }
    }

    String of(int index) {
        return names.get(index);
    }

    String before(int index) {
        return index == 0 ? Plan.START : names.get(index - 1);
    }

    /** A reference, from the step at an index, to an earlier step or the start. */
    String earlier(Value reference, int index) {
        String name = reference.text();
        if (!name.equals(Plan.START) && placeOf(reference, index) > index) {
            reference.fault("\"" + name + "\" comes later in the plan; this needs an earlier step");
        }
        return name;
    }

    /** A reference, from the step at an index, to a later step or the end. */
    String later(Value reference, int index) {
        String name = reference.text();
        if (name.equals(Plan.END) && index < names.size()) {
            return name;
        }
        if (name.equals(Plan.END) || name.equals(Plan.START) || placeOf(reference, index) < index) {
            reference.fault("\"" + name + "\" does not come later in the plan; this needs a later step");
        }
        return name;
    }

    private int placeOf(Value reference, int index) {
        String name = reference.text();
        int place = name.equals(Plan.END) ? names.size() + 1 : names.indexOf(name);
        if (place == index) {
            reference.fault("a step cannot refer to itself");
        } else if (place < 0) {
            reference.fault("there is no step " + Wording.quoted(name) + ". "
                    + (names.isEmpty() ? "The plan is empty" : Wording.hint(name, names)));
        }
        return place;
    }

    /** The name of an event or a contingency, which must be one of a kind. */
    static String fresh(Value value, Set<String> taken, String noun) {
        String name = value.text();
        if (name.isBlank() || name.length() > LONGEST) {
            value.fault("should have from 1 to " + LONGEST + " characters");
        } else if (!taken.add(name)) {
            value.fault(Wording.quoted(name) + " is already the name of another " + noun);
        }
        return name;
    }

    /** A reference to a step of any plan, or to the start or the end. A faulty plan's names may be stand-ins. */
    static String any(Value reference, StepPlaces places, Section root) {
        String name = reference.text();
        if (!places.has(name) && root.find("plan").map(Value::isSound).orElse(true)) {
            List<String> names = places.steps().stream().map(Step::name).toList();
            reference.fault("there is no step " + Wording.quoted(name) + ". "
                    + (names.isEmpty() ? "The plan is empty" : Wording.hint(name, names)));
        }
        return name;
    }
}
