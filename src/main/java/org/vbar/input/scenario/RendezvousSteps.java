package org.vbar.input.scenario;

import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Action;
import org.vbar.plan.Aim;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;
import org.vbar.relative.ModelKind;
import org.vbar.steps.rendezvous.ApsisChange;
import org.vbar.steps.rendezvous.Coelliptic;
import org.vbar.steps.rendezvous.FreedBurn;
import org.vbar.steps.rendezvous.GivenBurn;
import org.vbar.steps.rendezvous.HeightAdjust;
import org.vbar.steps.rendezvous.Intercept;
import org.vbar.steps.rendezvous.InterceptLaw;
import org.vbar.steps.rendezvous.Mark;
import org.vbar.steps.rendezvous.Match;
import org.vbar.steps.rendezvous.PhaseAdjust;
import org.vbar.steps.rendezvous.PlaneAdjust;

/** Reads the rendezvous steps. */
final class RendezvousSteps {
    private static final int MOST_LAPS = 1000;

    private RendezvousSteps() {}

    static void addTo(Map<String, Function<StepInput, Action>> readers) {
        readers.put("mark", step -> new Mark());
        readers.put("dv", burn(step -> new GivenBurn(velocity(step.keys().get("dv")))));
        readers.put("nc", burn(RendezvousSteps::phaseAdjust));
        readers.put("nh", burn(RendezvousSteps::heightAdjust));
        readers.put("npc", burn(RendezvousSteps::planeAdjust));
        readers.put("nsr", burn(step -> new Coelliptic()));
        readers.put("apsis", burn(RendezvousSteps::apsis));
        readers.put("intercept", RendezvousSteps::intercept);
        readers.put("match", burn(RendezvousSteps::match));
    }

    private static Function<StepInput, Action> burn(Function<StepInput, Burn> reader) {
        return step -> {
            step.readBurnKeys();
            return reader.apply(step);
        };
    }

    private static LocalVector velocity(Value value) {
        return value.vector(component -> component.between(SPEED, "-50 km/s", "50 km/s"));
    }

    private static Burn phaseAdjust(StepInput step) {
        Section aim = step.keys().section("aim");
        OptionalInt laps = aim.find("laps")
                .map(value -> OptionalInt.of(value.integer(-MOST_LAPS, MOST_LAPS)))
                .orElse(OptionalInt.empty());
        double downrange = aim.get("downrange").quantity(LENGTH);
        return freed(step, aim, new PhaseAdjust(step.atStep(aim.get("at")), downrange, laps), "downrange");
    }

    private static Burn heightAdjust(StepInput step) {
        Section aim = step.keys().section("aim");
        double height = aim.get("height").quantity(LENGTH);
        return freed(step, aim, new HeightAdjust(step.atStep(aim.get("at")), height), "height");
    }

    private static Burn planeAdjust(StepInput step) {
        Section aim = step.keys().sectionOrEmpty("aim");
        return freed(step, aim, new PlaneAdjust(aim.find("at").map(step::atStep).orElse(Moment.CUTOFF)), "");
    }

    private static Burn apsis(StepInput step) {
        Section aim = step.keys().section("aim");
        String which = aim.oneOf("apogee", "perigee");
        double altitude = aim.get(which).between(LENGTH, "-6000 km", "1000000 km");
        return freed(step, aim, new ApsisChange(which.equals("apogee"), altitude), "");
    }

    /** Adds the aims that stand beside a burn's own, and the components that are set free to meet them. */
    private static Burn freed(StepInput step, Section aim, Burn burn, String ownKey) {
        List<Aim> extras = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            String position =
                    switch (axis) {
                        case RADIAL -> "height";
                        case ALONG -> "downrange";
                        case CROSS -> "cross";
                    };
            if (!position.equals(ownKey) && aim.has(position)) {
                extras.add(Aim.position(axis, aim.get(position).quantity(LENGTH), step.atStep(aim.get("at"))));
            }
            aim.find(axis.key() + "_rate")
                    .ifPresent(
                            rate -> extras.add(Aim.velocity(axis, rate.quantity(SPEED), step.atStep(aim.get("at")))));
        }
        Set<Axis> axes = EnumSet.noneOf(Axis.class);
        step.keys().find("free").ifPresent(free -> {
            (free.isList() ? free.list() : List.of(free)).forEach(axis -> axes.add(axis.choice(Axis.class)));
        });
        Optional<LocalVector> guess = step.keys().find("guess").map(RendezvousSteps::velocity);
        Burn whole = new FreedBurn(burn, axes, extras, guess);
        for (Axis axis : Axis.values()) {
            boolean fixed = !whole.freeAxes().contains(axis)
                    && guess.isPresent()
                    && guess.get().get(axis) != 0;
            step.keys().check(!fixed, "guess", "has a " + axis.key() + " part, but the burn is not free in that");
        }
        int aims = whole.aims().size();
        int freedom = whole.freeAxes().size();
        String free = whole.freeAxes().stream().map(Axis::key).collect(Collectors.joining(", "));
        step.keys()
                .check(
                        aims <= freedom,
                        "aim",
                        "more aims than freedom: " + aims + " aims, and the burn is free only in " + free
                                + ". Drop an aim, give it to another step, or add free: [radial]");
        step.keys()
                .check(aims >= freedom, "free", "sets more components free than there are aims. Add an aim for each");
        return whole;
    }

    private static Action intercept(StepInput step) {
        Map<String, InterceptLaw> laws = new LinkedHashMap<>();
        laws.put("numerical", InterceptLaw.NUMERICAL);
        for (ModelKind model : ModelKind.values()) {
            laws.put(model.key(), new InterceptLaw.Linear(model));
        }
        laws.put("lambert", InterceptLaw.LAMBERT);
        List<String> words = new ArrayList<>(laws.keySet());
        words.add("low_thrust");
        InterceptLaw law = laws.get(step.keys().has("guidance") ? step.keys().kind("guidance", words) : "numerical");
        if (law == null) {
            return ThrustSteps.intercept(step);
        }
        step.readBurnKeys();
        Section aim = step.keys().section("aim");
        return new Intercept(
                aim.find("position").map(value -> value.vector(LENGTH)).orElse(LocalVector.ZERO),
                step.moment(aim),
                law);
    }

    private static Burn match(StepInput step) {
        return new Match(step.keys()
                .sectionOrEmpty("aim")
                .find("velocity")
                .map(RendezvousSteps::velocity)
                .orElse(LocalVector.ZERO));
    }
}
