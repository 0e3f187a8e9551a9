package org.vbar.cli.calculator;

import org.vbar.orbit.Bielliptic;
import org.vbar.orbit.Hohmann;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bielliptic",
        description = "Three burns through a far apogee, and whether that beats Hohmann.",
        footer = "  " + BiellipticKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class BiellipticKind extends Kind {
    static final String EXAMPLE = "vbar transfer bielliptic --radii --from 7000km --via 210000km --to 105000km";

    @Mixin
    StartingOrbit start;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--via",
            order = 10,
            required = true,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "Altitude of the second burn.")
    Heights via;

    @Option(
            names = "--to",
            order = 11,
            required = true,
            paramLabel = "HEIGHT",
            converter = Heights.Circle.class,
            description = "Altitude of the final circle, or geo.")
    Heights to;

    @Override
    void answer(Answer answer) {
        Bielliptic transfer = new Bielliptic(
                start.apsis(answer), start.radius("--via", via, answer), start.radius("--to", to, answer));
        answer.burn("First burn", "dv1", transfer.first());
        answer.burn("Second burn", "dv2", transfer.second());
        answer.burn("Third burn", "dv3", transfer.third());
        rocket.total(answer, transfer.total());
        answer.time("Time of flight", "duration", transfer.duration());
        Hohmann direct = transfer.direct();
        answer.speed("Hohmann's total", "hohmann_dv", direct.total());
        answer.time("Hohmann's time", "hohmann_duration", direct.duration());
        // A tie, to rounding, goes to the quicker.
        answer.word("Cheaper", "cheaper", transfer.total() < direct.total() - 1e-9 ? "bielliptic" : "hohmann");
        answer.speed("  by", "saving", Math.abs(direct.total() - transfer.total()));
    }
}
