package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.data.Almanac;
import org.vbar.dynamics.EngineKind;
import org.vbar.input.BadInputException;
import org.vbar.input.Document;
import org.vbar.mission.Flight;
import org.vbar.mission.Mission;
import org.vbar.models.FlightReview;
import org.vbar.models.Study;
import org.vbar.models.StudyReader;
import org.vbar.models.Survey;
import org.vbar.models.Tolerance;
import org.vbar.output.Json;
import org.vbar.output.ModelFiles;
import org.vbar.output.ModelTables;
import org.vbar.output.ResultFolder;
import org.vbar.output.TextTable;
import org.vbar.report.ModelResults;
import org.vbar.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "models",
        description =
                "Shows where the linear models hold, and why they fail: over a study's grid, or on a scenario's legs.",
        customSynopsis = "vbar models STUDY|SCENARIO [OPTIONS]",
        footer = "%nFor example:  vbar models scenarios/linear-models.yaml")
final class ModelsCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<file's stem>, and -models after it for a scenario.")
    private @Nullable Path out;

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description = "A length, or a share of the separation such as 1%%. Default: the study's, or 10 m.")
    private @Nullable String tolerance;

    @Option(
            names = "--engine",
            paramLabel = "orekit|fast",
            description = "The propagator of the truth. Default: fast for a study, orekit for a scenario.")
    private @Nullable EngineKind engine;

    @Override
    public Integer call() {
        return StudyReader.isStudy(options.document()) ? study() : scenario();
    }

    private int study() {
        Almanac almanac = options.almanac();
        Document document = options.document();
        Study read = document.read(root -> StudyReader.read(root, almanac));
        Study study = read.with(tolerance(read.tolerance()));
        ResultFolder folder = ResultFolder.open(out != null ? out : options.resultFolder(""));
        ScenarioOptions.warn(err(), document.warnings());
        StudyProgress progress = new StudyProgress(err());
        progress.begin("Cells", 0, study.grid().cells().size());
        Survey survey;
        try {
            survey = study.run(engine != null ? engine : EngineKind.FAST, progress::step);
        } finally {
            progress.end();
        }
        folder.write(ModelResults.of(survey, document.warnings()));
        print(options.json() ? Json.text(ModelFiles.summary(survey)) : ModelTables.of(survey), folder);
        return Main.DONE;
    }

    private int scenario() {
        Scenario scenario = options.read();
        Tolerance allowed = tolerance(Tolerance.DEFAULT);
        ResultFolder folder = ResultFolder.open(out != null ? out : options.resultFolder("-models"));
        EngineKind kind = engine != null ? engine : EngineKind.OREKIT;
        Flight flight = Flight.of(scenario, Mission.of(scenario, kind).fly());
        ScenarioOptions.warn(err(), flight.warnings());
        FlightReview review;
        StudyProgress progress = new StudyProgress(err());
        progress.begin("Legs", 0, flight.legs().size());
        try {
            review = FlightReview.of(flight, kind, allowed, progress::step);
        } finally {
            progress.end();
        }
        folder.write(ModelResults.of(review));
        print(options.json() ? Json.text(ModelFiles.summary(review)) : ModelTables.of(review), folder);
        flight.failure().ifPresent(failure -> err().println(TextTable.printable(failure.message())));
        return flight.failure().isPresent() ? Main.FAILED : Main.DONE;
    }

    private Tolerance tolerance(Tolerance otherwise) {
        try {
            return tolerance == null ? otherwise : Tolerance.parse(tolerance);
        } catch (BadInputException e) {
            throw new BadInputException("--tolerance: " + e.getMessage());
        }
    }

    private void print(String result, ResultFolder folder) {
        PrintWriter results = spec.commandLine().getOut();
        results.print(options.json() ? result : result + "Results are in " + folder.path() + "\n");
        results.flush();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
