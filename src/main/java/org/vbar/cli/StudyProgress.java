package org.vbar.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.vbar.study.Progress;
import org.vbar.units.Words;

/** A bar with the time left: redrawn in place on a terminal, and a line now and then in a log. */
final class StudyProgress implements Progress {
    private static final int WIDTH = 79;
    private static final int TERMINAL_MILLISECONDS = 200;
    private static final int LOG_MILLISECONDS = 10_000;

    private final PrintWriter err;
    private final boolean terminal = isTerminal();
    private @Nullable ProgressBar bar;
    private String shown = "";

    StudyProgress(PrintWriter err) {
        this.err = err;
    }

    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Object console = System.console();
        try {
            // From Java 22 there may be a console without a terminal.
            return console != null
                    && (Runtime.version().feature() < 22
                            || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @Override
    public void begin(String what, long done, long total) {
        bar = new ProgressBarBuilder()
                .setTaskName(what)
                .setInitialMax(total)
                .startsFrom(done, Duration.ZERO)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(terminal ? TERMINAL_MILLISECONDS : LOG_MILLISECONDS)
                .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                .build();
    }

    private synchronized void show(String line) {
        if (line.equals(shown)) {
            return;
        }
        shown = line;
        err.print(terminal ? "\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) : line + "\n");
        err.flush();
    }

    @Override
    public void step() {
        if (bar != null) {
            bar.step();
        }
    }

    @Override
    public void end() {
        if (bar != null) {
            bar.close();
            bar = null;
            err.print(terminal ? "\n" : "");
            err.flush();
        }
    }

    @Override
    public void notice(String text) {
        err.println(Words.printable(text));
    }

    @Override
    public void warn(String text) {
        ScenarioOptions.warn(err, List.of(text));
    }
}
