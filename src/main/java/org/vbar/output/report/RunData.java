package org.vbar.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.Axis;
import org.vbar.orbit.LocalVector;
import org.vbar.relative.ModelKind;
import org.vbar.scenario.Recorded;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.FlightLog;
import org.vbar.simulation.LogEntry;

/** What the panels of a run's report are drawn from. */
record RunData(DrawnFlight drawn) {
    private static final int PREDICTED_POINTS = 3000;

    /** Of more legs than this each is a speck, and their ends alone would fill the page. */
    private static final int PREDICTED_LEGS = 500;

    /** After lapping the target this often, a prediction is drawn only as far as the next lap of each leg. */
    private static final int PREDICTED_LAPS = 200;

    private static final int MOST_EVENTS = 2000;

    /** What every panel may need: the script gives it to them as {@code Vbar.flight}. */
    Map<String, Object> common() {
        FlightRecord flight = drawn.flight();
        Scenario scenario = flight.scenario();
        FlightLog log = flight.log();
        return new Fields()
                .with("chaser", scenario.chaser().name())
                .with("target", scenario.target().name())
                .with("body", scenario.environment().body().title())
                .with("failedAt", Outcome.failedAt(flight).map(Curve::instant))
                .with("start", Curve.instant(Math.min(0, log.start())))
                .with("end", Curve.instant(log.end()))
                .with("endUtc", toTheSecond(log.end()))
                .with("dv", log.totalDv())
                .with("propellant", scenario.chaser().engines().isEmpty() ? Optional.empty() : log.propellantUsed())
                .with("tanks", scenario.chaser().propellant())
                .with(
                        "finalRange",
                        flight.last()
                                .chaser()
                                .position()
                                .distance(flight.last().target().position()))
                .with("finalSpeed", flight.last().relative().velocity().norm())
                .with("steps", steps(flight.steps()))
                .with("views", View.of(drawn).stream().map(View::data).toList())
                .with(
                        "pulses",
                        Arrays.stream(drawn.pulses()).map(Curve::instant).toArray())
                .with(
                        "powered",
                        drawn.exertions().stream()
                                .filter(Exertion::lasts)
                                .map(burn -> List.of(Curve.instant(burn.start()), Curve.instant(burn.end())))
                                .toList())
                .with("twilights", drawn.twilights())
                .with("path", drawn.path().data())
                .with("planned", drawn.planned().map(Curve::data))
                .with(
                        "incidents",
                        flight.incidents().stream()
                                .map(one -> new Fields()
                                        .with("name", one.name())
                                        .with("kind", one.kind())
                                        .with("time", Curve.instant(one.time()))
                                        .with("contingency", one.contingency())
                                        .map())
                                .toList())
                .map();
    }

    /** By column, which spares a long plan its field names. */
    private static Map<String, Object> steps(List<FlightRecord.StepRow> steps) {
        Map<String, Function<FlightRecord.StepRow, Object>> columns = new LinkedHashMap<>();
        columns.put("name", FlightRecord.StepRow::name);
        columns.put("type", FlightRecord.StepRow::type);
        columns.put("burns", DrawnFlight::burns);
        columns.put("time", step -> Curve.instant(step.time()));
        columns.put("begin", step -> Curve.instant(step.begin()));
        columns.put("duration", step -> (float) step.duration());
        columns.put("dv", step -> (float) step.dv());
        columns.put("radial", step -> (float) step.vector().radial());
        columns.put("along", step -> (float) step.vector().along());
        columns.put("cross", step -> (float) step.vector().cross());
        columns.put("loss", step -> (float) step.loss().orElse(Double.NaN));
        columns.put("engine", FlightRecord.StepRow::engine);
        columns.put("apogee", step -> (float) step.apsides().apogee());
        columns.put("perigee", step -> (float) step.apsides().perigee());
        columns.put("range", step -> (float) step.range());
        columns.put("recordedDv", step -> step.recorded().dv());
        columns.put("recordedDuration", step -> step.recorded().duration());
        columns.put("recordedApogee", step -> step.recorded().apogee());
        columns.put("recordedPerigee", step -> step.recorded().perigee());
        if (steps.stream().anyMatch(step -> !step.recorded().equals(Recorded.NONE))) {
            for (Axis axis : Axis.values()) {
                columns.put(
                        axis.key() + "Recorded",
                        step -> step.recorded().vector().map(dv -> dv.get(axis)));
            }
            columns.put("recordedTime", step -> step.recorded().time());
            columns.put("recordedRange", step -> step.recorded().range());
            columns.put("recordedElevation", step -> step.recorded().elevation().map(Math::toDegrees));
            columns.put("elevation", step -> (float) Math.toDegrees(step.elevation()));
            columns.put("difference", FlightRecord.StepRow::difference);
            columns.put("scored", FlightRecord.StepRow::isScored);
        }
        return byColumn(columns, steps);
    }

    private static <T> Map<String, Object> byColumn(Map<String, Function<T, Object>> columns, List<T> rows) {
        Fields fields = new Fields();
        columns.forEach(
                (name, column) -> fields.with(name, rows.stream().map(column).toList()));
        return fields.map();
    }

    /** Each model's forecast of each leg, from the truth at the leg's start. */
    Map<String, Object> predictions() {
        Fields fields = new Fields();
        if (drawn.flight().legs().size() > PREDICTED_LEGS) {
            fields.with("lastLegs", PREDICTED_LEGS);
        }
        for (ModelKind model : ModelKind.values()) {
            fields.with(model.key(), prediction(model).data());
        }
        return fields.map();
    }

    private Curve prediction(ModelKind model) {
        Curve curve = new Curve("along", "radial", "cross");
        int first = drawn.flight().legs().size() - PREDICTED_LEGS;
        int leg = -1;
        int seams = 0;
        boolean dropped = false;
        double along = 0;
        for (FlightRecord.Sample sample : drawn.flight().samples()) {
            LocalVector at = sample.predictions().get(model);
            if (at == null || sample.leg() < first) {
                curve.gap();
                continue;
            }
            if (sample.leg() != leg) {
                curve.gap();
                dropped = false;
            } else if (Math.abs(at.along() - along) > DrawnFlight.halfLap(sample)) {
                curve.gap();
                dropped = ++seams > PREDICTED_LAPS;
            }
            if (!dropped) {
                curve.add(sample.time(), at.along(), at.radial(), at.cross());
            }
            along = at.along();
            leg = sample.leg();
        }
        return curve.thinned(1e-3, 20, drawn.budget(PREDICTED_POINTS));
    }

    Map<String, Object> legs() {
        Map<String, Function<FlightRecord.Leg, Object>> columns = new LinkedHashMap<>();
        columns.put("from", FlightRecord.Leg::from);
        columns.put("to", FlightRecord.Leg::to);
        columns.put("end", leg -> Curve.instant(leg.end()));
        columns.put("duration", leg -> (float) leg.duration());
        for (ModelKind model : ModelKind.values()) {
            columns.put(
                    model.key(),
                    leg -> leg.errors().getOrDefault(model, Double.NaN).floatValue());
        }
        return byColumn(columns, drawn.flight().legs());
    }

    /** The phases in order, each with its events. A long log keeps its two ends. */
    Map<String, Object> timeline() {
        List<FlightRecord.EventRow> events = drawn.flight().events().stream()
                .filter(event -> !event.kind().equals(LogEntry.Kind.MEASUREMENT.key()))
                .toList();
        List<Map<String, Object>> phases = new ArrayList<>();
        List<Object> rows = new ArrayList<>();
        int leftOut = drawn.flight().events().size() - events.size();
        for (int i = 0; i < events.size(); i++) {
            FlightRecord.EventRow event = events.get(i);
            if (event.kind().equals(LogEntry.Kind.PHASE.key())) {
                rows = new ArrayList<>();
                phases.add(new Fields()
                        .with("name", event.phase().label())
                        .with("from", Curve.instant(event.time()))
                        .with("events", rows)
                        .map());
            } else if (i < MOST_EVENTS / 2 || i >= events.size() - MOST_EVENTS / 2) {
                String utc = toTheSecond(event.time());
                rows.add(List.of(Curve.instant(event.time()), utc, event.kind(), event.step(), event.detail()));
            } else {
                leftOut++;
            }
        }
        return new Fields().with("phases", phases).with("leftOut", leftOut).map();
    }

    /** Rounded as the mission elapsed time beside it is. */
    private String toTheSecond(double time) {
        Scenario scenario = drawn.flight().scenario();
        return scenario.almanac().utcText(scenario.dateOf(time), 0);
    }
}
