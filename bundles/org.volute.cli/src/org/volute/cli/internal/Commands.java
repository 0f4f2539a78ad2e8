package org.volute.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** The list of commands. Each is a picocli {@code @Command} that returns an {@link Exit} status. */
final class Commands {
    private Commands() {}

    /** {@return a maker for each command by its name, in the order of the help} */
    static Map<String, Supplier<Callable<Integer>>> of(Session session) {
        Map<String, Supplier<Callable<Integer>>> commands = new LinkedHashMap<>();
        commands.put("solve", () -> new SolveCommand(session));
        commands.put("guess", () -> new GuessCommand(session));
        commands.put("replan", () -> new ReplanCommand(session));
        commands.put("check", () -> new CheckCommand(session));
        commands.put("solvers", () -> new SolversCommand(session));
        commands.put("forces", () -> new ForcesCommand(session));
        commands.put("import", () -> new ImportCommand(session));
        commands.put("export", () -> new ExportCommand(session));
        commands.put("sweep", () -> new SweepCommand(session));
        commands.put("point", () -> new PointCommand(session));
        commands.put("simulate", () -> new SimulateCommand(session));
        commands.put("sweep-task", () -> new SweepTaskCommand(session));
        commands.put("benchmark", () -> new BenchmarkCommand(session));
        commands.put("contract", () -> new ContractCommand(session));
        commands.put("workbench", () -> new WorkbenchCommand(session));
        return commands;
    }
}
