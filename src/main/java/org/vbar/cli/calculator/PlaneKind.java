package org.vbar.cli.calculator;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Apsis;
import org.vbar.orbit.PlaneChange;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "plane",
        description = "A change of inclination, node or both, alone or with a change of speed.",
        footer = "  " + PlaneKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PlaneKind extends Kind {
    static final String EXAMPLE = "vbar transfer plane --from 200x35786km --at apogee --angle 28.5deg --to geo";

    @Mixin
    StartingOrbit start;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--angle",
            order = 10,
            paramLabel = "ANGLE",
            converter = Read.Tilt.class,
            description = "The angle between the planes; or give the next three.")
    @Nullable
    Double angle;

    @Option(
            names = "--inclination",
            order = 11,
            paramLabel = "ANGLE",
            converter = Read.Tilt.class,
            description = "Inclination before the burn.")
    @Nullable
    Double inclination;

    @Option(
            names = "--to-inclination",
            order = 12,
            paramLabel = "ANGLE",
            converter = Read.Tilt.class,
            description = "Inclination after it (default: the same).")
    @Nullable
    Double newInclination;

    @Option(
            names = "--raan-change",
            order = 13,
            paramLabel = "ANGLE",
            converter = Read.Angle.class,
            description = "How far the node moves east (default: 0).")
    @Nullable
    Double nodeChange;

    @Option(
            names = "--to",
            order = 14,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "Move the opposite apsis to this altitude in the same burn.")
    @Nullable
    Heights to;

    @Override
    void answer(Answer answer) {
        Apsis from = start.apsis(answer);
        double speed = to == null
                ? from.speed()
                : Apsis.towards(answer.body(), from.radius(), start.radius("--to", to, answer))
                        .speed();
        double turn = turn(answer);
        double dv = PlaneChange.cost(from.speed(), speed, turn);
        answer.speed("Burn", "dv", dv);
        rocket.total(answer, dv);
        if (to != null) {
            answer.speed(
                    "As two burns, turning slow",
                    "separate_dv",
                    Math.abs(speed - from.speed())
                            + PlaneChange.cost(Math.min(speed, from.speed()), Math.min(speed, from.speed()), turn));
        }
    }

    private double turn(Answer answer) {
        boolean byElements = newInclination != null || nodeChange != null;
        if (angle != null && inclination == null && !byElements) {
            answer.angle("Angle between the planes", "angle", angle, "");
            return angle;
        }
        if (angle != null || inclination == null || !byElements) {
            throw new Misuse("give either --angle, or --inclination with --to-inclination, --raan-change or both");
        }
        PlaneChange change = new PlaneChange(
                PlaneChange.pole(inclination, 0),
                PlaneChange.pole(
                        newInclination == null ? inclination : newInclination, nodeChange == null ? 0 : nodeChange));
        answer.angle("Angle between the planes", "angle", change.angle(), "");
        answer.angle(
                "Burn at argument of latitude",
                "argument_of_latitude",
                change.argumentOfLatitude(),
                "(or half a turn later)");
        return change.angle();
    }
}
