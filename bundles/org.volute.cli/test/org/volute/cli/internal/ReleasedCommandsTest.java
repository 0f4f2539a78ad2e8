package org.volute.cli.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * Scripts written for a release still parse. A release's {@code commands.txt} comes from its own picocli model: each
 * command with just what it requires, and then with each flag in turn. So a flag that is gone, takes another number of
 * values or has become required fails a line.
 */
class ReleasedCommandsTest {
    /** Serves as a number, a name and a path. */
    private static final String VALUE = " 1";

    private static CommandLine parser(String... words) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Session.Services none = new Session.Services() {
            @Override
            public <T> List<T> all(Class<T> type) {
                return List.of();
            }
        };
        return new Dispatcher(new Session(nowhere, nowhere, none), "").commandLine(words);
    }

    /** Leaves the list that the next release will keep. */
    @BeforeAll
    static void listTodaysCommands() throws IOException {
        CommandLine volute = parser();
        Set<String> lines = new TreeSet<>();
        volute.getCommandSpec().options().forEach(option -> lines.addAll(List.of(option.names())));
        volute.getSubcommands().forEach((name, command) -> lines.addAll(lines(name, command.getCommandSpec())));
        Files.write(Path.of("target/commands.txt"), lines);
    }

    private static List<String> lines(String name, CommandSpec command) {
        String least = name;
        String most = name;
        for (PositionalParamSpec parameter : command.positionalParameters()) {
            least += VALUE.repeat(parameter.arity().min());
            most += VALUE.repeat(parameter.isMultiValue() ? 2 : 1);
        }
        List<String> lines = new ArrayList<>(List.of(least + required(command, null), most + required(command, null)));
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                lines.add(least + required(command, option) + usage(flag, option));
            }
        }
        return lines;
    }

    private static String required(CommandSpec command, OptionSpec except) {
        return command.options().stream()
                .filter(option -> option.required() && option != except)
                .map(option -> usage(option.longestName(), option))
                .reduce("", String::concat);
    }

    private static String usage(String flag, OptionSpec option) {
        return " " + flag + VALUE.repeat(option.arity().min());
    }

    static Set<String> releasedLines() throws IOException {
        Set<String> lines = new TreeSet<>();
        try (Stream<Path> releases = Files.list(Path.of("../../tests/released"))) {
            for (Path release : releases.filter(Files::isDirectory).toList()) {
                lines.addAll(Files.readAllLines(release.resolve("commands.txt")));
            }
        }
        assertFalse(lines.isEmpty());
        return lines;
    }

    @ParameterizedTest
    @MethodSource("releasedLines")
    void aReleasedCommandLineIsStillAccepted(String line) {
        List<String> words = List.of(line.split(" "));
        String[] args = words.toArray(String[]::new);
        ParseResult parsed = assertDoesNotThrow(() -> parser(args).parseArgs(args), line);
        // picocli forgives unknown words beside --help, and can take a lost flag's value for a parameter.
        assertEquals(List.of(), parsed.unmatched(), line);
        ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).startsWith("-")) {
                assertTrue(command.hasMatchedOption(words.get(i)), line);
                boolean hasValue = i + 1 < words.size() && !words.get(i + 1).startsWith("-");
                assertTrue(
                        !hasValue || command.matchedOption(words.get(i)).arity().max() > 0, line);
            }
        }
    }
}
