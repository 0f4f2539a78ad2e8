package org.volute.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.volute.core.text.Numbers;
import org.volute.exchange.RunFolder;
import org.volute.model.ScenarioException;
import org.volute.planner.RefusedException;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Percentile;
import org.volute.report.simulation.SampleFigure;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.SweepOptions;
import org.volute.sweep.UnfinishedException;
import org.volute.sweep.simulation.NoPlanException;
import org.volute.sweep.simulation.Simulation;
import org.volute.sweep.simulation.SimulationFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute simulate}. */
@Command(
        description = "Flies whole missions with random errors and regular replans, and writes their margins.",
        showEndOfOptionsDelimiterInUsageHelp = true)
final class SimulateCommand implements Callable<Integer> {
    private static final int REASONS_SHOWN = 3;
    private static final String ROW = "%-27s%-11s%-24s%-24s%s%n";

    private final Session session;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file, with its <errors>.")
    private Path scenario = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "SBATCH_OPTION",
            description = "With --slurm, what follows -- goes to sbatch.")
    private List<String> rest = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            required = true,
            description = "The number of missions, at most " + Simulation.MAX_SAMPLES + ".")
    private long samples;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the random errors (default: 1).")
    private long seed = 1;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description =
                    "The simulation's folder. If it holds samples of this scenario and seed, only the others are flown.")
    private Path out = Path.of("");

    @Option(names = "--restart", description = "Deletes the samples that the folder holds.")
    private boolean restart;

    @Mixin
    private SlurmOption slurm = new SlurmOption();

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress.")
    private boolean quiet;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private DataOption data = new DataOption();

    SimulateCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, ScenarioException, RefusedException, IOException {
        int cores = threads.options().threads();
        if (out.toString().isEmpty()) {
            throw new BadInputException("--out is empty, but must name a folder.");
        }
        Optional<SlurmOptions> remote = slurm.options(session, rest, new SweepOptions(cores, false), "Options");
        Simulation simulation = new Simulation(data.load(scenario, session).document(), samples, seed, data.folder());
        try (SimulationFolder folder = SimulationFolder.start(out, simulation, restart)) {
            SimulationProgress progress = new SimulationProgress(session, quiet);
            int kept = folder.dispersion().samples().size();
            if (kept > 0) {
                progress.stage("Resuming: " + kept + " of " + samples + " samples are done.");
            }
            return conclude(
                    remote.isPresent()
                            ? folder.run(remote.get(), progress)
                            : folder.run(session.planner(), cores, progress));
        } catch (OtherStudyException e) {
            throw new BadInputException(e.getMessage() + " Name another folder, or add --restart to delete them.");
        } catch (UnfinishedException | NoPlanException e) {
            session.err().println("Unfinished: " + e.getMessage());
            return Exit.NO_SOLUTION;
        } catch (CancellationException e) {
            session.err()
                    .println("The finished samples are kept. The same command" + (restart ? " without --restart" : "")
                            + " goes on from them.");
            throw e;
        }
    }

    private int conclude(Dispersion dispersion) {
        dispersion.warnings().forEach(warning -> session.err().println("Warning: " + warning));
        dispersion.failed().stream()
                .limit(REASONS_SHOWN)
                .map(SimulationProgress::caption)
                .forEach(session.err()::println);
        PrintWriter lines = session.out();
        lines.println(dispersion.headline());
        lines.printf(Locale.ROOT, ROW, "", "Plan", "Median", "95th percentile", "99th percentile");
        for (SampleFigure figure : dispersion.outcomes()) {
            List<Percentile> spread = dispersion.percentiles(figure);
            String planned = dispersion
                    .plan()
                    .map(plan -> plan.get(figure))
                    .filter(Double::isFinite)
                    .map(value -> Numbers.format(value, 6))
                    .orElse("");
            lines.printf(
                    Locale.ROOT,
                    ROW,
                    figure.title(),
                    planned,
                    spread.get(0).text(),
                    spread.get(1).text(),
                    spread.get(2).text());
        }
        lines.println("Table        " + out.resolve(SimulationFolder.TABLE));
        lines.println("Report       " + out.resolve(RunFolder.REPORT));
        // Missions that fail are a finding, unless none arrives.
        return dispersion.arrived().isEmpty() ? Exit.NO_SOLUTION : Exit.OK;
    }
}
