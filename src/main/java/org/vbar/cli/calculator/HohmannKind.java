package org.vbar.cli.calculator;

import org.vbar.orbit.Hohmann;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hohmann",
        description = "Two burns to a circle, from a circle, an ellipse or a hyperbola.",
        footer = "  " + HohmannKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class HohmannKind extends Kind {
    static final String EXAMPLE = "vbar transfer hohmann --from 200km --to geo --mass 5000kg --isp 320s";

    @Mixin
    StartingOrbit start;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--to",
            order = 10,
            required = true,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "Altitude of the final circle, or geo.")
    Heights to;

    @Override
    void answer(Answer answer) {
        Hohmann transfer = new Hohmann(start.apsis(answer), start.radius("--to", to, answer));
        answer.burn("First burn", "dv1", transfer.first());
        answer.burn("Second burn", "dv2", transfer.second());
        rocket.total(answer, transfer.total());
        answer.time("Time of flight", "duration", transfer.duration());
        answer.angle(
                "Lead angle",
                "lead_angle",
                transfer.leadAngle(),
                "(a target ahead at the first burn; negative is behind)");
        answer.angle(
                "Target's travel",
                "target_travel",
                transfer.targetTravel(),
                "(from the first burn to the meeting point)");
    }
}
