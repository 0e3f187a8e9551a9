package org.vbar.cli.calculator;

import java.io.PrintWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What every kind of question shares: it fills in an answer, which is printed only once it is whole. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        requiredOptionMarker = '*',
        optionListHeading = "%nOptions (* required):%n",
        footerHeading = "%nExample:%n")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class Kind implements Runnable {
    @Spec
    CommandSpec spec;

    @ParentCommand
    TransferCommand transfer;

    @Option(names = "--json", order = 98, description = "Print JSON, in fields that end in their unit.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            order = 99,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    abstract void answer(Answer answer);

    @Override
    public final void run() {
        Answer answer = new Answer(transfer.body);
        try {
            answer(answer);
        } catch (Misuse misuse) {
            throw new ParameterException(spec.commandLine(), misuse.getMessage());
        }
        PrintWriter out = spec.commandLine().getOut();
        out.print(json ? answer.json(spec.name()) : answer.text());
        out.flush();
        PrintWriter err = spec.commandLine().getErr();
        answer.warnings().forEach(warning -> err.println("warning: " + warning));
        err.flush();
    }
}
