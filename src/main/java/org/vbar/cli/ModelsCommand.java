package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.environment.Almanac;
import org.vbar.flight.FlightRecord;
import org.vbar.input.text.Document;
import org.vbar.output.ModelResults;
import org.vbar.output.files.ModelFiles;
import org.vbar.output.terminal.ModelTables;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.Mission;
import org.vbar.simulation.PropagatorKind;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.validity.FlightReview;
import org.vbar.study.validity.Survey;
import org.vbar.study.validity.Tolerance;
import org.vbar.study.validity.ValidityStudy;
import org.vbar.study.validity.ValidityStudyReader;
import org.vbar.units.Words;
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
    private @Nullable PropagatorKind propagator;

    @Override
    public Integer call() {
        return ValidityStudyReader.isStudy(options.document()) ? study() : scenario();
    }

    private int study() {
        Almanac almanac = options.almanac();
        Document document = options.document();
        ValidityStudy read = document.read(root -> ValidityStudyReader.read(root, almanac));
        ValidityStudy study = read.with(tolerance(read.tolerance()));
        ResultFolder folder = ResultFolder.open(out != null ? out : options.resultFolder(""));
        ScenarioOptions.warn(err(), document.warnings());
        StudyProgress progress = new StudyProgress(err());
        progress.begin("Cells", 0, study.grid().cells().size());
        Survey survey;
        try {
            survey = study.run(propagator != null ? propagator : PropagatorKind.FAST, progress::step);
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
        PropagatorKind kind = propagator != null ? propagator : PropagatorKind.OREKIT;
        FlightRecord flight =
                FlightRecord.of(scenario, Mission.of(scenario, kind).fly());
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
        flight.failure().ifPresent(failure -> err().println(Words.printable(failure.message())));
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
