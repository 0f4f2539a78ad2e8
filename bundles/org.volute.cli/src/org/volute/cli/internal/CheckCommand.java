package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.volute.core.Environment;
import org.volute.model.ScenarioException;
import org.volute.model.Scenarios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code volute check}. */
@Command(description = "Validates a scenario, and prints it as it was understood.")
final class CheckCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "SCENARIO", description = "The scenario file.")
    private Path scenario = Path.of("");

    @Mixin
    private DataOption data = new DataOption();

    CheckCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws ScenarioException, IOException {
        Loaded loaded = data.load(scenario, session);
        Environment environment = loaded.problem().departure().environment();
        Scenarios.describe(loaded.document().scenario(), environment).lines().forEach(session.out()::println);
        return Exit.OK;
    }
}
