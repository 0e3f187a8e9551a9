package org.vbar.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.vbar.environment.Almanac;
import org.vbar.study.montecarlo.Findings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "merge",
        description = {
            "Joins the shards of a study into the files that one run would have written.",
            "Give --orekit-data if the shards were flown with it."
        })
final class MergeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private MonteCarloOptions study = new MonteCarloOptions();

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The shards' folders, in any order.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
    private Path out = Path.of("");

    @Mixin
    private DataOption data = new DataOption();

    @Option(names = "--json", description = "Prints the result as JSON.")
    private boolean json;

    @Override
    public Integer call() {
        Almanac almanac = data.almanac();
        Findings findings = study.studies(spec.commandLine().getErr()).merge(folders, almanac, out);
        spec.commandLine().getOut().print(MonteCarloOptions.text(findings, out, json));
        return Main.DONE;
    }
}
