package org.vbar.cli.transfer;

import org.vbar.orbit.Earth;
import org.vbar.transfer.Apsis;
import org.vbar.transfer.Conic;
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
    Start start;

    @Mixin
    Rocket rocket;

    @Override
    void answer(Answer answer) {
        Apsis from = start.apsis(answer);
        answer.burn("Burn", "dv", from.circularize());
        rocket.total(answer, Math.abs(from.circularize()));
        answer.length("Altitude", "altitude", from.radius() - Earth.RADIUS);
        answer.speed("Circular speed", "speed", Apsis.circular(from.radius()).speed());
        answer.time("Period", "period", Conic.period(from.radius()));
    }
}
