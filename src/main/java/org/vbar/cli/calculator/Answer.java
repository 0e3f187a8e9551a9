package org.vbar.cli.calculator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.orbit.Axis;
import org.vbar.orbit.CentralBody;
import org.vbar.orbit.Conic;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.NoSolutionException;
import org.vbar.orbit.State;
import org.vbar.storage.Json;

/** The lines of an answer and its JSON fields, made together so that they cannot disagree. Takes SI values. */
final class Answer {
    private final CentralBody body;

    private final StringBuilder text = new StringBuilder();
    private final List<String> warnings = new ArrayList<>();
    private final List<Map<String, Object>> solutions = new ArrayList<>();
    private Map<String, Object> fields = new LinkedHashMap<>();

    Answer(CentralBody body) {
        this.body = body;
    }

    /** What the question is about. */
    CentralBody body() {
        return body;
    }

    void speed(String label, String field, double value) {
        line(label, speedText(put(field + "_mps", value)), "m/s");
    }

    /** A burn along the velocity, or against it if negative. */
    void burn(String label, String field, double forward) {
        put(field + "_mps", forward);
        line(
                label,
                speedText(Math.abs(forward)),
                "m/s" + (forward == 0 ? "" : forward > 0 ? "  forward" : "  braking"));
    }

    void burn(String label, String field, LocalVector dv) {
        List<String> parts = new ArrayList<>();
        put(field + "_mps", dv.norm());
        for (Axis axis : Axis.values()) {
            parts.add(axis.key() + " " + speedText(put(field + "_" + axis.key() + "_mps", dv.get(axis))));
        }
        line(label, speedText(dv.norm()), "m/s  (" + String.join(", ", parts) + ")");
    }

    void velocity(String label, String field, Vector3D velocity) {
        List<Double> array = new ArrayList<>();
        fields.put(field + "_mps", array);
        List<String> parts = new ArrayList<>();
        for (double part : velocity.toArray()) {
            array.add(finite(part));
            parts.add(fixed(part, 3));
        }
        line(label, fixed(velocity.getNorm(), 3), "m/s  (" + String.join(", ", parts) + ")");
    }

    void length(String label, String field, double metres) {
        line(label, fixed(put(field + "_km", metres / 1000), 3), "km");
    }

    void angle(String label, String field, double radians, String remark) {
        line(label, fixed(put(field + "_deg", Math.toDegrees(radians)), 3), "deg  " + remark);
    }

    void time(String label, String field, double seconds) {
        String plain = seconds < 3 * 3600
                ? fixed(seconds / 60, 2) + " min"
                : seconds < 3 * 86_400 ? fixed(seconds / 3600, 3) + " h" : fixed(seconds / 86_400, 2) + " days";
        line(label, fixed(put(field + "_s", seconds), 1), "s    (" + plain + ")");
    }

    void mass(String label, String field, double kilograms) {
        line(label, fixed(put(field + "_kg", kilograms), 3), "kg");
    }

    void ratio(String label, String field, double value) {
        line(label, fixed(put(field, value), 6), "");
    }

    void word(String label, String field, String word) {
        fields.put(field, word);
        line(label, word, "");
    }

    /** The osculating orbit through a state. An open one has no apogee or period. */
    void orbit(State state) {
        if (state.isBound()) {
            length(
                    "Apogee altitude",
                    "apogee",
                    Conic.apogeeRadius(state) - state.body().radius());
        }
        length(
                "Perigee altitude",
                "perigee",
                Conic.perigeeRadius(state) - state.body().radius());
        if (state.isBound()) {
            length("Semi-major axis", "semi_major_axis", state.semiMajorAxis());
            time("Period", "period", state.period());
        } else {
            speed(
                    "Escapes, with a speed left of",
                    "excess_speed",
                    Math.sqrt(-state.body().mu() / state.semiMajorAxis()));
        }
        ratio("Eccentricity", "eccentricity", state.eccentricity());
    }

    /** One of several answers, as a titled block and as an element of {@code solutions}. */
    void solution(String title, Runnable content) {
        text.append(text.isEmpty() ? "" : "\n").append(title).append('\n');
        Map<String, Object> outer = fields;
        outer.put("solutions", solutions);
        fields = new LinkedHashMap<>();
        solutions.add(fields);
        content.run();
        fields = outer;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void warnIfLow(String what, double radius) {
        if (radius < body.radius() + body.safeAltitude()) {
            warn(String.format(
                    Locale.ROOT,
                    "%s is %s, at an altitude of %.0f km",
                    what,
                    radius < body.radius()
                            ? "inside " + body.label()
                            : body.hasAir() ? "in the atmosphere" : "among the mountains",
                    (radius - body.radius()) / 1000));
        }
    }

    List<String> warnings() {
        return warnings;
    }

    String text() {
        return text.toString();
    }

    String json(String kind) {
        Map<String, Object> all = new LinkedHashMap<>(Map.of("kind", kind));
        all.putAll(fields);
        all.put("warnings", warnings);
        return Json.text(all);
    }

    private double put(String field, double value) {
        fields.put(field, finite(value));
        return value;
    }

    private void line(String label, String value, String unit) {
        text.append(String.format(Locale.ROOT, "%-30s%13s %s", label, value, unit)
                        .stripTrailing())
                .append('\n');
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new NoSolutionException("these values have no finite answer. Check their sizes and units.");
        }
        return value + 0.0;
    }

    private static String speedText(double speed) {
        return fixed(speed, Math.abs(speed) < 1 ? 5 : 3);
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }
}
