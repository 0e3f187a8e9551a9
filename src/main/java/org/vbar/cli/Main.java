package org.vbar.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import org.vbar.environment.MissingDataException;
import org.vbar.input.text.Wording;
import org.vbar.orbit.NoSolutionException;
import org.vbar.storage.BadInputException;
import org.vbar.storage.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code vbar} command. Turns every way of ending into an exit status. */
@Command(
        name = "vbar",
        description = "Flies an orbital rendezvous, launch pad to docking port, from one readable file.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Release.class,
        scope = ScopeType.INHERIT)
public final class Main {
    /** Exit status: done. */
    public static final int DONE = 0;

    /** Exit status: the mission failed, or the question has no answer. */
    public static final int FAILED = 1;

    private static final int BAD_INPUT = 2;
    private static final int BUG = 70;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        try {
            CommandLine line = commandLine(args).setOut(out).setErr(err);
            if (args.length == 0) {
                line.usage(err);
                return BAD_INPUT;
            }
            return line.setParameterExceptionHandler((e, given) -> misuse(e, err))
                    .setExecutionExceptionHandler((e, command, parsed) -> report(e, err))
                    .execute(args);
        } catch (RuntimeException | Error e) {
            return report(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Only the command that is named is set up, since each costs start-up time. */
    static CommandLine commandLine(String... args) {
        Map<String, Class<?>> commands = Commands.all();
        CommandLine line = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (args.length == 0 || !commands.containsKey(args[0]) || args[0].equals(name)) {
                line.addSubcommand(name, command);
            }
        });
        line.getCommandSpec()
                .usageMessage()
                .footer("%nStart with:  vbar run scenarios/first-rendezvous.yaml%n"
                        + "Exit status: 0 done, 1 mission failed, 2 bad input, 70 a bug in Vbar.");
        return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    }

    private static int misuse(ParameterException e, PrintWriter err) {
        err.println(e.getMessage());
        if (e instanceof UnmatchedArgumentException unmatched) {
            String word = unmatched.getUnmatched().stream().findFirst().orElse("-");
            Set<String> commands = e.getCommandLine().getSubcommands().keySet();
            if (word.startsWith("-") || commands.isEmpty()) {
                unmatched.printSuggestions(err);
            } else {
                err.println(Wording.hint(word, commands));
            }
        }
        err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Throwable e, PrintWriter err) {
        if (e instanceof BadInputException || e instanceof MissingDataException) {
            err.println(e.getMessage());
            return BAD_INPUT;
        }
        if (e instanceof NoSolutionException) {
            err.println(e.getMessage());
            return FAILED;
        }
        err.println("This is a bug in Vbar " + Version.NUMBER + ". Please report it, with the input and these lines:");
        e.printStackTrace(err);
        return BUG;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    static final class Release implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"vbar " + Version.NUMBER};
        }
    }
}
