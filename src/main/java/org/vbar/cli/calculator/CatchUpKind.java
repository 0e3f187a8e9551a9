package org.vbar.cli.calculator;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Apsis;
import org.vbar.orbit.CatchUp;
import org.vbar.orbit.Hohmann;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "catchup",
        description = "How fast one circular orbit gains on another.",
        footer = "  " + CatchUpKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class CatchUpKind extends Kind {
    static final String EXAMPLE = "vbar transfer catchup --from 200km --to 350km --ahead 60deg";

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
            description = "The chaser's altitude.")
    Heights from;

    @Option(
            names = "--to",
            order = 11,
            required = true,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "The target's altitude.")
    Heights to;

    @Option(
            names = "--ahead",
            order = 12,
            paramLabel = "ANGLE",
            converter = Read.Angle.class,
            description = "How far ahead the target is now; gives the waits.")
    @Nullable
    Double ahead;

    @Override
    void answer(Answer answer) {
        CatchUp drift =
                new CatchUp(answer.body(), datum.radius("--from", from, answer), datum.radius("--to", to, answer));
        answer.angle("Gain", "gain", drift.gain(), "(in each revolution of the target)");
        answer.angle("Gain, to first order", "first_order_gain", drift.firstOrderGain(), "");
        answer.length("Gain along the target's orbit", "gain", drift.gain() * drift.target());
        answer.time("Time between passes", "synodic_period", drift.synodicPeriod());
        Hohmann closing = new Hohmann(Apsis.circular(answer.body(), drift.chaser()), drift.target());
        if (ahead != null) {
            answer.time("Wait until the pass", "pass", drift.timeToClose(ahead));
            answer.time("Wait until Hohmann's transfer", "wait", drift.timeToClose(ahead - closing.leadAngle()));
        }
        answer.angle("Hohmann's lead angle", "lead_angle", closing.leadAngle(), "");
        rocket.total(answer, closing.total());
    }
}
