package org.vbar.input.scenario;

import org.vbar.environment.Almanac;
import org.vbar.environment.Environment;
import org.vbar.input.text.Document;
import org.vbar.input.text.Section;
import org.vbar.launch.Launch;
import org.vbar.scenario.Scenario;
import org.vbar.scenario.Vehicle;
import org.vbar.storage.BadInputException;

/**
 * The part of a scenario that decides when to launch. The plan is not read: its dates stop making sense as soon as the
 * epoch is moved in search of a liftoff.
 */
public record LaunchScenario(Environment environment, Vehicle target, Launch launch) {
    /**
     * Reads the epoch, the environment and the vehicles.
     *
     * @throws BadInputException if they have faults, or the chaser has no launch
     */
    public static LaunchScenario read(Document document, Almanac almanac) {
        return document.read(root -> read(root, almanac));
    }

    private static LaunchScenario read(Section root, Almanac almanac) {
        root.find("format").ifPresent(format -> format.integer(1, Scenario.FORMAT));
        Calendar calendar = new Calendar(almanac, root.get("epoch").date(almanac.utc()));
        Environment environment = EnvironmentReader.read(root.sectionOrEmpty("environment"), almanac, calendar.epoch());
        Vehicle target =
                VehicleReader.target(root.section("target"), new StateReader(almanac, calendar.epoch(), environment));
        Section chaser = root.section("chaser");
        if (chaser.has("state") && !chaser.has("launch")) {
            throw new BadInputException(
                    chaser.get("state").where()
                            + ": puts the chaser in orbit, but a launch window needs it on a pad. Put launch: {site: ...} in its place");
        }
        Launch launch = LaunchReader.read(chaser.section("launch"), calendar, environment)
                .launch();
        chaser.ignoreRest();
        root.ignoreRest();
        return new LaunchScenario(environment, target, launch);
    }
}
