package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ACCELERATION;
import static org.vbar.units.Dimension.FORCE;
import static org.vbar.units.Dimension.RATIO;
import static org.vbar.units.Dimension.TIME;

import java.util.List;
import java.util.Optional;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.LocalVector;
import org.vbar.plan.Action;
import org.vbar.plan.Condition;
import org.vbar.plan.Moment;
import org.vbar.propagation.Steering;
import org.vbar.relative.Placement;
import org.vbar.steps.thrust.Drive;
import org.vbar.steps.thrust.Edelbaum;
import org.vbar.steps.thrust.LowThrustIntercept;
import org.vbar.steps.thrust.SteeringLaw;
import org.vbar.steps.thrust.ThrustObjective;
import org.vbar.steps.thrust.Thrusting;
import org.vbar.vehicle.RocketEngine;

/** Reads the steps that thrust continuously. */
final class ThrustSteps {
    private ThrustSteps() {}

    static Action thrust(StepInput step) {
        Section keys = step.keys();
        SteeringLaw law = law(step);
        String ending =
                law.hasAim() ? keys.atMostOneOf("duration", "until").orElse("") : keys.oneOf("duration", "until");
        Optional<Condition> until =
                switch (ending) {
                    case "duration" -> Optional.of(new Condition.Wait(Calendar.positiveSpan(keys.get("duration"))));
                    case "until" -> until(keys.section("until"));
                    default -> Optional.empty();
                };
        keys.atMostOneOf("duration", "within");
        return new Thrusting(
                law,
                drive(step),
                until,
                TransferSteps.optional(keys.find("within").map(Calendar::positiveSpan)),
                keys.flag("sunlit_only"));
    }

    static Action intercept(StepInput step) {
        Section aim = step.keys().section("aim");
        Placement state = PlacementReader.read(aim);
        Moment moment = aim.oneOf("in", "at").equals("in")
                ? new Moment.In(aim.get("in").between(TIME, "1 s", "400 d"))
                : step.atStep(aim.get("at"));
        return new LowThrustIntercept(
                state,
                moment,
                drive(step),
                step.keys()
                        .find("objective")
                        .map(value -> value.choice(ThrustObjective.class))
                        .orElse(ThrustObjective.GENTLEST),
                step.keys().flag("sunlit_only"));
    }

    private static Optional<Condition> until(Section until) {
        Optional<Condition> condition = TriggerReader.condition(until);
        if (condition.isEmpty()) {
            until.fault("needs a condition, such as altitude, semi_major_axis or revs");
        }
        return condition;
    }

    private static SteeringLaw law(StepInput step) {
        Section keys = step.keys();
        return switch (keys.kind("steering", List.of("velocity", "anti_velocity", "local", "inertial", "edelbaum"))) {
            case "velocity" -> SteeringLaw.Steady.VELOCITY;
            case "anti_velocity" -> SteeringLaw.Steady.ANTI_VELOCITY;
            case "local" -> {
                LocalVector given = keys.get("direction").vector(Value::number);
                Vector3D unit = unit(keys, new Vector3D(given.radial(), given.along(), given.cross()));
                yield new SteeringLaw.Steady(
                        new Steering.Local(new LocalVector(unit.getX(), unit.getY(), unit.getZ())));
            }
            case "inertial" -> {
                double[] given = keys.get("direction").list(3).stream()
                        .mapToDouble(Value::number)
                        .toArray();
                yield new SteeringLaw.Steady(new Steering.Inertial(unit(keys, new Vector3D(given))));
            }
            default ->
                new Edelbaum(
                        TransferSteps.radius(keys.section("aim"), step.body()),
                        TransferSteps.plane(keys.section("aim"), step));
        };
    }

    private static Vector3D unit(Section keys, Vector3D direction) {
        if (direction.getNorm() > 0) {
            return direction.normalize();
        }
        keys.fault("direction", "has no length, so it points nowhere");
        return Vector3D.PLUS_I;
    }

    private static Drive drive(StepInput step) {
        Section keys = step.keys();
        String kind = keys.atMostOneOf("throttle", "acceleration", "force").orElse("throttle");
        if (kind.equals("force")) {
            double isp = keys.find("isp")
                    .map(value -> value.between(TIME, "1 s", "1000000 s"))
                    .orElse(Double.POSITIVE_INFINITY);
            return new Drive.Force(keys.get("force").positive(FORCE), isp * RocketEngine.G0);
        }
        step.readEngineKey();
        if (kind.equals("acceleration")) {
            return new Drive.Acceleration(keys.get("acceleration").between(ACCELERATION, "1e-12 m/s2", "100 m/s2"));
        }
        if (step.engines().isEmpty()) {
            keys.fault(
                    "continuous thrust needs an engine. Give the chaser engines, or this step a force or an acceleration");
        }
        return new Drive.Throttle(keys.find("throttle")
                .map(value -> value.between(RATIO, "0.001 %", "100 %"))
                .orElse(1.0));
    }
}
