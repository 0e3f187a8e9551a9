package org.vbar.cli.calculator;

import org.vbar.orbit.Apsis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "circularize",
        description = "The burn at an apsis that makes the orbit a circle.",
        footer = "  " + CircularizeKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CircularizeKind extends Kind {
    static final String EXAMPLE = "vbar transfer circularize --from 200x35786km --at apogee";

    @Mixin
    StartingOrbit start;

    @Mixin
    Rocket rocket;

    @Override
    void answer(Answer answer) {
        Apsis from = start.apsis(answer);
        answer.burn("Burn", "dv", from.circularize());
        rocket.total(answer, Math.abs(from.circularize()));
        answer.length("Altitude", "altitude", from.radius() - answer.body().radius());
        answer.speed(
                "Circular speed",
                "speed",
                Apsis.circular(answer.body(), from.radius()).speed());
        answer.time("Period", "period", answer.body().period(from.radius()));
    }
}
