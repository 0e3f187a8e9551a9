package org.vbar.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Uses the classes that the usual commands need, once, so that the launcher can have Java keep them for later starts. */
final class ClassRecording {
    private ClassRecording() {}

    /** The one argument is an empty folder to work in. */
    public static void main(String[] args) {
        String scenario = Path.of(args[0], "flight.yaml").toString();
        String out = Path.of(args[0], "out").toString();
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        int status = Main.run(silent, silent, "init", "gemini-10", "--out", scenario)
                + Main.run(silent, silent, "run", scenario, "--orekit-data=", "--out", out + "-run")
                + Main.run(
                        silent,
                        silent,
                        "montecarlo",
                        scenario,
                        "--orekit-data=",
                        "--out",
                        out + "-study",
                        "--samples",
                        "100",
                        "--check",
                        "1");
        System.exit(status);
    }
}
