package org.volute.benchmark.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.benchmark.internal.Race.Lap;
import org.volute.collocation.Collocation;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.SolverSettings;
import org.volute.dynamics.Dynamics;
import org.volute.guidance.Guidance;
import org.volute.planner.RefusedException;
import org.volute.verification.Verifier;

/** Sets each other solver against the default one: on the meshes and starts of the default's run, and on its own. */
@Component(property = "service.ranking:Integer=18")
public final class SolversSection implements Section {
    private static final String DEFAULT = SolverSettings.DEFAULT.id();

    private final Function<Bench, Race> races;
    private final List<NlpSolver> solvers;

    /** Takes the services of a run, as the planner does, since it must get between the search and the solver. */
    @Activate
    public SolversSection(
            @Reference(name = "dynamics", policyOption = ReferencePolicyOption.GREEDY) Dynamics dynamics,
            @Reference(name = "guidance", policyOption = ReferencePolicyOption.GREEDY) Guidance guidance,
            @Reference(name = "collocation", policyOption = ReferencePolicyOption.GREEDY) Collocation collocation,
            @Reference(name = "verifier", policyOption = ReferencePolicyOption.GREEDY) Verifier verifier,
            @Reference(name = "solvers", policyOption = ReferencePolicyOption.GREEDY) List<NlpSolver> solvers) {
        races = bench -> new Race(bench, dynamics, guidance, collocation, verifier);
        this.solvers = List.copyOf(solvers);
    }

    @Override
    public String id() {
        return "solvers";
    }

    @Override
    public String title() {
        return "Other solvers against the default one, on one thread";
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        List<String> others =
                bench.solvers().stream().filter(id -> !id.equals(DEFAULT)).toList();
        if (others.isEmpty()) {
            throw new RefusedException("There is no other solver to compare with " + DEFAULT + ".");
        }
        Table table = new Table(
                "Case",
                "Solver",
                "Solved",
                "Iterations",
                "Seconds",
                "Default s",
                "Ratio",
                "CPU s",
                "CPU ratio",
                "Objective");
        for (String id : others) {
            Duel duel = new Duel(races.apply(bench), prepared(DEFAULT), prepared(id), table);
            bench.cases().forEach(duel::add);
            duel.addSums();
        }
        table.note(
                "Iterations are the solver's, then the default's. Objective is the solver's over the default's, less 1.");
        return table;
    }

    private NlpSolver prepared(String id) throws RefusedException {
        NlpSolver solver = solvers.stream()
                .filter(installed -> installed.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new RefusedException("The solver " + id + " is not installed."));
        Optional<String> obstacle = solver.prepare();
        if (obstacle.isPresent()) {
            throw new RefusedException("The solver " + id + " cannot run. " + obstacle.get());
        }
        return solver;
    }

    /** The rows of one other solver. */
    private static final class Duel {
        private final Race race;
        private final NlpSolver standard;
        private final NlpSolver other;
        private final Table table;
        private final Map<String, Pair> sums = new LinkedHashMap<>();

        private record Pair(Lap theirs, Lap ours, int cases) {
            Pair plus(Pair more) {
                return new Pair(sum(theirs, more.theirs), sum(ours, more.ours), cases + more.cases);
            }

            private static Lap sum(Lap a, Lap b) {
                return new Lap(
                        a.timing().plus(b.timing()), a.iterations() + b.iterations(), Double.NaN, Optional.empty());
            }
        }

        Duel(Race race, NlpSolver standard, NlpSolver other, Table table) {
            this.race = race;
            this.standard = standard;
            this.other = other;
            this.table = table;
        }

        void add(Case one) {
            race.bench().progress().stage(one.name() + " with " + other.id());
            Recorder recorder = new Recorder(standard);
            Optional<String> trouble = race.solve(recorder, one.problem()).trouble();
            List<Recorder.Call> calls = recorder.calls();
            if (trouble.isPresent() || calls.isEmpty()) {
                table.row(one.name(), DEFAULT, "whole run", "", trouble.orElse("no mesh"));
                return;
            }
            Recorder.Call last = calls.get(calls.size() - 1);
            compare(
                    one,
                    "first mesh",
                    solver -> race.replay(solver, List.of(calls.get(0).asExactAs(last))));
            compare(one, "last mesh", solver -> race.replay(solver, List.of(last)));
            compare(one, "all meshes", solver -> race.replay(solver, calls));
            compare(one, "whole run", solver -> race.solve(solver, one.problem()));
        }

        /** The other solver runs once: it is taken to be the slow one, with little to gain from the compiler. */
        private void compare(Case one, String what, Function<NlpSolver, Lap> run) {
            Lap theirs = run.apply(other);
            Lap ours = race.median(() -> run.apply(standard));
            Pair pair = new Pair(theirs, ours, 1);
            row(one.name(), what, pair);
            if (theirs.trouble().isEmpty() && ours.trouble().isEmpty()) {
                sums.merge(what, pair, Pair::plus);
            }
        }

        void addSums() {
            sums.forEach((what, pair) -> {
                if (pair.cases() > 1) {
                    row("Sum of " + pair.cases(), what, pair);
                }
            });
        }

        private void row(String name, String what, Pair pair) {
            Timing theirs = pair.theirs().timing();
            Timing ours = pair.ours().timing();
            boolean both =
                    pair.theirs().trouble().isEmpty() && pair.ours().trouble().isEmpty();
            double excess = pair.theirs().objective() / pair.ours().objective() - 1;
            table.row(
                    name,
                    other.id(),
                    what,
                    pair.theirs().iterations() + " / " + pair.ours().iterations(),
                    pair.theirs().trouble().orElse(Table.number(theirs.wall(), 2)),
                    pair.ours().trouble().orElse(Table.number(ours.wall(), 3)),
                    both ? Table.number(theirs.wall() / ours.wall(), 1) : "",
                    Table.number(theirs.cpu(), 2),
                    both ? Table.number(theirs.cpu() / ours.cpu(), 1) : "",
                    both && !Double.isNaN(excess) ? String.format(Locale.ROOT, "%+.1e", excess) : "");
        }
    }
}
