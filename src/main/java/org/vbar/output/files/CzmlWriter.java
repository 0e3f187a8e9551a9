package org.vbar.output.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.hipparchus.geometry.euclidean.threed.Rotation;
import org.vbar.environment.Almanac;
import org.vbar.environment.FrameName;
import org.vbar.orbit.State;
import org.vbar.scenario.Scenario;
import org.vbar.storage.Json;

/**
 * Writes a flight about the Earth as CZML 1.0, for Cesium. Each stretch is an interval of its own, since Cesium
 * interpolates within one interval only, and so keeps the corner at a burn. Names go where Cesium shows plain text,
 * never into a description, which it takes for HTML.
 */
final class CzmlWriter {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    /** The angle of orbit between samples. */
    private static final double ARC = Math.toRadians(3);

    private static final double SECONDS_TO_PLAY = 300;

    /** How a vehicle is drawn; the labels stand on opposite sides, so that both can be read at the end. */
    private enum Look {
        CHASER(0xe69f00, -18),
        TARGET(0x56b4e9, 18);

        private final int colour;
        private final int labelOffset;

        Look(int colour, int labelOffset) {
            this.colour = colour;
            this.labelOffset = labelOffset;
        }
    }

    private final Scenario scenario;

    /** CZML's inertial axes are the ICRF's, which are 0.02 arcseconds, or most of a metre, from EME2000's. */
    private final Rotation toIcrf;

    CzmlWriter(Scenario scenario) {
        this.scenario = scenario;
        Almanac almanac = scenario.almanac();
        this.toIcrf = almanac.eme2000()
                .getStaticTransformTo(almanac.frame(FrameName.GCRF), scenario.epoch())
                .getRotation();
    }

    /** No sample is kept in memory. */
    void write(Writer out, List<Stretch> chaser, List<Stretch> target) throws IOException {
        double start = chaser.get(0).from();
        double end = chaser.get(chaser.size() - 1).to();
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.writeStartArray();
            json.writeStartObject();
            json.writeStringField("id", "document");
            json.writeStringField("name", scenario.name());
            json.writeStringField("version", "1.0");
            field(
                    json,
                    "clock",
                    Map.of(
                            "interval",
                            interval(start, end),
                            "currentTime",
                            stamp(start),
                            "multiplier",
                            Math.max(1, Math.round((end - start) / SECONDS_TO_PLAY)),
                            "range",
                            "CLAMPED",
                            "step",
                            "SYSTEM_CLOCK_MULTIPLIER"));
            json.writeEndObject();
            vehicle(json, Look.CHASER, scenario.chaser().name(), chaser);
            vehicle(json, Look.TARGET, scenario.target().name(), target);
            json.writeEndArray();
        }
        out.write('\n');
    }

    private void vehicle(JsonGenerator json, Look look, String name, List<Stretch> stretches) throws IOException {
        Stretch first = stretches.get(0);
        State start = first.arc().at(first.from());
        double end = stretches.get(stretches.size() - 1).to();
        long trail = (long) Math.ceil(start.isBound() ? start.period() : end - first.from());
        Map<String, ?> colour =
                Map.of("rgba", List.of(look.colour >> 16, look.colour >> 8 & 255, look.colour & 255, 255));
        json.writeStartObject();
        json.writeStringField("id", look.name().toLowerCase(Locale.ROOT));
        json.writeStringField("name", name);
        json.writeStringField("availability", interval(first.from(), end));
        field(json, "point", Map.of("color", colour, "pixelSize", 8));
        field(
                json,
                "label",
                Map.of(
                        "text",
                        name,
                        "font",
                        "14px sans-serif",
                        "fillColor",
                        colour,
                        "showBackground",
                        true,
                        "pixelOffset",
                        Map.of("cartesian2", List.of(0, look.labelOffset))));
        field(
                json,
                "path",
                Map.of(
                        "material",
                        Map.of("solidColor", Map.of("color", colour)),
                        "width",
                        2,
                        "leadTime",
                        0,
                        "trailTime",
                        trail));
        json.writeArrayFieldStart("position");
        for (Stretch stretch : Stretch.lasting(stretches)) {
            positions(json, stretch);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void positions(JsonGenerator json, Stretch stretch) throws IOException {
        json.writeStartObject();
        json.writeStringField("interval", interval(stretch.from(), stretch.to()));
        json.writeStringField("epoch", stamp(0));
        json.writeStringField("referenceFrame", "INERTIAL");
        json.writeStringField("interpolationAlgorithm", "LAGRANGE");
        json.writeNumberField("interpolationDegree", Math.max(1, stretch.degree()));
        // The interval's ends are rounded, and Cesium counts UTC before 1972 in its own way. Neither may leave a gap.
        json.writeStringField("forwardExtrapolationType", "EXTRAPOLATE");
        json.writeStringField("backwardExtrapolationType", "EXTRAPOLATE");
        json.writeArrayFieldStart("cartesian");
        double time = stretch.from();
        State state = sample(json, stretch, time);
        while (stretch.degree() > 0 && time < stretch.to()) {
            time = stretch.after(time, state, ARC);
            state = sample(json, stretch, time);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private State sample(JsonGenerator json, Stretch stretch, double time) throws IOException {
        State state = stretch.arc().at(time);
        json.writeNumber(time);
        for (double metres : toIcrf.applyTo(state.position()).toArray()) {
            json.writeNumber(Math.rint(metres * 1e4) / 1e4);
        }
        return state;
    }

    private String interval(double from, double to) {
        return stamp(from) + "/" + stamp(to);
    }

    private String stamp(double time) {
        return scenario.almanac().utcText(scenario.dateOf(time), 6) + "Z";
    }

    /** Sorted, since the order of Map.of changes from run to run, and the file should not. */
    private static void field(JsonGenerator json, String name, Map<String, ?> value) throws IOException {
        json.writeFieldName(name);
        Json.write(json, new TreeMap<>(value), JsonGenerator::writeObject);
    }
}
