package org.vbar.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.vbar.environment.UsedFile;
import org.vbar.input.scenario.ScenarioReader;
import org.vbar.input.text.Document;
import org.vbar.output.files.Summary;
import org.vbar.scenario.Provenance;
import org.vbar.scenario.Scenario;
import org.vbar.storage.Json;
import org.vbar.study.validity.ValidityStudy;
import org.vbar.study.validity.ValidityStudyReader;
import org.vbar.units.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Reads a scenario or a study and reports all its faults. Flies nothing.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        Document document = options.document();
        Map<String, Object> result = new LinkedHashMap<>();
        result.put("status", "ok");
        String contents;
        List<UsedFile> inputs = List.of();
        if (hasGrid(options.document())) {
            ValidityStudy study = document.read(root -> ValidityStudyReader.read(root, options.almanac()));
            result.put("study", study.name());
            result.put("cells", study.grid().cells().size());
            contents = describe(study.name(), study.grid().cells().size(), "cell");
        } else {
            Scenario scenario = ScenarioReader.read(document, options.almanac());
            result.put("scenario", scenario.name());
            result.put("steps", scenario.plan().size());
            inputs = Provenance.of(scenario, 0).inputs();
            result.put("inputs", Summary.inputs(inputs));
            contents = describe(scenario.name(), scenario.plan().size(), "step");
        }
        result.put("warnings", document.warnings());
        ScenarioOptions.warn(spec.commandLine().getErr(), document.warnings());
        String line = Words.printable(options.file() + ": no faults. " + contents) + "\n";
        String sources = inputs.stream()
                .map(used ->
                        Words.printable("  " + used.title() + ": " + used.file() + " (" + used.detail() + ")") + "\n")
                .collect(Collectors.joining());
        spec.commandLine().getOut().print(options.json() ? Json.text(result) : line + sources);
        return Main.DONE;
    }

    private static boolean hasGrid(Document document) {
        return document.read(root -> {
            root.ignoreRest();
            return root.has("grid");
        });
    }

    private static String describe(String name, int count, String noun) {
        return "\"" + name + "\" has " + count + " " + noun + (count == 1 ? "." : "s.");
    }
}
