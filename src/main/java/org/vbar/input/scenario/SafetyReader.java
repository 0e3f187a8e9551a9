package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.RATIO;
import static org.vbar.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.input.text.Wording;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Plan;
import org.vbar.safety.Corridor;
import org.vbar.safety.Passive;
import org.vbar.safety.Rule;
import org.vbar.safety.SafetyRules;
import org.vbar.safety.Zone;
import org.vbar.scenario.StepPlaces;

/** Reads {@code safety}. */
record SafetyReader(Plan plan, StepPlaces places) {
    private static final double KEEP_OUT_RADIUS = 200;
    private static final LocalVector ELLIPSOID = new LocalVector(1000, 2000, 1000);
    private static final int MOST_CUTS = 100;

    static Optional<SafetyRules> read(Section root, Plan plan, StepPlaces places) {
        return root.find("safety").map(value -> new SafetyReader(plan, places).rules(value.section()));
    }

    private SafetyRules rules(Section keys) {
        Optional<Zone> ellipsoid = keys.find(Rule.APPROACH_ELLIPSOID.key()).map(value -> ellipsoid(value.section()));
        Optional<Zone> sphere = keys.find(Rule.KEEP_OUT.key()).map(value -> sphere(value.section()));
        List<Zone> zones = new ArrayList<>();
        ellipsoid.ifPresent(zones::add);
        sphere.ifPresent(zones::add);
        keys.find(Rule.SEPARATION.key()).ifPresent(value -> zones.add(tube(value.section())));
        return new SafetyRules(
                List.copyOf(zones),
                keys.find(Rule.CORRIDOR.key()).map(value -> corridor(value.section(), sphere)),
                keys.find(Rule.PASSIVE.key()).map(value -> passive(value.section(), zones)));
    }

    private Zone ellipsoid(Section keys) {
        return new Zone(
                Rule.APPROACH_ELLIPSOID,
                keys.find("semi_axes").map(ProximitySteps::extent).orElse(ELLIPSOID),
                keys.find("entry").map(this::step).orElse(SafetyRules.NEVER),
                exit(keys));
    }

    private Zone sphere(Section keys) {
        double radius = keys.find("radius").map(ProximitySteps::size).orElse(KEEP_OUT_RADIUS);
        return new Zone(
                Rule.KEEP_OUT,
                new LocalVector(radius, radius, radius),
                keys.find("entry").map(this::step).orElse(SafetyRules.NEVER),
                exit(keys));
    }

    private Zone tube(Section keys) {
        double radius = ProximitySteps.size(keys.get("radius"));
        return new Zone(
                Rule.SEPARATION,
                new LocalVector(radius, Double.POSITIVE_INFINITY, radius),
                keys.find("entry").map(this::step).orElse(keys.has("exit") ? -1 : SafetyRules.NEVER),
                exit(keys));
    }

    private Corridor corridor(Section keys, Optional<Zone> sphere) {
        return new Corridor(
                keys.find("apex").map(ProximitySteps::position).orElse(LocalVector.ZERO),
                ProximitySteps.direction(keys.get("from")),
                keys.find("half_angle")
                        .map(value -> value.between(ANGLE, "0 deg", "80 deg"))
                        .orElse(Math.toRadians(10)),
                keys.find("radius").map(ProximitySteps::size).orElse(0.5),
                keys.find("length")
                        .map(ProximitySteps::size)
                        .or(() -> sphere.map(zone -> zone.semiAxes().radial()))
                        .orElse(KEEP_OUT_RADIUS),
                keys.find("entry")
                        .map(this::step)
                        .or(() -> sphere.map(Zone::entry).filter(entry -> entry != SafetyRules.NEVER))
                        .orElse(-1),
                exit(keys));
    }

    private int exit(Section keys) {
        int exit = keys.find("exit").map(this::step).orElse(SafetyRules.NEVER);
        int entry = keys.find("entry").map(this::step).orElse(-1);
        keys.check(exit >= entry || !places.isPlanned(entry), "exit", "comes before the entry. Name a later step");
        return exit;
    }

    private Passive passive(Section keys, List<Zone> zones) {
        Optional<Value> cutShort = keys.find("cut_short");
        List<Double> cuts = cutShort.filter(Value::isList).map(Value::list).orElse(List.of()).stream()
                .map(value -> value.between(RATIO, "0.001 %", "99.999 %"))
                .toList();
        keys.check(cuts.size() <= MOST_CUTS, "cut_short", "has more than " + MOST_CUTS + " items. Use worst");
        boolean worst = cutShort.map(SafetyReader::isWorst).orElse(true);
        Passive passive = new Passive(
                keys.find("duration")
                        .map(value -> value.between(TIME, "1 s", "60 d"))
                        .orElse(86_400.0),
                worst,
                cuts,
                keys.find("clearance").map(value -> value.nonNegative(LENGTH)).orElse(0.0),
                keys.atMostOneOf("until", "exit")
                        .map(key -> step(keys.get(key)))
                        .orElse(Passive.usualEnd(plan)));
        if (zones.isEmpty() && passive.clearance() == 0) {
            keys.warn(
                    "with no keep_out, approach_ellipsoid, separation or clearance, the drifts are shown but none can be unsafe");
        }
        return passive;
    }

    private static boolean isWorst(Value cutShort) {
        if (!cutShort.isList() && !cutShort.is("worst") && !cutShort.is("none")) {
            cutShort.fault("should be worst, none, or a list such as [25 %, 50 %]");
        }
        return cutShort.is("worst");
    }

    private int step(Value reference) {
        String name = reference.text();
        List<String> names =
                Stream.concat(Stream.of(Plan.START), places.names().stream()).toList();
        if (!names.contains(name)) {
            reference.fault("there is no step " + Wording.quoted(name) + ". " + Wording.hint(name, names));
        }
        return name.equals(Plan.END) ? SafetyRules.NEVER : names.indexOf(name) - 1;
    }
}
