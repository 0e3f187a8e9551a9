package org.vbar.input.scenario;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vbar.environment.Almanac;
import org.vbar.environment.DataUse;
import org.vbar.environment.Environment;
import org.vbar.input.text.Document;
import org.vbar.input.text.Section;
import org.vbar.input.text.Value;
import org.vbar.navigation.SensorSuite;
import org.vbar.safety.SafetyRules;
import org.vbar.scenario.MissionEvent;
import org.vbar.scenario.Recorded;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.StepPlaces;
import org.vbar.scenario.Vehicle;
import org.vbar.storage.BadInputException;
import org.vbar.units.Words;

/** Makes a {@link Scenario} from a file, or reports all that is wrong with the file in one {@link BadInputException}. */
public final class ScenarioReader {
    private ScenarioReader() {}

    /** Each setting is "path=value". */
    public static Scenario read(Path file, List<String> settings, Almanac almanac) {
        return read(Document.load(file, settings), almanac);
    }

    public static Scenario read(Document document, Almanac almanac) {
        return document.read(root -> read(root, document, almanac));
    }

    static Scenario read(Section root, Document document, Almanac almanac) {
        checkFormat(root);
        String name = root.find("name").map(Value::text).orElse("Unnamed");
        Calendar calendar = new Calendar(almanac, root.get("epoch").date(almanac.utc()));
        Environment environment = EnvironmentReader.read(root.sectionOrEmpty("environment"), almanac, calendar.epoch());
        StateReader states = new StateReader(almanac, calendar.epoch(), environment);
        Vehicle target = VehicleReader.target(root.section("target"), states);
        Vehicle chaser = VehicleReader.chaser(root.section("chaser"), states, calendar, environment);
        PlanReader.Result plan = PlanReader.read(root, calendar, environment.body(), chaser.engines());
        DataUse.of(almanac, environment, calendar.epoch(), calendar.epoch().shiftedBy(plan.leastLength()))
                .warnings()
                .forEach(document::warn);
        Map<String, Recorded> recorded = new HashMap<>(plan.recorded());
        ContingenciesReader responses = new ContingenciesReader(root, calendar, plan.plan(), keys -> {
            PlanReader.Result own = PlanReader.read(
                    keys,
                    calendar,
                    environment.body(),
                    chaser.engines(),
                    plan.usualFiring().isFinite());
            recorded.putAll(own.recorded());
            return own.plan();
        });
        StepPlaces places = new StepPlaces(plan.plan(), responses.contingencies());
        Optional<SafetyRules> safety = SafetyReader.read(root, plan.plan(), places);
        Optional<SensorSuite> sensors = NavigationReader.read(root, environment.body());
        List<MissionEvent> events =
                new EventsReader(root, calendar, environment, target, chaser, places, sensors).read();
        responses.check(places, events, safety);
        return new Scenario(
                name,
                almanac,
                calendar.epoch(),
                environment,
                target,
                chaser,
                plan.plan(),
                plan.usualFiring(),
                events,
                responses.contingencies(),
                Map.copyOf(recorded),
                safety,
                sensors,
                DispersionsReader.read(root, target, chaser, places),
                root.sectionOrEmpty("output").find("interval").map(value -> interval(value, plan.leastLength())),
                document);
    }

    /** Scenarios and studies share one format number. */
    public static void checkFormat(Section root) {
        root.find("format").ifPresent(format -> {
            if (format.integer(1, Integer.MAX_VALUE) > Scenario.FORMAT) {
                format.fault("this file is for a later Vbar; this one reads format " + Scenario.FORMAT);
            }
        });
    }

    private static double interval(Value value, double leastLength) {
        double interval = Calendar.positiveSpan(value);
        if (leastLength / interval > Scenario.MAX_OUTPUT_ROWS) {
            value.fault("gives over " + Scenario.MAX_OUTPUT_ROWS + " rows, which is the limit. Allow at least "
                    + Words.duration(1.001 * leastLength / Scenario.MAX_OUTPUT_ROWS));
        }
        return interval;
    }
}
