package org.vbar.cli.calculator;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ClohessyWiltshire;
import org.vbar.relative.RelativeState;
import org.vbar.targeting.LinearTransfer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "cw",
        description = "Two burns near a target on a circular orbit, by Clohessy-Wiltshire.",
        footer = "  " + CwKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CwKind extends Kind {
    static final String EXAMPLE = "vbar transfer cw --target 400km --from along=-1km --time 40min";

    private static final double NEAR_SINGULAR = 5;

    @Mixin
    Datum datum;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--target",
            order = 10,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "The target's altitude, or geo.")
    @Nullable
    Heights target;

    @Option(
            names = "--mean-motion",
            order = 11,
            paramLabel = "RATE",
            converter = Read.Rate.class,
            description = "Or its mean motion, as in 0.00113rad/s.")
    @Nullable
    Double meanMotion;

    @Option(
            names = "--from",
            order = 12,
            required = true,
            paramLabel = "VECTOR",
            converter = Read.LocalPosition.class,
            description = "Where the chaser is, as in radial=-200m,along=-1km,cross=50m.")
    LocalVector from;

    @Option(
            names = "--from-velocity",
            order = 13,
            paramLabel = "VECTOR",
            converter = Read.LocalVelocity.class,
            description = "Its relative velocity (default: at rest).")
    LocalVector before = LocalVector.ZERO;

    @Option(
            names = "--to",
            order = 14,
            paramLabel = "VECTOR",
            converter = Read.LocalPosition.class,
            description = "Where it is to arrive (default: at the target).")
    LocalVector to = LocalVector.ZERO;

    @Option(
            names = "--to-velocity",
            order = 15,
            paramLabel = "VECTOR",
            converter = Read.LocalVelocity.class,
            description = "The relative velocity to end with (default: at rest).")
    LocalVector after = LocalVector.ZERO;

    @Option(
            names = "--time",
            order = 16,
            required = true,
            paramLabel = "TIME",
            converter = Read.Time.class,
            description = "Time of flight.")
    double seconds;

    @Override
    void answer(Answer answer) {
        ClohessyWiltshire model = new ClohessyWiltshire(meanMotion(answer));
        RelativeState start = new RelativeState(from, before);
        LinearTransfer transfer = LinearTransfer.between(model, start, new RelativeState(to, after), seconds);
        answer.burn("First burn", "dv1", transfer.departure());
        answer.burn("Second burn", "dv2", transfer.arrival());
        rocket.total(answer, transfer.total());
        answer.burn("Velocity after the first burn", "departure_velocity", before.plus(transfer.departure()));
        // Away from the singular times, a burn is of the order of the distance times the larger of these two rates.
        double usual = (from.norm() + to.norm()) * Math.max(model.meanMotion(), 1 / seconds);
        if (before.plus(transfer.departure()).norm() > NEAR_SINGULAR * usual) {
            answer.warn(
                    "this time is near one at which no transfer exists, so the burns are large. Change it by a few minutes");
        }
    }

    private double meanMotion(Answer answer) {
        if (target != null && meanMotion == null) {
            return 2 * Math.PI / answer.body().period(datum.radius("--target", target, answer));
        }
        if (target != null || meanMotion == null) {
            throw new Misuse("give either --target or --mean-motion");
        }
        return meanMotion;
    }
}
