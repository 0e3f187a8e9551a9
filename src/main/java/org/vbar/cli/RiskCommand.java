package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.vbar.output.RiskFiles;
import org.vbar.output.files.RiskSummary;
import org.vbar.output.terminal.RiskTable;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.spark.SparkRisk;
import org.vbar.spark.SparkStudy;
import org.vbar.storage.Json;
import org.vbar.storage.ResultFolder;
import org.vbar.study.JobRunner;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.risk.RiskFindings;
import org.vbar.study.risk.RiskStudy;
import org.vbar.study.risk.Stratum;
import org.vbar.study.risk.SubsetSimulation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "risk",
        description = "Finds a small probability, such as one in a million, in some thousands of closed-loop flights.",
        footer = "%nFor example: vbar risk scenarios/gemini-10.yaml --of 'total_dv_mps>62'",
        sortOptions = false)
final class RiskCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Option(
            names = "--of",
            required = true,
            paramLabel = "WHAT",
            description =
                    "'COLUMN>VALUE' or 'COLUMN<VALUE' for any number in samples.csv, or a safety rule or docking limit, such as keep_out.")
    private String hazard = "";

    @Option(names = "--flights", paramLabel = "N", description = "The most to fly. Default: 35000.")
    private long flights = SubsetSimulation.USUAL_FLIGHTS;

    @Option(names = "--seed", paramLabel = "S", description = "Any whole number. Default: 1.")
    private long seed = SampleOrder.USUAL_SEED;

    @Option(
            names = "--check",
            paramLabel = "N",
            description = "How many failing flights Orekit flies again, up to 5. Default: 3.")
    private int checked = Findings.Extras.USUAL.checked();

    @Option(names = "--engine", paramLabel = "fast|orekit", description = "The propagator. Default: fast.")
    private PropagatorKind propagator = PropagatorKind.FAST;

    @Option(names = "--spark", description = "Flies on Apache Spark. Start the jar with spark-submit.")
    private boolean spark;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: results/<file's stem>-risk.")
    private @Nullable Path out;

    @Mixin
    private StudyOptions threads = new StudyOptions();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        int budget = StudyOptions.within("--flights", flights, RiskFindings.LEAST_FLIGHTS, RiskFindings.MOST_FLIGHTS);
        StudyOptions.within("--check", checked, 0, RiskFindings.MOST_EXAMPLES);
        JobRunner jobs = threads.jobs(err);
        if (spark) {
            SparkStudy.requireSubmitted("risk SCENARIO --of RULE");
        }
        Scenario scenario = options.read();
        ScenarioOptions.warn(err, scenario.warnings());
        RiskStudy study = RiskStudy.of(scenario, propagator, seed, hazard);
        ResultFolder folder = ResultFolder.open(out != null ? out : options.resultFolder("-risk"));
        RiskFindings findings = RiskFindings.of(
                study,
                budget,
                allowed -> spark
                        ? SparkRisk.search(study, options.data(), allowed, jobs.progress())
                        : Stratum.search(study, allowed, study.fleet(jobs), jobs.progress()),
                checked,
                jobs);
        RiskFiles.write(findings, folder);
        ScenarioOptions.warn(err, findings.warnings());
        spec.commandLine()
                .getOut()
                .print(
                        options.json()
                                ? Json.text(RiskSummary.of(findings))
                                : RiskTable.of(findings) + "Results are in " + folder.path() + "\n");
        return Main.DONE;
    }
}
