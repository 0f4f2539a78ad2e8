package org.volute.benchmark.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Status;
import org.volute.planner.RefusedException;

/** Times {@code volute solve} as a user runs it, for each case and solver. */
@Component(property = "service.ranking:Integer=60")
public final class FreshSection implements Section {
    @Override
    public String id() {
        return "fresh";
    }

    @Override
    public String title() {
        return "Whole commands in a new JVM: start-up, solve, verification and files";
    }

    /** One command: its status, its wall-clock time (s) and the part of that from the guess to the last mesh (s). */
    private record Run(String status, double whole, double solve) {
        boolean finished() {
            return status.equals(Status.OPTIMAL.label());
        }
    }

    @Override
    public Table run(Bench bench) throws RefusedException, IOException {
        Path command = bench.command().orElseThrow(() -> new RefusedException("There is no volute script here."));
        Table table = new Table("Case", "Solver", "Status", "Whole command s", "Solve s", "All else s");
        for (String solver : bench.solvers()) {
            double whole = 0;
            double solve = 0;
            int finished = 0;
            for (Case one : bench.cases()) {
                bench.progress().stage(one.name() + " with " + solver);
                Run run = median(
                        bench,
                        List.of(
                                command.toString(),
                                "solve",
                                one.file().toAbsolutePath().toString(),
                                "--solver",
                                solver,
                                "--threads",
                                String.valueOf(bench.options().threads())));
                if (run.finished()) {
                    add(table, one.name(), solver, run);
                    whole += run.whole();
                    solve += run.solve();
                    finished++;
                } else {
                    table.row(one.name(), solver, run.status());
                }
            }
            add(table, "Sum", solver, new Run(finished + " of " + bench.cases().size(), whole, solve));
        }
        return table;
    }

    private static void add(Table table, String name, String solver, Run run) {
        table.row(
                name,
                solver,
                run.status(),
                Table.number(run.whole(), 2),
                Table.number(run.solve(), 2),
                Table.number(run.whole() - run.solve(), 2));
    }

    private static Run median(Bench bench, List<String> command) throws IOException {
        List<Run> runs = new ArrayList<>();
        double total = 0;
        while (runs.size() < bench.repeats() && total < bench.limit()) {
            Path folder = Files.createTempDirectory("volute-benchmark");
            try {
                Run run = once(bench, command, folder);
                if (!run.finished()) {
                    return run;
                }
                runs.add(run);
                total += run.whole();
            } finally {
                remove(folder);
            }
        }
        runs.sort(Comparator.comparingDouble(Run::whole));
        return runs.get(runs.size() / 2);
    }

    private static Run once(Bench bench, List<String> command, Path folder) throws IOException {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of("--out", folder.toString()));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(words)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
        try {
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                bench.stopIfCancelled();
                if ((System.nanoTime() - start) / 1e9 > bench.limit()) {
                    return new Run(bench.overLimit(), 0, 0);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().onExit().join();
            }
        }
        double whole = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            return new Run("exit status " + process.exitValue(), whole, 0);
        }
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
        return new Run(
                summary.get("status").getAsString(),
                whole,
                summary.get("seconds").getAsDouble());
    }

    private static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
