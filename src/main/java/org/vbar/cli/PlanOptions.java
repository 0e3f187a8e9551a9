package org.vbar.cli;

import org.jspecify.annotations.Nullable;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.Profile;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.Words;
import picocli.CommandLine.Option;

/** The flags that say what kind of plan is wanted, for every command that plans. */
final class PlanOptions {
    /** The budget of a chaser whose propellant is not limited, in m/s. */
    private static final double USUAL_BUDGET = 1000;

    /** The floor, in the body's safe altitudes. */
    private static final double USUAL_FLOOR = 1.8;

    @Option(
            names = "--profile",
            paramLabel = "shuttle|coelliptic",
            description = "The last revolutions. Default: shuttle.")
    private Profile profile = Profile.SHUTTLE;

    @Option(
            names = "--min-perigee",
            paramLabel = "ALTITUDE",
            description = "The floor. Default: 180 km at the Earth, 18 km at the Moon.")
    private @Nullable String floor;

    @Option(
            names = "--max-dv",
            paramLabel = "SPEED",
            description = "The budget. Default: what the propellant gives, or 1000 m/s if that is not limited.")
    private @Nullable String budget;

    /** The request for a scenario's vehicles, with the arrival in seconds from its epoch. */
    PlanRequest request(Scenario scenario, double arrival) {
        double safe = scenario.environment().body().safeAltitude();
        return new PlanRequest(
                arrival,
                profile,
                floor == null
                        ? USUAL_FLOOR * safe
                        : Flags.quantity(
                                "--min-perigee",
                                floor,
                                Bounds.between(Dimension.LENGTH, Words.length(safe), "1000000 km")),
                budget == null
                        ? capacity(scenario.chaser())
                        : Flags.quantity("--max-dv", budget, Bounds.between(Dimension.SPEED, "1 mm/s", "50 km/s")));
    }

    private static double capacity(Vehicle chaser) {
        if (chaser.engines().isEmpty() || Double.isInfinite(chaser.propellant())) {
            return USUAL_BUDGET;
        }
        return chaser.engines().get(0).exhaustSpeed() * Math.log(chaser.mass() / (chaser.mass() - chaser.propellant()));
    }
}
