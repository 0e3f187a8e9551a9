package org.vbar.input.scenario;

import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Action;
import org.vbar.plan.Burn;
import org.vbar.plan.Moment;
import org.vbar.relative.ModelKind;
import org.vbar.steps.proximity.ElementTransfer;
import org.vbar.steps.rendezvous.ApsisChange;
import org.vbar.steps.rendezvous.Coelliptic;
import org.vbar.steps.rendezvous.GivenBurn;
import org.vbar.steps.rendezvous.GuidedBurn;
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
        readers.put("guided", burn(RendezvousSteps::guided));
        readers.put("nc", burn(RendezvousSteps::phaseAdjust));
        readers.put("nh", burn(RendezvousSteps::heightAdjust));
        readers.put("npc", burn(RendezvousSteps::planeAdjust));
        readers.put("nsr", burn(RendezvousSteps::coelliptic));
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

    static LocalVector velocity(Value value) {
        return value.vector(component -> component.between(SPEED, "-50 km/s", "50 km/s"));
    }

    private static Burn guided(StepInput step) {
        Section aim = step.keys().section("aim");
        return new GuidedBurn(
                step.keys().find("dv").map(RendezvousSteps::velocity).orElse(LocalVector.ZERO),
                aim.find("position").map(value -> value.vector(LENGTH)).orElse(LocalVector.ZERO),
                step.atStep(aim.get("at")));
    }

    private static Burn phaseAdjust(StepInput step) {
        AimList aims = AimList.required(step);
        Section own = aims.with("downrange", "elevation");
        OptionalInt laps = own.find("laps")
                .map(value -> OptionalInt.of(value.integer(-MOST_LAPS, MOST_LAPS)))
                .orElse(OptionalInt.empty());
        return aims.freed(new PhaseAdjust(aims.phase(own), laps), Optional.empty());
    }

    private static Burn heightAdjust(StepInput step) {
        AimList aims = AimList.required(step);
        Section own = aims.with("height");
        double height = own.get("height").quantity(LENGTH);
        return aims.freed(new HeightAdjust(aims.moment(own), height), Optional.empty());
    }

    private static Burn planeAdjust(StepInput step) {
        AimList aims = AimList.optional(step);
        Section own = aims.maps().get(0);
        return aims.freed(new PlaneAdjust(own.has("at") ? aims.moment(own) : Moment.CUTOFF), Optional.empty());
    }

    private static Burn apsis(StepInput step) {
        AimList aims = AimList.required(step);
        Section own = aims.with("apogee", "perigee");
        String which = own.oneOf("apogee", "perigee");
        double altitude = own.get(which).between(LENGTH, "-6000 km", "1000000 km");
        return aims.freed(new ApsisChange(which.equals("apogee"), altitude), Optional.empty());
    }

    private static Burn coelliptic(StepInput step) {
        if (!step.keys().has("aim") && !step.keys().has("free")) {
            return new Coelliptic();
        }
        return AimList.optional(step).freed(new Coelliptic(), Optional.of(Moment.CUTOFF));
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
        if (aim.atMostOneOf("position", "elements").equals(Optional.of("elements"))) {
            return new ElementTransfer(
                    PlacementReader.elements(aim.section("elements")), Calendar.positiveSpan(aim.get("in")), law);
        }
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
