package org.vbar.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.vbar.cli.calculator.TransferCommand;

/** Every command, in the order in which the help lists them. */
final class Commands {
    private Commands() {}

    static Map<String, Class<?>> all() {
        Map<String, Class<?>> commands = new LinkedHashMap<>();
        commands.put("init", InitCommand.class);
        commands.put("run", RunCommand.class);
        commands.put("check", CheckCommand.class);
        commands.put("window", WindowCommand.class);
        commands.put("plan", PlanCommand.class);
        commands.put("transfer", TransferCommand.class);
        commands.put("models", ModelsCommand.class);
        commands.put("montecarlo", MonteCarloCommand.class);
        commands.put("merge", MergeCommand.class);
        commands.put("sweep", SweepCommand.class);
        commands.put("risk", RiskCommand.class);
        return commands;
    }
}
