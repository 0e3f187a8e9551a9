package org.vbar.study.validity;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.State;

/** One case of a study, in SI units. */
public record Cell(CentralBody body, Map<Parameter, Double> values) {
    /** As in Yamanaka and Ankersen's cases; away from the apsides and the node, whose symmetry would hide errors. */
    private static final double ANOMALY = Math.PI / 4;

    public double get(Parameter parameter) {
        return Objects.requireNonNull(values.get(parameter));
    }

    public Cell with(Parameter parameter, double value) {
        Map<Parameter, Double> changed = new EnumMap<>(Parameter.class);
        changed.putAll(values);
        changed.put(parameter, value);
        return new Cell(body, changed);
    }

    public double seconds() {
        return values.containsKey(Parameter.REVS) ? get(Parameter.REVS) * target().period() : get(Parameter.DURATION);
    }

    public double revs() {
        return values.containsKey(Parameter.REVS) ? get(Parameter.REVS) : get(Parameter.DURATION) / target().period();
    }

    /** Of one kilogram, with its node and its perigee on the x axis. */
    State target() {
        double e = get(Parameter.ECCENTRICITY);
        double inclination = get(Parameter.INCLINATION);
        double p = (body.radius() + get(Parameter.ALTITUDE)) * (1 + e);
        double cos = Math.cos(ANOMALY);
        double sin = Math.sin(ANOMALY);
        double radius = p / (1 + e * cos);
        double speed = Math.sqrt(body.mu() / p);
        Vector3D ahead = new Vector3D(0, Math.cos(inclination), Math.sin(inclination));
        return new State(
                0,
                new Vector3D(radius * cos, Vector3D.PLUS_I, radius * sin, ahead),
                new Vector3D(-speed * sin, Vector3D.PLUS_I, speed * (e + cos), ahead),
                1,
                body);
    }
}
