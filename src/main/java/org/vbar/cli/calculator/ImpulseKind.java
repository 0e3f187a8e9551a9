package org.vbar.cli.calculator;

import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "impulse",
        description = "The orbit after a radial, tangential or normal burn.",
        footer = "  " + ImpulseKind.EXAMPLE)
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ImpulseKind extends Kind {
    static final String EXAMPLE = "vbar transfer impulse --from 400km --dv along=10m/s,radial=2m/s";

    @Mixin
    StartingOrbit start;

    @Mixin
    Rocket rocket;

    @Option(
            names = "--dv",
            order = 10,
            required = true,
            paramLabel = "VECTOR",
            converter = Read.LocalVelocity.class,
            description = "The burn: radial (up), along (forward) and cross (along the angular momentum).")
    LocalVector dv;

    @Override
    void answer(Answer answer) {
        State before = start.apsis(answer).state();
        State after = before.withVelocity(before.velocity().add(before.frame().toInertial(dv)));
        if (after.momentum().getNorm() == 0) {
            throw new NoSolutionException("the burn leaves no horizontal speed, so there is no orbit, only a fall.");
        }
        rocket.total(answer, dv.norm());
        answer.orbit(after);
        if (before.isBound() && after.isBound()) {
            answer.length(
                    "Change of semi-major axis",
                    "semi_major_axis_change",
                    after.semiMajorAxis() - before.semiMajorAxis());
            answer.length("Drift in one revolution", "drift", (before.period() - after.period()) * before.speed());
        }
        answer.angle("True anomaly at the burn", "true_anomaly", Conic.trueAnomaly(after), "");
        answer.angle("Turn of the plane", "plane_change", Vector3D.angle(before.momentum(), after.momentum()), "");
        answer.warnIfLow("the new perigee", Conic.perigeeRadius(after));
    }
}
