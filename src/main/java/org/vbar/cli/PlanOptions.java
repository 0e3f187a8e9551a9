package org.vbar.cli;

import org.jspecify.annotations.Nullable;
import org.vbar.cli.calculator.Read;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.RelativeState;
import org.vbar.scenario.Scenario;
import org.vbar.study.planning.PlanRequest;
import org.vbar.study.planning.Profile;
import org.vbar.units.Bounds;
import org.vbar.units.Dimension;
import org.vbar.units.Words;
import picocli.CommandLine.Option;

/** The flags that say what kind of plan is wanted, for every command that plans. */
final class PlanOptions {

    @Option(
            names = "--profile",
            paramLabel = "shuttle|coelliptic|optimal|direct|low_thrust",
            description = "The shape of the plan. Default: shuttle.")
    private Profile profile = Profile.SHUTTLE;

    @Option(
            names = "--to",
            paramLabel = "POSITION",
            converter = Read.LocalPosition.class,
            description = "The end point, curvilinear, as in along=-100m,radial=0m. Default: 600 ft below.")
    private LocalVector position = PlanRequest.USUAL_END.position();

    @Option(
            names = "--to-rate",
            paramLabel = "VELOCITY",
            converter = Read.LocalVelocity.class,
            description = "The velocity there, as in along=0.1m/s. Default: at rest.")
    private LocalVector velocity = LocalVector.ZERO;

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

    @Option(
            names = "--min-spacing",
            paramLabel = "DURATION",
            description = "The least time between two burns that the planner places. Default: 2 min.")
    private @Nullable String spacing;

    /** The request for a scenario's vehicles, with the arrival in seconds from its epoch. */
    PlanRequest request(Scenario scenario, double arrival) {
        PlanRequest usual = PlanRequest.usual(scenario, arrival);
        double safe = scenario.environment().body().safeAltitude();
        return new PlanRequest(
                arrival,
                profile,
                new RelativeState(position, velocity),
                floor == null
                        ? usual.floor()
                        : Flags.quantity(
                                "--min-perigee",
                                floor,
                                Bounds.between(Dimension.LENGTH, Words.length(safe), "1000000 km")),
                budget == null
                        ? usual.budget()
                        : Flags.quantity("--max-dv", budget, Bounds.between(Dimension.SPEED, "1 mm/s", "50 km/s")),
                spacing == null
                        ? usual.spacing()
                        : Flags.quantity("--min-spacing", spacing, Bounds.between(Dimension.TIME, "1 s", "30 d")));
    }
}
