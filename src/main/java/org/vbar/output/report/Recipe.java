package org.vbar.output.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.orekit.utils.OrekitConfiguration;
import org.vbar.environment.Environment;
import org.vbar.environment.UsedFile;
import org.vbar.scenario.Provenance;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.storage.Version;
import org.vbar.units.Words;

/** The panel that says how to make a page again: the scenario as flown, the forces and the versions. */
final class Recipe {
    private Recipe() {}

    /** The command calls the scenario {@code scenario.yaml}, as the page's button saves it. */
    static Panel panel(Scenario scenario, String command) {
        return panel(scenario, command, 0);
    }

    /** With the data that a flight used up to a mission elapsed time. */
    static Panel panel(Scenario scenario, String command, double end) {
        Environment environment = scenario.environment();
        List<String> files = scenario.files().stream()
                .distinct()
                .map(file -> spelling(scenario, file))
                .toList();
        List<Map<String, Object>> facts = new ArrayList<>(List.of(
                fact("Software", "Vbar " + Version.NUMBER + ", Orekit " + OrekitConfiguration.getOrekitVersion()),
                fact("MET 0", scenario.utcOf(0)),
                fact("Central body", environment.body().title()),
                fact("Gravity", gravity(environment)),
                fact(
                        "Atmosphere",
                        environment.atmosphere().map(Recipe::atmosphere).orElse("None")),
                fact("Other forces", others(environment)),
                fact("Chaser", vehicle(scenario.chaser())),
                fact("Target", vehicle(scenario.target()))));
        for (UsedFile used : Provenance.of(scenario, end).inputs()) {
            facts.add(fact(used.title() + " from", used.file().replaceAll(".*[/\\\\]", "") + ": " + used.detail()));
        }
        if (!files.isEmpty()) {
            facts.add(fact("Also needs", String.join(", ", files)));
        }
        Map<String, Object> data = new Fields()
                .with("command", command)
                .with("facts", facts)
                .with("yaml", scenario.source().yaml(file -> spelling(scenario, file)))
                .map();
        return new Panel(
                "recipe", "Reproduce", Resources.render("run/recipe.html", data), List.of("run/recipe.js"), Map.of());
    }

    /** A report is passed around, so it names no folder of its author's unless two files share a name. */
    private static String spelling(Scenario scenario, Path file) {
        boolean shared = scenario.files().stream()
                .anyMatch(other -> !other.equals(file) && name(other).equals(name(file)));
        return shared ? file.toAbsolutePath().normalize().toString() : name(file);
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static Map<String, Object> fact(String name, String value) {
        return Map.of("name", name, "value", value);
    }

    private static String gravity(Environment environment) {
        return environment.degree() < 2
                ? "Point mass"
                : "Harmonics to degree " + environment.degree() + ", order " + environment.order();
    }

    private static String atmosphere(Environment.SpaceWeather weather) {
        return weather instanceof Environment.SpaceWeather.Steady steady
                ? "NRLMSISE-00, F10.7 = " + Words.number(steady.f107()) + ", Ap = " + Words.number(steady.ap())
                : "NRLMSISE-00, measured space weather";
    }

    private static String others(Environment environment) {
        List<String> forces = new ArrayList<>();
        if (environment.sun()) {
            forces.add("Sun");
        }
        if (environment.companion()) {
            forces.add(environment.body().companion().title());
        }
        if (environment.solarPressure()) {
            forces.add("Solar pressure");
        }
        return forces.isEmpty() ? "None" : String.join(", ", forces);
    }

    private static String vehicle(Vehicle vehicle) {
        double area = vehicle.surfaces().dragArea();
        return vehicle.name()
                + (area > 0 ? ", drag with Cd A / m = " + Words.number(area / vehicle.mass()) + " m²/kg" : ", no drag");
    }
}
