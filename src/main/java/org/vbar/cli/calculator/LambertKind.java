package org.vbar.cli.calculator;

import java.util.List;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.vbar.orbit.Conic;
import org.vbar.orbit.Lambert;
import org.vbar.orbit.PlaneChange;
import org.vbar.orbit.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "lambert",
        description = "The orbits that join two points in a given time.",
        footer = "  " + LambertKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class LambertKind extends Kind {
    static final String EXAMPLE = "vbar transfer lambert --from 5000,10000,2100km --to -14600,2500,7000km --time 1h";

    @Mixin
    Rocket rocket;

    @Option(
            names = "--from",
            order = 10,
            required = true,
            paramLabel = "X,Y,Z",
            converter = Read.Position.class,
            description = "The first position, from the body's centre in inertial axes.")
    Vector3D from;

    @Option(
            names = "--to",
            order = 11,
            required = true,
            paramLabel = "X,Y,Z",
            converter = Read.Position.class,
            description = "The second.")
    Vector3D to;

    @Option(
            names = "--time",
            order = 12,
            required = true,
            paramLabel = "TIME",
            converter = Read.Time.class,
            description = "Time of flight.")
    double seconds;

    @Option(
            names = "--revs",
            order = 13,
            paramLabel = "N",
            description = "Whole revolutions on the way (default: 0); each count has two solutions.")
    int revolutions = 0;

    @Option(names = "--retrograde", order = 14, description = "Go round westward.")
    boolean retrograde;

    @Option(
            names = "--from-velocity",
            order = 15,
            paramLabel = "X,Y,Z",
            converter = Read.Velocity.class,
            description =
                    "The velocity before the first burn. It gives that burn, the way round, and the plane at 180 deg.")
    @Nullable
    Vector3D before;

    @Option(
            names = "--to-velocity",
            order = 16,
            paramLabel = "X,Y,Z",
            converter = Read.Velocity.class,
            description = "The velocity to match on arrival; gives the second burn.")
    @Nullable
    Vector3D after;

    @Override
    void answer(Answer answer) {
        Misuse.unless(revolutions >= 0, "--revs should be 0 or more");
        Misuse.unless(
                before != null || after != null || (rocket.mass == null && rocket.isp == null),
                "there is no burn to price: add --from-velocity, --to-velocity or both");
        List<Lambert.Solution> solutions = Lambert.solve(answer.body(), from, to, seconds, revolutions, normal(answer));
        for (int i = 0; i < solutions.size(); i++) {
            Lambert.Solution solution = solutions.get(i);
            String name = solutions.size() == 1 ? "transfer orbit" : i == 0 ? "smaller orbit" : "larger orbit";
            answer.solution("The " + name, () -> describe(answer, solution, name));
        }
    }

    private Vector3D normal(Answer answer) {
        Vector3D known = before != null ? from.crossProduct(before) : after != null ? to.crossProduct(after) : null;
        if (known != null) {
            Misuse.unless(!retrograde, "the velocity gives the way round: leave out --retrograde");
            Misuse.unless(known.getNorm() > 0, "the velocity should have a horizontal part");
            return known;
        }
        if (Vector3D.angle(from, to) > Math.PI - 1e-9) {
            answer.warn(
                    "every plane through the two points serves, and this is the least inclined: choose one with --from-velocity");
        }
        return retrograde ? Vector3D.MINUS_K : Vector3D.PLUS_K;
    }

    private void describe(Answer answer, Lambert.Solution solution, String name) {
        State departure = new State(0, from, solution.departure(), 1, answer.body());
        answer.velocity("Departure velocity", "departure_velocity", solution.departure());
        answer.velocity("Arrival velocity", "arrival_velocity", solution.arrival());
        double total = 0;
        if (before != null) {
            total += solution.departure().distance(before);
            answer.speed("First burn", "dv1", solution.departure().distance(before));
        }
        if (after != null) {
            total += solution.arrival().distance(after);
            answer.speed("Second burn", "dv2", solution.arrival().distance(after));
        }
        if (before != null || after != null) {
            rocket.total(answer, total);
        }
        answer.orbit(departure);
        answer.angle("Inclination", "inclination", PlaneChange.inclination(departure.momentum()), "");
        answer.warnIfLow("the lowest point on the " + name, Conic.lowestRadius(departure, seconds));
    }
}
