package org.vbar.input.scenario;

import static org.vbar.units.Dimension.AREA;
import static org.vbar.units.Dimension.FORCE;
import static org.vbar.units.Dimension.MASS;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.ArrayList;
import java.util.List;
import org.vbar.environment.Environment;
import org.vbar.environment.Surfaces;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.orbit.CentralBody;
import org.vbar.scenario.Vehicle;
import org.vbar.units.Words;
import org.vbar.vehicle.RocketEngine;

/** Reads {@code target} and {@code chaser}. */
final class VehicleReader {
    private static final double USUAL_CD = 2.2;
    private static final double USUAL_CR = 1.3;

    /** For a vehicle whose mass plays no part: it has no drag, no solar pressure and no engines. */
    private static final double NOMINAL_MASS = 1000;

    private VehicleReader() {}

    static Vehicle target(Section keys, StateReader states) {
        return new Vehicle(
                keys.find("name").map(Value::text).orElse("Target"),
                mass(keys, false),
                Double.POSITIVE_INFINITY,
                surfaces(keys, states.body()),
                List.of(),
                states.target(keys));
    }

    static Vehicle chaser(Section keys, StateReader states, Calendar calendar, Environment environment) {
        double mass = mass(keys, keys.has("engines") || keys.has("propellant"));
        double propellant =
                keys.find("propellant").map(value -> value.nonNegative(MASS)).orElse(Double.POSITIVE_INFINITY);
        if (keys.has("propellant") && propellant >= mass && keys.get("mass").isSound()) {
            keys.fault("propellant", "must be less than the mass, " + Words.mass(mass) + ", which includes it");
        }
        return new Vehicle(
                keys.find("name").map(Value::text).orElse("Chaser"),
                mass,
                propellant,
                surfaces(keys, states.body()),
                keys.find("engines").map(VehicleReader::engines).orElse(List.of()),
                keys.oneOf("state", "launch").equals("launch")
                        ? LaunchReader.read(keys.section("launch"), calendar, environment)
                        : states.chaser(keys.section("state")));
    }

    private static double mass(Section keys, boolean burnsIt) {
        boolean needed = keys.has("mass") || burnsIt || keys.has("drag") || keys.has("solar_pressure");
        if (needed) {
            // This gives the plainer message for the likelier slip.
            keys.get("mass").positive(MASS);
        }
        return needed ? keys.get("mass").between(MASS, "0.000001 kg", "1000000000 kg") : NOMINAL_MASS;
    }

    private static Surfaces surfaces(Section keys, CentralBody body) {
        if (!body.hasAir()) {
            keys.find("drag").ifPresent(drag -> drag.warn("has no effect, since " + body.label() + " has no air"));
        }
        return new Surfaces(surface(keys, "drag", "cd", USUAL_CD), surface(keys, "solar_pressure", "cr", USUAL_CR));
    }

    private static double surface(Section keys, String key, String coefficient, double usual) {
        return keys.find(key)
                .map(Value::section)
                .map(surface -> surface.get("area").between(AREA, "0 m2", "10000000 m2")
                        * surface.find(coefficient)
                                .map(value -> value.number(0, 100))
                                .orElse(usual))
                .orElse(0.0);
    }

    private static List<RocketEngine> engines(Value named) {
        List<RocketEngine> engines = new ArrayList<>();
        named.named().forEach((name, value) -> {
            Section engine = value.section();
            engines.add(new RocketEngine(
                    name,
                    engine.get("thrust").between(FORCE, "0.000001 mN", "1000000000 kN"),
                    engine.get("isp").between(TIME, "1 s", "1000000000 s"),
                    engine.find("up_to").map(size -> size.positive(SPEED)).orElse(Double.POSITIVE_INFINITY)));
        });
        return List.copyOf(engines);
    }
}
