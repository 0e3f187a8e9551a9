package org.vbar.output.files;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.State;
import org.vbar.relative.ModelKind;
import org.vbar.relative.RelativeElements;
import org.vbar.relative.Sighting;
import org.vbar.storage.Csv;

/** The three CSV files of a run. */
public record FlightTables(FlightRecord flight) {
    public void steps(Writer out) throws IOException {
        write(out, Summary.stepColumns(flight.scenario()), flight.steps(), names());
    }

    public void events(Writer out) throws IOException {
        Map<String, Function<FlightRecord.EventRow, Object>> columns = new LinkedHashMap<>();
        columns.put("utc", event -> flight.scenario().utcOf(event.time()));
        columns.put("met_s", event -> rounded(event.time(), 1e6));
        columns.put("phase", event -> event.phase().label());
        columns.put("event", FlightRecord.EventRow::kind);
        columns.put("step", FlightRecord.EventRow::step);
        columns.put("detail", FlightRecord.EventRow::detail);
        List<String> texts = names();
        flight.events().forEach(event -> texts.addAll(List.of(event.step(), event.detail())));
        write(out, columns, flight.events(), texts);
    }

    /** Lengths are rounded to 0.1 mm and speeds to 0.1 micrometres a second, which is finer than they are known. */
    public void trajectory(Writer out) throws IOException {
        Map<String, Function<FlightRecord.Sample, Object>> columns = new LinkedHashMap<>();
        columns.put("utc", sample -> flight.scenario().utcOf(sample.time()));
        columns.put("met_s", sample -> rounded(sample.time(), 1e6));
        columns.put("leg", sample -> sample.leg() < 0 ? Optional.empty() : sample.leg());
        for (Axis axis : Axis.values()) {
            columns.put(
                    axis.key() + "_m",
                    sample -> length(sample.relative().position().get(axis)));
        }
        for (Axis axis : Axis.values()) {
            columns.put(
                    axis.key() + "_mps",
                    sample -> speed(sample.relative().velocity().get(axis)));
        }
        columns.put("range_m", sample -> length(Sighting.range(sample.chaser(), sample.target())));
        columns.put("range_rate_mps", sample -> speed(Sighting.rangeRate(sample.chaser(), sample.target())));
        columns.put(
                "elevation_deg",
                sample -> rounded(Math.toDegrees(Sighting.elevation(sample.chaser(), sample.target())), 1e6));
        columns.put("sunlit", sample -> sample.sunlit() ? 1 : 0);
        columns.put("mass_kg", sample -> rounded(sample.chaser().mass(), 1e6));
        for (ModelKind model : ModelKind.values()) {
            for (Axis axis : Axis.values()) {
                columns.put(
                        model.key() + "_" + axis.key() + "_m",
                        sample -> Optional.ofNullable(sample.predictions().get(model))
                                .map(position -> length(position.get(axis))));
            }
        }
        addVehicle(columns, "chaser", FlightRecord.Sample::chaser);
        addVehicle(columns, "target", FlightRecord.Sample::target);
        addElements(columns);
        write(out, columns, flight.samples(), List.of());
    }

    private void addElements(Map<String, Function<FlightRecord.Sample, Object>> columns) {
        // The mean orbits are costly, so the six cells of a row share them.
        IdentityHashMap<FlightRecord.Sample, Optional<List<Double>>> row = new IdentityHashMap<>();
        for (String key : RelativeElements.KEYS) {
            int index = RelativeElements.KEYS.indexOf(key);
            columns.put(key + "_m", sample -> {
                if (index == 0) {
                    row.clear();
                }
                return row.computeIfAbsent(sample, this::elements).map(values -> length(values.get(index)));
            });
        }
    }

    /** The relative orbital elements, where both orbits are ellipses. */
    Optional<List<Double>> elements(FlightRecord.Sample sample) {
        return RelativeElements.of(flight.log().model().reference(sample.target()), sample.chaser())
                .map(RelativeElements::values);
    }

    private static void addVehicle(
            Map<String, Function<FlightRecord.Sample, Object>> columns,
            String name,
            Function<FlightRecord.Sample, State> state) {
        columns.put(name + "_altitude_km", state.andThen(at -> rounded(at.altitude() / 1000, 1e7)));
        for (int i = 0; i < 3; i++) {
            int axis = i;
            columns.put(
                    name + "_" + "xyz".charAt(i) + "_m",
                    state.andThen(at -> length(at.position().toArray()[axis])));
        }
        for (int i = 0; i < 3; i++) {
            int axis = i;
            columns.put(
                    name + "_v" + "xyz".charAt(i) + "_mps",
                    state.andThen(at -> speed(at.velocity().toArray()[axis])));
        }
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        flight.steps().forEach(step -> names.addAll(List.of(step.name(), step.engine())));
        return names;
    }

    private static <T> void write(
            Writer out, Map<String, Function<T, Object>> columns, List<T> rows, List<String> texts) throws IOException {
        Csv.write(out, columns.keySet(), List.of(), texts);
        List<Object> cells = new ArrayList<>();
        for (T row : rows) {
            cells.clear();
            columns.values().forEach(column -> cells.add(column.apply(row)));
            out.write(Csv.row(cells));
        }
    }

    private static double length(double metres) {
        return rounded(metres, 1e4);
    }

    private static double speed(double metresPerSecond) {
        return rounded(metresPerSecond, 1e7);
    }

    private static double rounded(double value, double perUnit) {
        return Math.rint(value * perUnit) / perUnit;
    }
}
