package org.volute.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.volute.model.Finding;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.planner.RefusedException;
import org.volute.sweep.OtherStudyException;
import org.volute.sweep.Point;
import org.volute.sweep.Range;
import org.volute.sweep.SlurmOptions;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.SweepOptions;
import org.volute.sweep.UnfinishedException;
import org.volute.sweep.figure.Measure;
import org.volute.sweep.figure.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute sweep}. */
@Command(
        description = "Solves a scenario over a grid of values, and writes sweep.csv and a report.",
        showEndOfOptionsDelimiterInUsageHelp = true)
final class SweepCommand implements Callable<Integer> {
    private static final int REASONS_SHOWN = 3;

    private final Session session;

    @Parameters(index = "0", paramLabel = "SCENARIO", description = "The scenario file.")
    private Path scenario = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "SBATCH_OPTION",
            description = "With --slurm, what follows -- goes to sbatch.")
    private List<String> rest = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "NAME=FROM:TO:STEP",
            description = "A variable, such as spacecraft.thrustN, objective.days or epochOffsetDays. Repeat it for a"
                    + " grid, of at most " + Study.MAX_POINTS + " points. Default: the scenario's <study>.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "The study's folder. If it holds points of this study, only the others are solved.")
    private Path out = Path.of("");

    @Option(names = "--restart", description = "Deletes the points that the folder holds.")
    private boolean restart;

    @Option(names = "--keep-trajectories", description = "Keeps each point's full result, in DIR/points.")
    private boolean keep;

    @Option(names = "--solver", paramLabel = "ID", description = "The solver, in place of the scenario's.")
    private Optional<String> solver = Optional.empty();

    @Option(
            names = {"-q", "--quiet"},
            description = "Shows no progress.")
    private boolean quiet;

    @Mixin
    private SlurmOption slurm = new SlurmOption();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Mixin
    private DataOption data = new DataOption();

    SweepCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, ScenarioException, RefusedException, IOException {
        SweepOptions local = new SweepOptions(threads.options().threads(), keep);
        if (out.toString().isEmpty()) {
            throw new BadInputException("--out is empty, but must name a folder.");
        }
        List<Range> ranges = ranges();
        Optional<SlurmOptions> remote =
                slurm.options(session, rest, local, "A range needs --vary before it, and options");
        Study study = study(ranges);
        try (Sweep sweep = Sweep.start(out, study, restart)) {
            SweepProgress progress = new SweepProgress(session, study, quiet);
            int kept = sweep.points().size();
            if (kept > 0) {
                progress.stage("Resuming: " + kept + " of " + study.size() + " points are done.");
            }
            return conclude(
                    study,
                    remote.isPresent()
                            ? sweep.run(remote.get(), progress)
                            : sweep.run(session.planner(), local, progress));
        } catch (OtherStudyException e) {
            throw new BadInputException(e.getMessage() + " Name another folder, or add --restart to delete them.");
        } catch (UnfinishedException e) {
            session.err().println("Unfinished: " + e.getMessage());
            return Exit.NO_SOLUTION;
        } catch (CancellationException e) {
            session.err()
                    .println("The finished points are kept. The same command" + (restart ? " without --restart" : "")
                            + " goes on from them.");
            throw e;
        }
    }

    /** Several ranges may follow one --vary, as none of sbatch's words looks like a range. */
    private List<Range> ranges() throws ScenarioException {
        List<Range> ranges = new ArrayList<>();
        while (!vary.isEmpty() && !rest.isEmpty() && rest.get(0).matches("[^-].*=.*")) {
            vary.add(rest.remove(0));
        }
        for (String text : vary) {
            ranges.add(Range.parse(text));
        }
        return ranges;
    }

    private Study study(List<Range> ranges) throws RefusedException, ScenarioException, IOException {
        ScenarioDocument document = ScenarioDocument.read(scenario);
        List<Finding> findings = document.findings();
        if (solver.isPresent()) {
            var element = document.scenario().getSolver();
            element = element == null ? ScenarioFactory.eINSTANCE.createSolverElement() : element;
            element.setId(solver.get());
            document.scenario().setSolver(element);
        }
        Study study = Study.of(document, ranges, data.folder());
        if (!slurm.isOn()) { // The nodes may have a library that this machine lacks.
            study.requireSolver(session.planner());
        }
        study.requireForces(session.planner());
        findings.stream().filter(finding -> !finding.isError()).forEach(warning -> session.err()
                .println("Warning: " + warning.format(scenario.toString())));
        study.notes().forEach(note -> session.err().println("Note: " + note));
        return study;
    }

    private int conclude(Study study, List<Point> points) {
        Verdict verdict = Verdict.of(study, points);
        verdict.warnings().forEach(warning -> session.err().println("Warning: " + warning));
        List<Point> missed = points.stream().filter(point -> !point.isOptimal()).toList();
        missed.stream().limit(REASONS_SHOWN).forEach(point -> session.err().println(Measure.caption(study, point)));
        session.out().println("Status       " + verdict.headline());
        for (Measure measure : Measure.shownFor(points)) {
            List<Point> sorted = points.stream()
                    .filter(measure::isKnown)
                    .sorted(Comparator.comparingDouble(measure::of))
                    .toList();
            if (!sorted.isEmpty()) {
                session.out()
                        .printf(
                                Locale.ROOT,
                                "%-12s %s to %s %s%n",
                                switch (measure) {
                                    case DAYS -> "Flight time";
                                    case FUEL -> measure.title();
                                    case FLUENCE -> "Protons";
                                },
                                measure.text(sorted.get(0)),
                                measure.text(sorted.get(sorted.size() - 1)),
                                measure.unit().replace("²", "^2"));
            }
        }
        session.out().println("Table        " + out.resolve(Sweep.TABLE));
        session.out().println("Report       " + out.resolve(Sweep.REPORT));
        return missed.isEmpty() ? Exit.OK : Exit.NO_SOLUTION;
    }
}
