package org.vbar.cli.transfer;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Only gathers the kinds. */
@Command(
        name = "transfer",
        description = "Closed-form transfers about a point-mass Earth; no file needed.",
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
public final class TransferCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
