package org.vbar.cli.calculator;

import org.jspecify.annotations.Nullable;
import org.vbar.vehicle.RocketEngine;
import picocli.CommandLine.Option;

/** The vehicle, if the user wants to know the propellant. */
final class Rocket {
    @Option(
            names = "--mass",
            order = 90,
            paramLabel = "MASS",
            converter = Read.Mass.class,
            description = "Mass before the first burn. With --isp, gives the propellant.")
    @Nullable
    Double mass;

    @Option(
            names = "--isp",
            order = 91,
            paramLabel = "TIME",
            converter = Read.Time.class,
            description = "Specific impulse, as in 300s.")
    @Nullable
    Double isp;

    /** The sum of the burns, and what it costs by the rocket equation. */
    void total(Answer answer, double dv) {
        answer.speed("Total", "total_dv", dv);
        Misuse.unless((mass == null) == (isp == null), "--mass and --isp go together");
        if (mass != null && isp != null) {
            double propellant = engine(Double.POSITIVE_INFINITY, isp).propellantFor(dv, mass);
            answer.mass("Propellant", "propellant", propellant);
            answer.mass("Final mass", "final_mass", mass - propellant);
        }
    }

    /** How long a steady force takes to deliver a velocity change. */
    double duration(double dv, double force) {
        if (mass == null || isp == null) {
            throw new Misuse("--thrust needs --mass and --isp");
        }
        return engine(force, isp).durationOf(dv, mass);
    }

    private static RocketEngine engine(double force, double isp) {
        return new RocketEngine("", force, isp, Double.POSITIVE_INFINITY);
    }
}
