package org.vbar.study.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Action;
import org.vbar.plan.Aim;
import org.vbar.plan.Burn;
import org.vbar.plan.Condition;
import org.vbar.plan.Moment;
import org.vbar.plan.Step;
import org.vbar.plan.Trigger;
import org.vbar.steps.rendezvous.Coelliptic;
import org.vbar.steps.rendezvous.FreedBurn;
import org.vbar.steps.rendezvous.GivenBurn;
import org.vbar.steps.rendezvous.HeightAdjust;
import org.vbar.steps.rendezvous.Intercept;
import org.vbar.steps.rendezvous.InterceptLaw;
import org.vbar.steps.rendezvous.Match;
import org.vbar.steps.rendezvous.PhaseAdjust;
import org.vbar.steps.rendezvous.PlaneAdjust;
import org.vbar.vehicle.Firing;

/**
 * A step that the planner has chosen: the value that is flown, and the keys that say the same in a file.
 *
 * @param keys those after {@code at}, each as "key: value"
 */
record PlannedStep(String name, String type, When when, Action action, List<String> keys) {

    /** A trigger, and its spelling. */
    record When(Trigger trigger, String text) {
        static When at(double seconds) {
            Figure met = Figure.met(seconds);
            return new When(new Trigger.At(met.value()), "{met: " + met + "}");
        }

        static When after(String step, Figure wait) {
            return new When(
                    Trigger.after(step, new Condition.Wait(wait.value())), "{after: " + step + ", wait: " + wait + "}");
        }

        static When before(String step, Figure wait) {
            return new When(new Trigger.Before(step, wait.value()), "{before: " + step + ", wait: " + wait + "}");
        }
    }

    /** A vector by some of its components, in the order in which they are written. */
    record Vector(LocalVector value, List<String> parts) {
        static final Vector ZERO = new Vector(LocalVector.ZERO, List.of());

        Vector with(Axis axis, Figure figure) {
            return new Vector(
                    value.with(axis, figure.value()),
                    Stream.concat(parts.stream(), Stream.of(axis.key() + ": " + figure))
                            .toList());
        }

        /** With a velocity's component on an axis. */
        Vector with(Axis axis, LocalVector dv) {
            return with(axis, Figure.speed(dv.get(axis)));
        }

        @Override
        public String toString() {
            return "{" + String.join(", ", parts) + "}";
        }
    }

    static PlannedStep given(String name, When when, Vector dv) {
        return new PlannedStep(name, "dv", when, new GivenBurn(dv.value), List.of("dv: " + dv));
    }

    static PlannedStep phase(String name, When when, Figure downrange, String at, Optional<Vector> guess) {
        Burn burn = new PhaseAdjust(new Moment.AtStep(at), downrange.value(), OptionalInt.empty());
        return solved(
                name,
                "nc",
                when,
                freed(burn, guess),
                List.of("aim: {downrange: " + downrange + ", at: " + at + "}"),
                guess);
    }

    static PlannedStep plane(String name, When when, String at, Vector guess) {
        Burn burn = new PlaneAdjust(new Moment.AtStep(at));
        return solved(
                name,
                "npc",
                when,
                freed(burn, Optional.of(guess)),
                List.of("aim: {at: " + at + "}"),
                Optional.of(guess));
    }

    static PlannedStep height(String name, When when, Figure height, String at, Vector guess) {
        Burn burn = new HeightAdjust(new Moment.AtStep(at), height.value());
        return solved(
                name,
                "nh",
                when,
                freed(burn, Optional.of(guess)),
                List.of("aim: {height: " + height + ", at: " + at + "}"),
                Optional.of(guess));
    }

    /** With a radial part too, which makes the height the top or the bottom of the relative orbit. */
    static PlannedStep levelHeight(String name, When when, Figure height, String at, Vector guess) {
        Moment moment = new Moment.AtStep(at);
        Burn burn = new FreedBurn(
                new HeightAdjust(moment, height.value()),
                Set.of(Axis.RADIAL),
                List.of(Aim.velocity(Axis.RADIAL, 0, moment)),
                Optional.of(guess.value));
        return solved(
                name,
                "nh",
                when,
                burn,
                List.of("free: [radial]", "aim: {height: " + height + ", radial_rate: 0 m/s, at: " + at + "}"),
                Optional.of(guess));
    }

    static PlannedStep intercept(String name, When when, Vector position, String at) {
        return new PlannedStep(
                name,
                "intercept",
                when,
                new Intercept(position.value, new Moment.AtStep(at), InterceptLaw.NUMERICAL),
                List.of("aim: {position: " + position + ", at: " + at + "}"));
    }

    static PlannedStep coelliptic(String name, When when) {
        return new PlannedStep(name, "nsr", when, new Coelliptic(), List.of());
    }

    static PlannedStep stop(String name, When when) {
        return new PlannedStep(name, "match", when, new Match(LocalVector.ZERO), List.of());
    }

    private static Burn freed(Burn burn, Optional<Vector> guess) {
        return new FreedBurn(burn, Set.of(), List.of(), guess.map(Vector::value));
    }

    private static PlannedStep solved(
            String name, String type, When when, Burn burn, List<String> keys, Optional<Vector> guess) {
        return new PlannedStep(
                name,
                type,
                when,
                burn,
                Stream.concat(keys.stream(), guess.stream().map(dv -> "guess: " + dv))
                        .toList());
    }

    Step step(Firing firing) {
        return new Step(name, type, when.trigger, action, firing, Optional.empty());
    }

    /** As an item of {@code plan}. */
    String yaml() {
        if (keys.isEmpty()) {
            return "  - {name: " + name + ", type: " + type + ", at: " + when.text + "}\n";
        }
        return "  - name: " + name + "\n    type: " + type + "\n    at: " + when.text + "\n    "
                + String.join("\n    ", keys) + "\n";
    }
}
