package org.vbar.cli.calculator;

import java.util.concurrent.Callable;
import org.vbar.orbit.CentralBody;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Gathers the kinds, and lists them when none is named. */
@Command(
        name = "transfer",
        description = "Closed-form transfers about a point-mass Earth or Moon; no file needed.",
        synopsisSubcommandLabel = "KIND",
        commandListHeading = "%nKinds:%n",
        footerHeading = "%nExample:%n",
        footer = {"  " + HohmannKind.EXAMPLE, "", "Each kind has its own --help, with an example."},
        subcommands = {
            HohmannKind.class,
            BiellipticKind.class,
            CircularizeKind.class,
            PlaneKind.class,
            PhasingKind.class,
            CatchUpKind.class,
            SpiralKind.class,
            LambertKind.class,
            CwKind.class,
            ImpulseKind.class,
            AzimuthKind.class
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class TransferCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = "--body",
            order = 79,
            paramLabel = "BODY",
            scope = ScopeType.INHERIT,
            converter = Read.Body.class,
            description = "What is orbited: earth (the default) or moon.")
    CentralBody body = CentralBody.EARTH;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return spec.exitCodeOnInvalidInput();
    }
}
