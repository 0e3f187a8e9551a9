package org.vbar.cli;

import java.io.Console;
import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on the error stream: redrawn in place on a terminal, and a line every few seconds in a log. */
final class Progress implements AutoCloseable {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private final ProgressBar bar;

    Progress(PrintWriter err, String task, long total) {
        this.err = err;
        this.bar = new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? 100 : 5000)
                .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                .build();
    }

    /** Safe to call from any thread. */
    void step() {
        bar.step();
    }

    @Override
    public void close() {
        bar.close();
        if (terminal) {
            err.print("\r" + " ".repeat(WIDTH) + "\r");
            err.flush();
        }
    }

    /** From Java 22 there may be a console even when the output is piped, and a newer method tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    private void draw(String line) {
        err.print(terminal ? "\r" + line : line + "\n");
        err.flush();
    }
}
