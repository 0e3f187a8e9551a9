package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Aim;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;
import org.vbar.steps.rendezvous.ElevationAim;
import org.vbar.steps.rendezvous.FreedBurn;

/** A burn's {@code aim}: one map, or a list of them, each with the step at which it holds. */
record AimList(StepInput step, List<Section> maps) {
    /** The key of the position on each axis. */
    private static final Map<Axis, String> POSITIONS =
            Map.of(Axis.RADIAL, "height", Axis.ALONG, "downrange", Axis.CROSS, "cross");

    static AimList required(StepInput step) {
        return of(step, step.keys().get("aim"));
    }

    static AimList optional(StepInput step) {
        return step.keys().has("aim")
                ? required(step)
                : new AimList(step, List.of(step.keys().sectionOrEmpty("aim")));
    }

    private static AimList of(StepInput step, Value aim) {
        if (aim.isList() && !aim.list().isEmpty()) {
            return new AimList(step, aim.list().stream().map(Value::section).toList());
        }
        return new AimList(step, List.of(aim.section()));
    }

    /** The first map with one of these keys, or else the first of all. */
    Section with(String... keys) {
        return maps.stream()
                .filter(map -> Arrays.stream(keys).anyMatch(map::has))
                .findFirst()
                .orElse(maps.get(0));
    }

    /** A map's downrange distance or elevation. */
    Aim phase(Section map) {
        if (map.oneOf("downrange", "elevation").equals("downrange")) {
            return Aim.position(Axis.ALONG, map.get("downrange").quantity(LENGTH), moment(map));
        }
        double elevation = map.get("elevation").between(ANGLE, "-90 deg", "90 deg");
        map.check(
                elevation != 0,
                "elevation",
                "of zero does not say on which side the chaser is. Aim for a downrange distance");
        return ElevationAim.of(elevation, moment(map));
    }

    Moment moment(Section map) {
        return step.atStep(map.get("at"));
    }

    /**
     * Adds the aims that stand beside a burn's own, and the components that are set free to meet them.
     *
     * @param timeless the moment of a rate in a map without {@code at}, if it may have none
     */
    Burn freed(Burn burn, Optional<Moment> timeless) {
        Section keys = step.keys();
        List<Aim> extras = new ArrayList<>();
        maps.forEach(map -> extras.addAll(aims(map, timeless)));
        for (Aim own : burn.aims()) {
            extras.stream().filter(own::isAboutTheSameAs).findFirst().ifPresent(extras::remove);
        }
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        keys.find("free")
                .ifPresent(free -> (free.isList() ? free.list() : List.of(free))
                        .forEach(axis -> axes.add(axis.choice(Axis.class))));
        Optional<LocalVector> guess = keys.find("guess").map(RendezvousSteps::velocity);
        Burn whole = new FreedBurn(burn, axes, extras, guess);
        for (Axis axis : Axis.values()) {
            boolean fixed = !whole.freeAxes().contains(axis)
                    && guess.isPresent()
                    && guess.get().get(axis) != 0;
            keys.check(!fixed, "guess", "has a " + axis.key() + " part, but the burn is not free in that");
        }
        check(whole);
        return whole;
    }

    private List<Aim> aims(Section map, Optional<Moment> timeless) {
        List<Aim> aims = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            String position = Objects.requireNonNull(POSITIONS.get(axis));
            if (axis == Axis.ALONG && (map.has(position) || map.has("elevation"))) {
                aims.add(phase(map));
            } else if (map.has(position)) {
                aims.add(Aim.position(axis, map.get(position).quantity(LENGTH), moment(map)));
            }
            map.find(axis.key() + "_rate")
                    .ifPresent(rate -> aims.add(Aim.velocity(
                            axis,
                            rate.quantity(SPEED),
                            timeless.isEmpty() || map.has("at") ? moment(map) : timeless.get())));
        }
        return aims;
    }

    private void check(Burn burn) {
        List<Aim> aims = burn.aims();
        for (int i = 0; i < aims.size(); i++) {
            step.keys()
                    .check(
                            aims.subList(0, i).stream().noneMatch(aims.get(i)::isAboutTheSameAs),
                            "aim",
                            "sets " + aims.get(i).describe() + " twice. Keep one");
        }
        int freedom = burn.freeAxes().size();
        String free = burn.freeAxes().stream().map(Axis::key).collect(Collectors.joining(", "));
        step.keys()
                .check(
                        aims.size() <= freedom,
                        "aim",
                        "more aims than freedom: " + aims.size() + " aims, and the burn is free only in " + free
                                + ". Drop an aim, give it to another step, or add free: [radial]");
    }
}
