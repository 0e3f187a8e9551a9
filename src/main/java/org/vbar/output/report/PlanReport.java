package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import org.vbar.flight.FlightRecord;
import org.vbar.orbit.LocalVector;
import org.vbar.scenario.Scenario;
import org.vbar.storage.ResultFolder;
import org.vbar.study.planning.Planner;
import org.vbar.units.Words;

/** The page of a plan: how near to the cheapest it is, and then its flight. */
public final class PlanReport {
    private PlanReport() {}

    /** The scenario is the plan's, as it was written. */
    public static ResultFolder.Content of(Planner.Result result, Scenario written, OptionalDouble bound) {
        FlightRecord flown = result.flight();
        FlightRecord flight =
                new FlightRecord(written, flown.log(), flown.steps(), flown.legs(), flown.samples(), flown.events());
        Page run = RunReport.of(new DrawnFlight(flight), "vbar run scenario.yaml --engine fast");
        List<Panel> panels = new ArrayList<>(run.panels());
        SortedMap<Double, LocalVector> primer = result.primer().get();
        if (!primer.isEmpty()) {
            Curve curve = new Curve("size", "radial", "along", "cross");
            primer.forEach(
                    (time, vector) -> curve.add(time, vector.norm(), vector.radial(), vector.along(), vector.cross()));
            double notable = result.flight().log().totalDv() / 1000;
            List<Map<String, Object>> burns = result.flight().steps().stream()
                    .filter(step -> step.dv() > notable
                            && step.time() > primer.firstKey() - 1
                            && step.time() < primer.lastKey() + 1)
                    .map(step -> Map.<String, Object>of("name", step.name(), "time", step.time(), "dv", step.dv()))
                    .toList();
            panels.add(
                    1,
                    Panel.of(
                            "primer",
                            "Primer vector",
                            Map.of("primer", curve.data(), "burns", burns),
                            "plan/primer.js"));
        }
        String cost = "The plan costs " + Words.speed(result.flight().log().totalDv()) + ". ";
        return new Page(
                "Plan report",
                run.title(),
                run.subtitle(),
                new Page.Verdict(
                        true,
                        "Planned",
                        cost
                                + proof(result, bound)
                                        .orElse("No useful lower bound can be shown for these orbits and forces.")),
                run.warnings(),
                panels);
    }

    /** The bound in words. */
    public static Optional<String> proof(Planner.Result result, OptionalDouble bound) {
        double cost = result.flight().log().totalDv();
        return bound.stream()
                .filter(least -> least > cost / 100)
                .mapToObj(least -> "No plan can cost less than %s; this one is %s."
                        .formatted(
                                Words.speed(least),
                                cost < 2 * least
                                        ? Words.fixed(100 * (cost / least - 1), 2) + " % over that"
                                        : Words.fixed(cost / least, 1) + " times that"))
                .findFirst();
    }
}
