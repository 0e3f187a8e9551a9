package org.vbar.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vbar.flight.FlightRecord;
import org.vbar.scenario.Scenario;

/** The page of one run. A feature adds its panel here. */
public final class RunReport {
    private RunReport() {}

    public static Page of(DrawnFlight drawn, String command) {
        FlightRecord flight = drawn.flight();
        Scenario scenario = flight.scenario();
        RunData data = new RunData(drawn);
        List<Panel> panels = new ArrayList<>();
        panels.add(Panel.of("flight", "", data.common(), "run/run.css", "run/flight.js"));
        panels.add(Panel.of(
                "motion", "Relative motion", data.predictions(), "run/labels.js", "run/scene.js", "run/motion.js"));
        panels.add(SpacePanel.of(drawn));
        if (!flight.steps().isEmpty()) {
            panels.add(Panel.of("burns", "Burns", Map.of(), "run/burns.js"));
        }
        SafetyPanel.of(flight).ifPresent(panels::add);
        NavigationPanel.of(flight).ifPresent(panels::add);
        panels.add(Panel.of("histories", "Histories", new Histories(drawn).data(), "run/histories.js"));
        if (flight.legs().stream().anyMatch(leg -> !leg.errors().isEmpty())) {
            panels.add(Panel.of("errors", "Model errors", data.legs(), "run/errors.js"));
        }
        panels.addAll(ReviewPage.forRun(flight));
        panels.add(Panel.of("timeline", "Timeline", data.timeline(), "run/timeline.js"));
        panels.add(Recipe.panel(scenario, command, flight.log().end()));
        panels.add(Panel.of("player", "", Map.of(), "run/player.js"));
        return new Page(
                "Flight report", scenario.name(), subtitle(scenario), Outcome.of(flight), flight.warnings(), panels);
    }

    private static String subtitle(Scenario scenario) {
        String epoch = scenario.utcOf(0).replace('T', ' ').replaceFirst("\\.?0{0,3}Z$", " UTC");
        return scenario.chaser().name() + " to " + scenario.target().name() + " · MET 0 at " + epoch;
    }
}
