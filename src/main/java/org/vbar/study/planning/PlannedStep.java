package org.vbar.study.planning;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleFunction;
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
import org.vbar.relative.RelativeState;
import org.vbar.steps.rendezvous.Coelliptic;
import org.vbar.steps.rendezvous.FreedBurn;
import org.vbar.steps.rendezvous.GivenBurn;
import org.vbar.steps.rendezvous.GuidedBurn;
import org.vbar.steps.rendezvous.Intercept;
import org.vbar.steps.rendezvous.InterceptLaw;
import org.vbar.steps.rendezvous.Mark;
import org.vbar.steps.rendezvous.Match;
import org.vbar.steps.rendezvous.PhaseAdjust;
import org.vbar.steps.thrust.Drive;
import org.vbar.steps.thrust.LowThrustIntercept;
import org.vbar.steps.thrust.SteeringLaw;
import org.vbar.steps.thrust.ThrustObjective;
import org.vbar.steps.thrust.Thrusting;
import org.vbar.vehicle.Firing;

/**
 * A step that the planner has chosen: the value that is flown, and the keys that say the same in a file.
 *
 * @param keys those after {@code at}, each as "key: value"
 * @param firing where it is not the usual one
 */
record PlannedStep(String name, String type, When when, Action action, List<String> keys, Optional<Firing> firing) {
    PlannedStep(String name, String type, When when, Action action, List<String> keys) {
        this(name, type, when, action, keys, Optional.empty());
    }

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

    /** A vector by its components that are not zero. */
    record Vector(LocalVector value, List<String> parts) {
        static Vector position(LocalVector position) {
            return of(position, Figure::length);
        }

        static Vector velocity(LocalVector velocity, int decimals) {
            return of(velocity, part -> Figure.speed(part, decimals));
        }

        private static Vector of(LocalVector exact, DoubleFunction<Figure> spelling) {
            LocalVector value = LocalVector.ZERO;
            List<String> parts = new ArrayList<>();
            for (Axis axis : List.of(Axis.ALONG, Axis.RADIAL, Axis.CROSS)) {
                Figure figure = spelling.apply(exact.get(axis));
                if (figure.value() != 0) {
                    value = value.with(axis, figure.value());
                    parts.add(axis.key() + ": " + figure);
                }
            }
            return new Vector(value, List.copyOf(parts));
        }

        @Override
        public String toString() {
            return parts.isEmpty() ? "{along: 0}" : "{" + String.join(", ", parts) + "}";
        }
    }

    static PlannedStep given(String name, When when, Vector dv) {
        return new PlannedStep(name, "dv", when, new GivenBurn(dv.value), List.of("dv: " + dv));
    }

    static PlannedStep guided(String name, When when, Vector dv, Vector position, String at) {
        String aim = "aim: {position: " + position + ", at: " + at + "}";
        return new PlannedStep(
                name,
                "guided",
                when,
                new GuidedBurn(dv.value, position.value, new Moment.AtStep(at)),
                dv.parts.isEmpty() ? List.of(aim) : List.of("dv: " + dv, aim));
    }

    static PlannedStep phase(String name, When when, Figure downrange, String at, Vector guess) {
        Burn burn = new PhaseAdjust(
                Aim.position(Axis.ALONG, downrange.value(), new Moment.AtStep(at)), OptionalInt.empty());
        return new PlannedStep(
                name,
                "nc",
                when,
                new FreedBurn(burn, Set.of(), List.of(), Optional.of(guess.value)),
                List.of("aim: {downrange: " + downrange + ", at: " + at + "}", "guess: " + guess));
    }

    static PlannedStep intercept(String name, When when, Vector position, String at) {
        return new PlannedStep(
                name,
                "intercept",
                when,
                new Intercept(position.value, new Moment.AtStep(at), InterceptLaw.NUMERICAL),
                List.of("aim: {position: " + position + ", at: " + at + "}"));
    }

    static PlannedStep mark(String name, When when) {
        return new PlannedStep(name, "mark", when, new Mark(), List.of(), Optional.of(Firing.IDEAL));
    }

    /** Thrust along the velocity, or against it. */
    static PlannedStep spiral(String name, When when, boolean up, Figure duration) {
        Thrusting action = new Thrusting(
                up ? SteeringLaw.Steady.VELOCITY : SteeringLaw.Steady.ANTI_VELOCITY,
                new Drive.Throttle(1),
                Optional.of(new Condition.Wait(duration.value())),
                OptionalDouble.empty(),
                false);
        return new PlannedStep(
                name,
                "thrust",
                when,
                action,
                List.of("steering: " + (up ? "velocity" : "anti_velocity"), "duration: " + duration));
    }

    static PlannedStep lowThrust(String name, When when, RelativeState end, String at, ThrustObjective objective) {
        Vector position = Vector.position(end.position());
        Vector velocity = Vector.velocity(end.velocity(), 6);
        return new PlannedStep(
                name,
                "intercept",
                when,
                new LowThrustIntercept(
                        new RelativeState(position.value, velocity.value),
                        new Moment.AtStep(at),
                        new Drive.Throttle(1),
                        objective,
                        false),
                List.of(
                        "guidance: low_thrust",
                        "objective: " + objective.name().toLowerCase(Locale.ROOT),
                        "aim: {position: " + position + (velocity.parts.isEmpty() ? "" : ", velocity: " + velocity)
                                + ", at: " + at + "}"));
    }

    PlannedStep fired(Firing other, List<String> more) {
        return new PlannedStep(
                name,
                type,
                when,
                action,
                Stream.concat(keys.stream(), more.stream()).toList(),
                Optional.of(other));
    }

    static PlannedStep coelliptic(String name, When when) {
        return new PlannedStep(name, "nsr", when, new Coelliptic(), List.of());
    }

    static PlannedStep match(String name, When when, LocalVector velocity) {
        Vector rate = Vector.velocity(velocity, 6);
        return new PlannedStep(
                name,
                "match",
                when,
                new Match(rate.value),
                rate.parts.isEmpty() ? List.of() : List.of("aim: {velocity: " + rate + "}"));
    }

    Step step(Firing usual) {
        return new Step(name, type, when.trigger, action, firing.orElse(usual), Optional.empty());
    }

    /** As an item of {@code plan}. */
    String yaml() {
        String name = plain(this.name);
        if (keys.isEmpty()) {
            return "  - {name: " + name + ", type: " + type + ", at: " + when.text + "}\n";
        }
        return "  - name: " + name + "\n    type: " + type + "\n    at: " + when.text + "\n    "
                + String.join("\n    ", keys) + "\n";
    }

    /** A user's word, in quotes if YAML could take it for anything else. */
    static String plain(String text) {
        boolean safe = text.matches("(?U)-?\\w[\\w./%+ -]*") && !text.matches("(?i)null|.* ");
        return safe ? text : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
