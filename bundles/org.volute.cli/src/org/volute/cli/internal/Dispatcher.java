package org.volute.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.volute.model.ScenarioException;
import org.volute.planner.RefusedException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, runs the command, and turns whatever goes wrong into a message and an exit status. */
final class Dispatcher {
    private final Session session;
    private final String version;

    Dispatcher(Session session, String version) {
        this.session = session;
        this.version = version;
    }

    /** {@return the exit status} */
    int run(String... args) {
        try {
            WarmUp warmUp = new WarmUp();
            CommandLine line = commandLine(args).setExecutionStrategy(parsed -> {
                warmUp.await();
                return new CommandLine.RunLast().execute(parsed);
            });
            if (args.length == 0) {
                line.usage(session.err());
                return Exit.BAD_INPUT;
            }
            return line.execute(args);
        } catch (RuntimeException | Error e) {
            return report(e);
        } finally {
            session.out().flush();
            session.err().flush();
        }
    }

    /** {@return the parser for these arguments} */
    CommandLine commandLine(String... args) {
        CommandSpec spec = CommandSpec.create().name("volute").version("Volute " + version);
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Shows this help.")
                .build());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        spec.usageMessage()
                .description("Optimal low-thrust orbit transfers.")
                .synopsisSubcommandLabel("COMMAND")
                .footer("", "Exit status: 0 done, 2 bad input, 3 no solution, 1 a fault of Volute's.");
        CommandLine line = new CommandLine(spec);

        // Reading a command's annotations is slow, so the others are left out once the first word names one.
        Map<String, Supplier<Callable<Integer>>> commands = Commands.of(session);
        boolean named = args.length > 0 && commands.containsKey(args[0]);
        commands.forEach((name, command) -> {
            if (!named || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setOut(session.out())
                .setErr(session.err())
                .setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, words) -> refuse(e))
                .setExecutionExceptionHandler((e, command, parsed) -> report(e));
    }

    private int refuse(ParameterException e) {
        session.err().println("Error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, session.err());
        session.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Exit.BAD_INPUT;
    }

    private int report(Throwable thrown) {
        PrintWriter err = session.err();
        if (thrown instanceof CancellationException) {
            err.println("Stopped.");
            return Exit.INTERRUPTED;
        }
        if (thrown instanceof BadInputException
                || thrown instanceof ScenarioException
                || thrown instanceof RefusedException
                || thrown instanceof IOException) {
            err.println("Error: " + describe(thrown));
            return Exit.BAD_INPUT;
        }
        Throwable cause = thrown;
        for (Throwable next = thrown.getCause();
                next != null && !(cause instanceof OutOfMemoryError);
                next = next.getCause()) {
            cause = next;
        }
        if (cause instanceof OutOfMemoryError) {
            err.println("Error: out of memory with a heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Allow more, for example with JAVA_OPTS=-Xmx4g.");
        } else if (Boolean.getBoolean("volute.trace")) {
            thrown.printStackTrace(err);
        } else {
            err.println("Error: a fault in Volute: " + cause);
            err.println("Please report it, with the output of the same command under JAVA_OPTS=-Dvolute.trace=true.");
        }
        return Exit.FAULT;
    }

    /** The JDK gives the commonest file errors no message but the file's name. */
    private static String describe(Throwable thrown) {
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof NoSuchFileException missing && missing.getReason() == null) {
            return message + ": there is no such file or folder.";
        }
        if (thrown instanceof AccessDeniedException denied && denied.getReason() == null) {
            return message + ": permission is denied.";
        }
        return message;
    }
}
