package org.vbar.plan;

import java.util.function.ToDoubleFunction;
import org.vbar.orbit.Axis;
import org.vbar.units.Words;

/** One condition that a burn is to bring about: a quantity is to have a value at a moment. */
public record Aim(AimQuantity quantity, Moment moment, double value) {
    public static Aim position(Axis axis, double value, Moment moment) {
        return new Aim(new AimQuantity.Position(axis), moment, value);
    }

    public static Aim velocity(Axis axis, double value, Moment moment) {
        return new Aim(new AimQuantity.Rate(axis), moment, value);
    }

    /** At a quantity that the step works out for itself. */
    public static Aim derived(
            String label, AimQuantity.Kind kind, Moment moment, double value, ToDoubleFunction<Encounter> formula) {
        return new Aim(new AimQuantity.Derived(label, kind, formula), moment, value);
    }

    public AimQuantity.Kind kind() {
        return quantity.kind();
    }

    public double miss(Encounter encounter) {
        double goal = quantity.goal(encounter, value);
        return quantity.measure(encounter, goal) - goal;
    }

    public boolean isOn(AimQuantity other) {
        return quantity.base().equals(other.base());
    }

    public boolean isAtAStep() {
        return moment instanceof Moment.AtStep;
    }

    public boolean isAboutTheSameAs(Aim other) {
        return isOn(other.quantity) && moment.equals(other.moment);
    }

    /** Whether it asks for another value of what an earlier aim has set. */
    public boolean changes(Aim earlier) {
        return isAtAStep() && isAboutTheSameAs(earlier) && Math.abs(value - earlier.value) > 1e-6;
    }

    public String describe() {
        if (moment instanceof Moment.AtStep at) {
            return "the " + quantity.label() + " at " + at.step();
        }
        if (moment instanceof Moment.Travel travel) {
            return "the " + quantity.label() + " after " + Words.angle(travel.angle());
        }
        return "the " + quantity.label()
                + (moment instanceof Moment.In in ? " after " + Words.duration(in.seconds()) : "");
    }

    /** The size of a miss, with its unit. */
    public String format(double miss) {
        return kind().format(Math.abs(miss));
    }
}
