package org.volute.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Seeds;
import org.volute.core.Environment;
import org.volute.core.Progress;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.planner.Planner;
import org.volute.planner.RefusedException;
import org.volute.planner.SolverInfo;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code volute benchmark}: runs the sections that are registered as services, and prints their tables. */
@Command(description = "Times the examples, fresh and warm, with each installed solver.")
final class BenchmarkCommand implements Callable<Integer> {
    private static final String EXTENSION = ".volute";

    private final Session session;

    @Parameters(paramLabel = "CASE", description = "An example's name or a scenario file (default: all examples).")
    private List<String> cases = new ArrayList<>();

    @Option(names = "--section", paramLabel = "ID", split = ",", description = "Runs only these sections.")
    private List<String> sections = new ArrayList<>();

    @Option(names = "--solver", paramLabel = "ID", split = ",", description = "Times only these solvers.")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--repeat", paramLabel = "N", description = "Takes the median of N timings (default: 3).")
    private int repeats = 3;

    @Option(names = "--limit", paramLabel = "SECONDS", description = "Stops a solve after this long (default: 60).")
    private double limit = 60;

    @Option(names = "--missions", paramLabel = "N", description = "Solves N generated missions (default: 400).")
    private int missions = Seeds.PUBLISHED.count();

    @Option(names = "--first-seed", paramLabel = "N", description = "The number of the first (default: 30000).")
    private int firstSeed = Seeds.PUBLISHED.first();

    @Option(names = "--list", description = "Lists the sections.")
    private boolean list;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    BenchmarkCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() throws BadInputException, ScenarioException, IOException {
        List<Section> chosen = sections();
        PrintWriter out = session.out();
        if (list) {
            chosen.forEach(section -> out.printf(
                    Locale.ROOT,
                    "%-9s %s%s%n",
                    section.id(),
                    section.title(),
                    section.byDefault() ? "" : " (only when named)"));
            return Exit.OK;
        }
        if (repeats < 1) {
            throw new BadInputException("--repeat is " + repeats + ", but must be at least 1.");
        }
        if (!(limit > 0)) {
            throw new BadInputException("--limit is " + limit + ", but must be a positive number of seconds.");
        }
        if (missions < 1) {
            throw new BadInputException("--missions is " + missions + ", but must be at least 1.");
        }
        if (firstSeed < 0 || firstSeed > Integer.MAX_VALUE - missions) {
            throw new BadInputException(
                    "--first-seed is " + firstSeed + ", but must be from 0 to " + (Integer.MAX_VALUE - missions) + ".");
        }
        Planner planner = session.planner();
        Progress progress = new ConsoleProgress(session, ConsoleProgress.Detail.STAGES, candidate -> {});
        Bench bench = new Bench(
                planner,
                cases(),
                solvers(planner),
                threads.options(),
                repeats,
                limit,
                session.script(),
                new Seeds(firstSeed, missions),
                progress);
        out.printf(
                Locale.ROOT,
                "%s %s, %d cores, %d threads, Java %s, heap %d MB, median of %d%n",
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                bench.options().threads(),
                Runtime.version(),
                Runtime.getRuntime().maxMemory() >> 20,
                repeats);
        for (Section section : chosen) {
            progress.stage("Section " + section.id());
            String body;
            try {
                body = section.run(bench).toString();
            } catch (RefusedException e) {
                body = "Not measured. " + e.getMessage();
            }
            out.printf(Locale.ROOT, "%n## %s (%s)%n%n%s%n", section.title(), section.id(), body);
        }
        return Exit.OK;
    }

    private List<Section> sections() throws BadInputException {
        List<Section> all = session.services(Section.class);
        List<String> ids = all.stream().map(Section::id).toList();
        for (String id : sections) {
            if (!ids.contains(id)) {
                throw new BadInputException(
                        "--section is '" + id + "', but must be one of " + String.join(", ", ids) + ".");
            }
        }
        return all.stream()
                .filter(section -> sections.isEmpty() ? list || section.byDefault() : sections.contains(section.id()))
                .toList();
    }

    private List<String> solvers(Planner planner) throws BadInputException {
        for (String id : solvers) {
            requireSolver(id, planner);
        }
        if (!solvers.isEmpty()) {
            return solvers;
        }
        List<String> able = new ArrayList<>();
        for (SolverInfo solver : planner.solvers()) {
            solver.obstacle()
                    .ifPresentOrElse(
                            why -> session.err().println("Warning: " + solver.id() + " is left out. " + why),
                            () -> able.add(solver.id()));
        }
        return able;
    }

    /** Refuses a solver that is not installed or cannot run here. */
    private static void requireSolver(String id, Planner planner) throws BadInputException {
        List<SolverInfo> solvers = planner.solvers();
        SolverInfo found = solvers.stream()
                .filter(solver -> solver.id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--solver is '" + id + "', but must be one of the installed solvers: "
                                + solvers.stream().map(SolverInfo::id).collect(Collectors.joining(", ")) + "."));
        if (found.obstacle().isPresent()) {
            throw new BadInputException(
                    "The solver " + id + " cannot run. " + found.obstacle().get());
        }
    }

    private List<Case> cases() throws BadInputException, ScenarioException, IOException {
        Map<String, Path> examples = examples();
        List<Case> loaded = new ArrayList<>();
        for (String word : cases.isEmpty() ? examples.keySet() : cases) {
            Path file = examples.getOrDefault(word, Path.of(word));
            if (!Files.exists(file)) {
                throw new BadInputException("'" + word + "' is neither a file nor one of the examples: "
                        + String.join(", ", examples.keySet()) + ".");
            }
            loaded.add(new Case(name(file), file, ScenarioDocument.read(file).toProblem(Environment.builtIn())));
        }
        if (loaded.isEmpty()) {
            throw new BadInputException("There are no examples here. Name the scenario files to time.");
        }
        return loaded;
    }

    private Map<String, Path> examples() throws IOException {
        Map<String, Path> examples = new LinkedHashMap<>();
        Optional<Path> folder =
                session.home().map(home -> home.resolve("examples")).filter(Files::isDirectory);
        if (folder.isPresent()) {
            try (Stream<Path> files = Files.list(folder.get())) {
                files.filter(file -> file.toString().endsWith(EXTENSION))
                        .sorted()
                        .forEach(file -> examples.put(name(file), file));
            }
        }
        return examples;
    }

    private static String name(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(EXTENSION) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }
}
