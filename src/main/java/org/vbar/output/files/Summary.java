package org.vbar.output.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.vbar.environment.UsedFile;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.orbit.State;
import org.vbar.relative.ModelKind;
import org.vbar.relative.RelativeElements;
import org.vbar.scenario.Provenance;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Failure;
import org.vbar.simulation.Incidents;
import org.vbar.storage.Version;

/** The fields of {@code summary.json}. */
public final class Summary {
    public static final int FORMAT = 1;

    private Summary() {}

    public static Map<String, Object> of(FlightRecord flight) {
        Map<String, Function<FlightRecord.StepRow, Object>> columns = stepColumns(flight.scenario());
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", FORMAT);
        summary.put("version", Version.NUMBER);
        summary.put("scenario", flight.scenario().name());
        summary.put("body", flight.scenario().environment().body().key());
        summary.put("status", flight.failure().isPresent() ? "failed" : "ok");
        summary.put("message", flight.failure().map(Failure::message).orElse(""));
        summary.put("cause", flight.failure().map(failure -> failure.cause().key()));
        summary.put("warnings", flight.warnings());
        summary.put(
                "inputs",
                inputs(Provenance.of(flight.scenario(), flight.log().end()).inputs()));
        summary.put("total_dv_mps", flight.log().totalDv());
        summary.put("propellant_kg", flight.log().propellantUsed());
        List<Map<String, Object>> steps = new ArrayList<>();
        for (FlightRecord.StepRow row : flight.steps()) {
            Map<String, Object> step = new LinkedHashMap<>();
            columns.forEach((name, column) -> step.put(name, column.apply(row)));
            steps.add(step);
        }
        summary.put("steps", steps);
        summary.put(
                "events",
                flight.log().incidents().events().stream()
                        .map(event -> incident(event, "type"))
                        .toList());
        summary.put(
                "contingencies",
                flight.log().incidents().contingencies().stream()
                        .map(fired -> incident(fired, "then"))
                        .toList());
        summary.put("legs", flight.legs().stream().map(Summary::leg).toList());
        summary.put("final", last(flight));
        flight.log().safety().ifPresent(safety -> summary.put("safety", new SafetyFiles(safety).fields()));
        return summary;
    }

    /** As {@code inputs}, here and in the answer of {@code vbar check}. */
    public static List<Map<String, Object>> inputs(List<UsedFile> files) {
        List<Map<String, Object>> inputs = new ArrayList<>();
        for (UsedFile used : files) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("role", used.role());
            fields.put("file", used.file());
            fields.put("detail", used.detail());
            inputs.add(fields);
        }
        return inputs;
    }

    /** The fields of a step, which are also the columns of {@code steps.csv}. */
    static Map<String, Function<FlightRecord.StepRow, Object>> stepColumns(Scenario scenario) {
        Map<String, Function<FlightRecord.StepRow, Object>> columns = new LinkedHashMap<>();
        columns.put("name", FlightRecord.StepRow::name);
        columns.put("type", FlightRecord.StepRow::type);
        columns.put("utc", row -> scenario.utcOf(row.time()));
        columns.put("met_s", FlightRecord.StepRow::time);
        columns.put("duration_s", FlightRecord.StepRow::duration);
        columns.put("dv_mps", FlightRecord.StepRow::dv);
        for (Axis axis : Axis.values()) {
            columns.put("dv_" + axis.key() + "_mps", row -> row.vector().get(axis));
        }
        columns.put("mass_kg", FlightRecord.StepRow::mass);
        columns.put("apogee_km", row -> row.apsides().apogee() / 1000);
        columns.put("perigee_km", row -> row.apsides().perigee() / 1000);
        for (Axis axis : Axis.values()) {
            columns.put(axis.key() + "_m", row -> row.position().get(axis));
        }
        columns.put("elevation_deg", row -> Math.toDegrees(row.elevation()));
        columns.put("range_m", FlightRecord.StepRow::range);
        columns.put("phase", row -> row.phase().label());
        columns.put("engine", FlightRecord.StepRow::engine);
        columns.put("loss_mps", row -> row.loss().isPresent() ? row.loss().getAsDouble() : Optional.empty());
        columns.put("recorded_dv_mps", row -> row.recorded().dv());
        columns.put("recorded_duration_s", row -> row.recorded().duration());
        columns.put("recorded_apogee_km", row -> row.recorded().apogee().map(metres -> metres / 1000));
        columns.put("recorded_perigee_km", row -> row.recorded().perigee().map(metres -> metres / 1000));
        for (Axis axis : Axis.values()) {
            columns.put(
                    "recorded_dv_" + axis.key() + "_mps",
                    row -> row.recorded().vector().map(dv -> dv.get(axis)));
        }
        columns.put("recorded_met_s", row -> row.recorded().time());
        columns.put("recorded_range_m", row -> row.recorded().range());
        columns.put("recorded_elevation_deg", row -> row.recorded().elevation().map(Math::toDegrees));
        columns.put("recorded_difference_mps", FlightRecord.StepRow::difference);
        columns.put("solved", FlightRecord.StepRow::solved);
        return columns;
    }

    private static Map<String, Object> incident(Incidents.Incident incident, String kind) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", incident.name());
        fields.put(kind, incident.type());
        fields.put("met_s", incident.time());
        return fields;
    }

    private static Map<String, Object> leg(FlightRecord.Leg leg) {
        Map<String, Object> errors = new LinkedHashMap<>();
        for (ModelKind model : ModelKind.values()) {
            errors.put(model.key(), Optional.ofNullable(leg.errors().get(model)));
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("from", leg.from());
        fields.put("to", leg.to());
        fields.put("met_s", leg.start());
        fields.put("duration_s", leg.duration());
        fields.put("powered", leg.powered());
        fields.put("error_m", errors);
        return fields;
    }

    private static Map<String, Object> last(FlightRecord flight) {
        FlightRecord.Sample sample = flight.last();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("met_s", sample.time());
        putAll(fields, sample.relative().position(), "_m");
        putAll(fields, sample.relative().velocity(), "_mps");
        Optional<List<Double>> elements = new FlightTables(flight).elements(sample);
        for (String key : RelativeElements.KEYS) {
            fields.put(key + "_m", elements.map(values -> values.get(RelativeElements.KEYS.indexOf(key))));
        }
        fields.put("chaser", vehicle(sample.chaser()));
        fields.put("target", vehicle(sample.target()));
        return fields;
    }

    private static void putAll(Map<String, Object> fields, LocalVector vector, String unit) {
        for (Axis axis : Axis.values()) {
            fields.put(axis.key() + unit, vector.get(axis));
        }
    }

    private static Map<String, Object> vehicle(State state) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("position_m", array(state.position()));
        fields.put("velocity_mps", array(state.velocity()));
        fields.put("mass_kg", state.mass());
        return fields;
    }

    private static List<Double> array(Vector3D vector) {
        return List.of(vector.getX(), vector.getY(), vector.getZ());
    }
}
