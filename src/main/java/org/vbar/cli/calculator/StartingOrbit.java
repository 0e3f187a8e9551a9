package org.vbar.cli.calculator;

import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Apsis;
import picocli.CommandLine.Option;

/** The orbit that a question starts from, and the apsis at which it burns. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class StartingOrbit extends Datum {
    @Option(
            names = "--from",
            order = 1,
            required = true,
            paramLabel = "ORBIT",
            converter = Heights.Ellipse.class,
            description = "Altitude of a circle (400km), apsides of an ellipse (480x800km), or geo.")
    Heights from;

    @Option(
            names = "--at",
            order = 2,
            paramLabel = "APSIS",
            description = "Where on an ellipse to burn: perigee or apogee.")
    @Nullable
    String at;

    @Option(
            names = "--speed",
            order = 3,
            paramLabel = "SPEED",
            converter = Read.Speed.class,
            description =
                    "The horizontal speed at the --from altitude, for any conic: a hyperbolic arrival's at its perigee.")
    @Nullable
    Double speed;

    Apsis apsis(Answer answer) {
        double low = radius("--from", from, answer);
        double high = from.high() + from.base(radii, answer.body());
        if (speed != null) {
            Misuse.unless(low == high && at == null, "--speed goes with one --from altitude, and without --at");
            return new Apsis(answer.body(), low, speed);
        }
        Misuse.unless(at == null || at.equals("perigee") || at.equals("apogee"), "--at should be perigee or apogee");
        Misuse.unless(at != null || low == high, "--from is an ellipse: add --at perigee or --at apogee");
        return "apogee".equals(at) ? Apsis.towards(answer.body(), high, low) : Apsis.towards(answer.body(), low, high);
    }
}
