package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.volute.core.ReplanRecord;
import org.volute.core.Status;
import org.volute.core.TransferResult;
import org.volute.exchange.RunWriter;
import org.volute.exchange.replan.Replan;
import org.volute.exchange.replan.ReplanRequest;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.RunOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute replan}. */
@Command(description = "Plans the rest of a run from a tracked state, and writes it to a new folder.")
final class ReplanCommand implements Callable<Integer> {
    private final Session session;

    @Parameters(paramLabel = "RUN", description = "The folder of the plan that was flown.")
    private Path parent = Path.of("");

    @Option(
            names = "--state",
            paramLabel = "FILE",
            required = true,
            description = "The tracked state, in any format that import reads.")
    private Path state = Path.of("");

    @Option(
            names = "--object",
            paramLabel = "ID",
            description = "The spacecraft's number, designator or name, if the file has several objects.")
    private Optional<String> object = Optional.empty();

    @Option(
            names = "--epoch",
            paramLabel = "DATE",
            description = "The date of the state to take, in UTC. By default the last useable one.")
    private Optional<String> epoch = Optional.empty();

    @Option(
            names = "--mass",
            paramLabel = "KG",
            description = "The mass then. By default the file's, or else the plan's.")
    private Optional<Double> mass = Optional.empty();

    @Option(names = "--adopt-thrust", description = "Plans with the thrust that the state suggests.")
    private boolean adoptThrust;

    @Mixin
    private RunFolderOptions folder = new RunFolderOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private DataOption data = new DataOption();

    ReplanCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, RefusedException, IOException {
        RunOptions options = threads.options();
        Planner planner = session.planner();
        Replan replan = Replan.prepare(
                new ReplanRequest(parent, state, object, epoch, mass, adoptThrust, folder.out()),
                data.environment().withForces(planner.forces()));
        try (RunWriter writer = replan.openWriter()) {
            TransferResult result = replan.solve(planner, options, folder.progress(session, writer));
            if (result.status() == Status.CANCELLED) {
                throw new CancellationException();
            }
            ReplanRecord record = replan.compare(result);
            session.uninterrupted(() -> writer.commit(result, Optional.of(record)));
            replan.problem().provenance().warnings().forEach(warning -> session.err()
                    .println("Warning: " + warning));
            record.describe().forEach((heading, text) -> session.out().printf(Locale.ROOT, "%-13s%s%n", heading, text));
            Outcome.print(replan.problem(), result, writer.survey().orElseThrow(), folder.out(), session);
            return Exit.of(result.status());
        }
    }
}
