package org.vbar.input.scenario;

import static org.vbar.units.Dimension.ANGLE;
import static org.vbar.units.Dimension.LENGTH;
import static org.vbar.units.Dimension.SPEED;
import static org.vbar.units.Dimension.TIME;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.vbar.environment.Environment;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.launch.Ascent;
import org.vbar.launch.Launch;
import org.vbar.launch.LaunchPass;
import org.vbar.launch.MeasuredPlane;
import org.vbar.launch.Site;
import org.vbar.orbit.CentralBody;
import org.vbar.scenario.LaunchSource;
import org.vbar.units.Words;

/** Reads the chaser's {@code launch}. */
final class LaunchReader {
    /** The usual ascent from a body, and the bounds outside which a figure is taken for a slip. */
    private record Usual(double time, double altitude, String lowest, String slowest, String fastest) {
        static Usual from(CentralBody body) {
            return switch (body) {
                case EARTH -> new Usual(540, 200e3, "80 km", "5 km/s", "12 km/s");
                // The lunar module's.
                case MOON -> new Usual(435, 18e3, "1 km", "1 km/s", "2.5 km/s");
            };
        }
    }

    /** The mean speed of an ascent, as a part of the circular speed. The Shuttle's was 0.41. */
    private static final double USUAL_PACE = 0.4;

    /** A rocket grows lighter, so its velocity comes on average this far through the ascent. */
    private static final double USUAL_LEAD = 2.0 / 3;

    /** About five minutes either way from Florida to 51.6 deg. */
    private static final double USUAL_STEERING = 25;

    private LaunchReader() {}

    static LaunchSource read(Section keys, Calendar calendar, Environment environment) {
        return new LaunchSource(new Launch(
                calendar.almanac(),
                calendar.epoch(),
                environment.j2(),
                site(keys.get("site"), environment.body()),
                ascent(keys.sectionOrEmpty("ascent"), environment.body()),
                measured(keys.sectionOrEmpty("ascent")),
                keys.find("pass").map(value -> value.choice(LaunchPass.class)),
                keys.find("laps").map(value -> value.integer(-100, 100)).orElse(0)));
    }

    private static Site site(Value value, CentralBody body) {
        if (!value.isMap()) {
            Map<String, Site> all = new LinkedHashMap<>(Site.KNOWN);
            all.putAll(Site.LUNAR);
            Site site = value.choice(all);
            if (value.isSound() && Site.LUNAR.containsValue(site) != (body == CentralBody.MOON)) {
                value.fault("is on " + body.companion().label() + ", but environment.body is " + body.key()
                        + ". Give a latitude and a longitude, or a site on " + body.label());
            }
            return site;
        }
        Section keys = value.section();
        return new Site(
                keys.find("name").map(Value::text).orElse("the pad"),
                keys.get("latitude").between(ANGLE, "-89.9 deg", "89.9 deg"),
                keys.get("longitude").between(ANGLE, "-180 deg", "360 deg"));
    }

    private static Ascent ascent(Section keys, CentralBody body) {
        Usual usual = Usual.from(body);
        double time =
                keys.find("time").map(v -> v.between(TIME, "1 min", "2 h")).orElse(usual.time());
        String height = keys.atMostOneOf("altitude", "geodetic_altitude").orElse("altitude");
        double altitude = keys.find(height)
                .map(v -> v.between(LENGTH, usual.lowest(), "2000 km"))
                .orElse(usual.altitude());
        double radius = body.radius() + altitude;
        double circular = Math.sqrt(body.mu() / radius);
        double pathAngle = keys.find("path_angle")
                .map(v -> v.between(ANGLE, "-10 deg", "30 deg"))
                .orElse(0.0);
        Optional<String> given = keys.atMostOneOf("speed", "apogee");
        Ascent.Energy energy;
        if (given.equals(Optional.of("apogee"))) {
            double apogee = keys.get("apogee").between(LENGTH, usual.lowest(), "400000 km");
            keys.check(
                    pathAngle == 0 ? apogee >= altitude : apogee > altitude,
                    "apogee",
                    "must be above the altitude at cutoff, " + Words.length(altitude));
            energy = new Ascent.Energy.Apogee(apogee);
        } else if (given.isEmpty()) {
            energy = new Ascent.Energy.Circular();
        } else {
            double speed = keys.get("speed").between(SPEED, usual.slowest(), usual.fastest());
            energy = new Ascent.Energy.Speed(speed);
            keys.check(
                    speed < Math.sqrt(2) * circular,
                    "speed",
                    "must be less than the speed of escape, " + Words.speed(Math.sqrt(2) * circular));
        }
        return new Ascent(
                body,
                time,
                distance(keys, USUAL_PACE * time * circular / radius, body),
                altitude,
                height.equals("altitude") ? Ascent.HeightOver.SPHERE : Ascent.HeightOver.ELLIPSOID,
                energy,
                pathAngle,
                keys.find("lead").map(v -> v.between(TIME, "0 s", "2 h")).orElse(USUAL_LEAD * time),
                keys.find("steering")
                        .map(v -> v.between(SPEED, "0 m/s", "5 km/s"))
                        .orElse(USUAL_STEERING));
    }

    private static Ascent.Distance distance(Section keys, double usualArc, CentralBody body) {
        if (keys.atMostOneOf("arc", "ground_range").equals(Optional.of("ground_range"))) {
            double length = keys.get("ground_range").nonNegative(LENGTH);
            keys.check(
                    length < 3 * body.radius(),
                    "ground_range",
                    "is about half way round " + body.label() + " or more. Give the arc");
            return new Ascent.Distance.GroundRange(length);
        }
        return new Ascent.Distance.Inertial(
                keys.find("arc").map(v -> v.between(ANGLE, "0 deg", "360 deg")).orElse(usualArc));
    }

    private static Optional<MeasuredPlane> measured(Section keys) {
        return keys.atMostOneOf("heading", "inclination", "out_of_plane_speed").map(key -> switch (key) {
            case "heading" -> new MeasuredPlane.Heading(keys.get(key).between(ANGLE, "-360 deg", "360 deg"));
            case "inclination" -> new MeasuredPlane.Inclination(keys.get(key).between(ANGLE, "0 deg", "180 deg"));
            default -> new MeasuredPlane.CrossSpeed(keys.get(key).between(SPEED, "-1 km/s", "1 km/s"));
        });
    }
}
