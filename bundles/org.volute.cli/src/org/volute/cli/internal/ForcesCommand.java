package org.volute.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import org.volute.core.ForceProvider;
import org.volute.core.text.Words;
import picocli.CommandLine.Command;

/** {@code volute forces}. */
@Command(description = "Lists the forces that installed bundles contribute, each with its parameters.")
final class ForcesCommand implements Callable<Integer> {
    private final Session session;

    ForcesCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        List<ForceProvider> forces = session.planner().forces();
        if (forces.isEmpty()) {
            session.err()
                    .println("No bundle contributes a force. Built in are <forces>, <drag> and <radiationPressure>.");
        }
        for (ForceProvider force : forces) {
            session.out().println(force.id() + "  " + Words.oneLine(force.description()));
            for (ForceProvider.Parameter parameter : force.parameters()) {
                String absent =
                        parameter.fallback().map(value -> "default " + value).orElse("required");
                session.out()
                        .println("  " + parameter.name() + " (" + absent + ")  "
                                + Words.oneLine(parameter.description()));
            }
        }
        return Exit.OK;
    }
}
