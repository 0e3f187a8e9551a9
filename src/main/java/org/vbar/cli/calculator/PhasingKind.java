package org.vbar.cli.calculator;

import org.vbar.orbit.PhasingOrbit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "phasing",
        description = "Meet a target on the same orbit after whole revolutions.",
        footer = "  " + PhasingKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class PhasingKind extends Kind {
    static final String EXAMPLE = "vbar transfer phasing --from geo --ahead -12deg --revs 3";

    @Mixin
    StartingOrbit start;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--ahead",
            order = 10,
            required = true,
            paramLabel = "ANGLE",
            converter = Read.Angle.class,
            description = "How far ahead the target is; negative is behind, and 390deg gains an extra lap.")
    double ahead;

    @Option(
            names = "--revs",
            order = 11,
            paramLabel = "N",
            description = "Revolutions in the phasing orbit (default: 1).")
    int revolutions = 1;

    @Override
    void answer(Answer answer) {
        Misuse.unless(revolutions >= 1, "--revs should be 1 or more");
        PhasingOrbit orbit = PhasingOrbit.of(start.apsis(answer).state(), ahead, revolutions);
        answer.burn("First burn", "dv1", orbit.burn());
        answer.burn("Second burn", "dv2", -orbit.burn());
        rocket.total(answer, 2 * Math.abs(orbit.burn()));
        answer.time("Time of flight", "duration", orbit.duration());
        answer.orbit(orbit.entry());
    }
}
