package org.vbar.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.vbar.input.text.Wording;
import org.vbar.output.files.StudySummary;
import org.vbar.scenario.Scenario;
import org.vbar.simulation.PropagatorKind;
import org.vbar.spark.SparkStudy;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Json;
import org.vbar.study.montecarlo.Findings;
import org.vbar.study.montecarlo.SampleOrder;
import org.vbar.study.montecarlo.store.MonteCarloRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "montecarlo",
        description = {
            "Flies a scenario many times under its dispersions, in closed loop.",
            "A study that was stopped carries on when the same command is given again."
        })
final class MonteCarloCommand implements Callable<Integer> {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private ScenarioOptions options = new ScenarioOptions();

    @Mixin
    private MonteCarloOptions study = new MonteCarloOptions();

    @Option(names = "--samples", required = true, paramLabel = "N", description = "How many, in all shards together.")
    private long samples;

    @Option(names = "--seed", paramLabel = "S", description = "Any whole number. Default: 1.")
    private long seed = SampleOrder.USUAL_SEED;

    @Option(names = "--engine", paramLabel = "fast|orekit", description = "The propagator. Default: fast.")
    private PropagatorKind propagator = PropagatorKind.FAST;

    @Option(names = "--shard", paramLabel = "I/N", description = "Flies only part I of N, from 1, for vbar merge.")
    private String shard = "1/1";

    @Option(names = "--spark", description = "Flies the samples on Apache Spark. Start the jar with spark-submit.")
    private boolean spark;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where to write. Default: results/<file's stem>-montecarlo, and for a shard -I-of-N.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        SampleOrder order = order();
        MonteCarloRunner studies = study.studies(err);
        Scenario scenario = options.read();
        ScenarioOptions.warn(err, scenario.warnings());
        String part = order.isWhole() ? "" : "-" + order.shard() + "-of-" + order.shards();
        Path folder = out != null ? out : options.resultFolder("-montecarlo" + part);
        Optional<Findings> findings = spark
                ? Optional.of(SparkStudy.submitted(studies, options.data()).fly(scenario, order, folder))
                : studies.fly(scenario, order, folder);
        String text;
        if (findings.isPresent()) {
            text = MonteCarloOptions.text(findings.get(), folder, options.json());
        } else if (options.json()) {
            text = Json.text(StudySummary.ofShard(scenario.name(), order));
        } else {
            text = "Shard " + shard + ", with " + order.rows() + " of the " + samples + " samples, is in " + folder
                    + ". Join the shards with vbar merge.\n";
        }
        spec.commandLine().getOut().print(text);
        return Main.DONE;
    }

    private SampleOrder order() {
        int count = StudyOptions.within("--samples", samples, 1, SampleOrder.MOST_SAMPLES);
        Matcher parts = SHARD.matcher(shard);
        int number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (number < 1 || number > Integer.parseInt(parts.group(2))) {
            throw new BadInputException(
                    "--shard: " + Wording.quoted(shard) + " should be I/N with I from 1 to N, as in 2/8");
        }
        SampleOrder order = new SampleOrder(seed, count, propagator, number, Integer.parseInt(parts.group(2)));
        if (study.budget() && !order.isWhole()) {
            throw new BadInputException("--budget: a shard has no statistics of its own. Give it to vbar merge");
        }
        return order;
    }
}
