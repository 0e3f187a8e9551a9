package org.vbar.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.vbar.output.Json;
import org.vbar.output.TextTable;
import org.vbar.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Reads a scenario and reports all its faults. Flies nothing.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        Scenario scenario = options.read();
        ScenarioOptions.warn(spec.commandLine().getErr(), scenario.warnings());
        int steps = scenario.plan().size();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("status", "ok");
        result.put("scenario", scenario.name());
        result.put("steps", steps);
        result.put("warnings", scenario.warnings());
        String line = "%s: no faults. \"%s\" has %s."
                .formatted(options.file(), scenario.name(), steps + (steps == 1 ? " step" : " steps"));
        spec.commandLine().getOut().print(options.json() ? Json.text(result) : TextTable.printable(line) + "\n");
        return Main.DONE;
    }
}
