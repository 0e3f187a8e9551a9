package org.vbar.cli.calculator;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Spiral;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "spiral",
        description = "Low thrust between circles, with Edelbaum's plane change.",
        footer = "  " + SpiralKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class SpiralKind extends Kind {
    static final String EXAMPLE = "vbar transfer spiral --from 300km --to geo --thrust 2.5N --mass 1000kg --isp 10000s";

    @Mixin
    Datum datum;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--from",
            order = 10,
            required = true,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "Altitude of the first circle, or geo.")
    Heights from;

    @Option(
            names = "--to",
            order = 11,
            required = true,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "Altitude of the final circle, or geo.")
    Heights to;

    @Option(
            names = "--angle",
            order = 12,
            paramLabel = "ANGLE",
            converter = Read.Tilt.class,
            description = "The angle between the planes (default: 0).")
    double angle = 0;

    @Option(
            names = "--thrust",
            order = 13,
            paramLabel = "FORCE",
            converter = Read.Force.class,
            description = "A steady thrust; with --mass and --isp, gives the time.")
    @Nullable
    Double thrust;

    @Option(
            names = "--acceleration",
            order = 14,
            paramLabel = "ACCEL",
            converter = Read.Acceleration.class,
            description = "Or a steady acceleration, as in 0.35mm/s2.")
    @Nullable
    Double acceleration;

    @Override
    void answer(Answer answer) {
        Misuse.unless(thrust == null || acceleration == null, "give --thrust or --acceleration, not both");
        Spiral spiral = new Spiral(
                answer.body(), datum.radius("--from", from, answer), datum.radius("--to", to, answer), angle);
        rocket.total(answer, spiral.total());
        if (thrust != null) {
            time(answer, spiral, rocket.duration(spiral.total(), thrust));
        } else if (acceleration != null) {
            time(answer, spiral, spiral.total() / acceleration);
        }
        answer.angle("Yaw at the start", "yaw", spiral.yaw(), "(of the thrust from the velocity)");
    }

    private static void time(Answer answer, Spiral spiral, double seconds) {
        answer.time("Time of flight", "duration", seconds);
        if (seconds > 0 && seconds < answer.body().period(Math.max(spiral.from(), spiral.to()))) {
            answer.warn("the spiral lasts under a revolution, so the thrust is too high for this formula: see hohmann");
        }
    }
}
