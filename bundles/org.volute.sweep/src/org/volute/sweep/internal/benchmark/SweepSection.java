package org.volute.sweep.internal.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Objective;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.Variables;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;
import org.volute.sweep.Point;
import org.volute.sweep.Range;
import org.volute.sweep.Study;
import org.volute.sweep.Sweep;
import org.volute.sweep.SweepListener;
import org.volute.sweep.SweepOptions;
import org.volute.sweep.internal.store.CampaignFolder;

/** Measures a sweep against solving each of its points afresh, and its memory against the number of points. */
@Component(property = "service.ranking:Integer=15")
public final class SweepSection implements Section {
    private static final int POINTS = 50;
    private static final int FEW = 25;
    private static final int MANY = 100;

    /** A front runs up to this many times the scenario's time of flight. */
    private static final double STRETCH = 1.4;

    /** Of more scenarios than this, only one of each kind is timed. */
    private static final int MOST_CASES = 3;

    /** Wall-clock time, and the processor time of all threads (s). */
    private record Clock(double wall, double processor) {
        static Clock now() {
            Optional<Duration> used = ProcessHandle.current().info().totalCpuDuration();
            return new Clock(
                    System.nanoTime() / 1e9,
                    used.map(time -> time.toNanos() / 1e9).orElse(Double.NaN));
        }

        Clock elapsed() {
            Clock now = now();
            return new Clock(now.wall - wall, now.processor - processor);
        }
    }

    @Override
    public String id() {
        return "sweep";
    }

    @Override
    public String title() {
        return "A sweep of " + POINTS + " points against as many fresh solves, warm";
    }

    @Override
    public Table run(Bench bench) throws RefusedException, IOException {
        Table table = new Table(
                "Scenario",
                "Varies",
                "Optimal",
                "Fresh s",
                "Sweep s",
                "Ratio",
                "CPU ratio",
                "Worst excess %",
                "Heap MB, " + FEW + " points",
                "Heap MB, " + MANY + " points");
        for (Case one : chosen(bench.cases())) {
            try {
                measure(bench, one, table);
            } catch (ScenarioException e) {
                table.row(one.name(), "not measured: " + e.getMessage());
            }
        }
        table.note("Times are wall-clock and include verification; the sweep's includes its files. Each is one run.");
        table.note(
                "Excess is the most that a point costs above its fresh solve. Heap is the most that is live after a point.");
        return table;
    }

    /** The first minimum-fuel scenario and the first other one, preferring those in which the date matters. */
    private static List<Case> chosen(List<Case> cases) {
        if (cases.size() <= MOST_CASES) {
            return cases;
        }
        List<Case> chosen = new ArrayList<>();
        for (boolean front : List.of(true, false)) {
            List<Case> kind =
                    cases.stream().filter(one -> isFront(one) == front).toList();
            kind.stream()
                    .filter(one -> one.problem().eclipse().enabled())
                    .findFirst()
                    .or(() -> kind.stream().findFirst())
                    .ifPresent(chosen::add);
        }
        return chosen;
    }

    private static boolean isFront(Case one) {
        return one.problem().objective().alpha() == 1;
    }

    private static Study study(Case one, int points) throws ScenarioException, IOException {
        double days = one.problem().objective().duration().max() / Objective.DAY;
        double from = isFront(one) ? days : 0;
        double to = isFront(one) ? STRETCH * days : POINTS - 1;
        String name = isFront(one) ? "objective.maxDays" : Variables.EPOCH_OFFSET;
        Range range = Range.of(name, from, to, (to - from) / (points - 1));
        return Study.of(ScenarioDocument.read(one.file()), List.of(range), Optional.empty());
    }

    private static void measure(Bench bench, Case one, Table table)
            throws ScenarioException, RefusedException, IOException {
        bench.progress().stage(one.name() + ": memory");
        Plan first = bench.solve(one.problem(), bench.options());
        if (!Bench.finished(first)) {
            table.row(one.name(), bench.outcome(first));
            return;
        }
        // These runs also let the JVM compile.
        long few = peakHeap(bench, study(one, FEW));
        long many = peakHeap(bench, study(one, MANY));

        bench.progress().stage(one.name() + ": sweep");
        Study study = study(one, POINTS);
        Clock start = Clock.now();
        List<Point> points = sweep(bench, study, bench.options().threads(), finished -> {});
        Clock swept = start.elapsed();

        bench.progress().stage(one.name() + ": fresh solves");
        double excess = Double.NEGATIVE_INFINITY;
        int optimal = 0;
        start = Clock.now();
        for (Point point : points) {
            Plan plan = bench.solve(study.problem(point.index()), bench.options());
            if (Bench.finished(plan)) {
                optimal++;
                double fresh = study.cost(point.index(), plan.result().figures().orElseThrow());
                double cost = point.figures()
                        .map(found -> study.cost(point.index(), found))
                        .orElse(Double.POSITIVE_INFINITY);
                excess = Math.max(excess, cost / fresh - 1);
            }
        }
        Clock fresh = start.elapsed();
        table.row(
                one.name(),
                study.ranges().get(0).name(),
                points.stream().filter(Point::isOptimal).count() + " (fresh " + optimal + ")",
                Table.number(fresh.wall(), 1),
                Table.number(swept.wall(), 1),
                Table.number(swept.wall() / fresh.wall(), 2),
                Table.number(swept.processor() / fresh.processor(), 2),
                Table.number(100 * excess, 4),
                Table.number(few / 1e6, 0),
                Table.number(many / 1e6, 0));
    }

    /** On one thread, so that no other solve is half way when the heap is weighed. */
    private static long peakHeap(Bench bench, Study study) throws IOException {
        AtomicLong peak = new AtomicLong();
        sweep(bench, study, 1, finished -> {
            System.gc();
            peak.accumulateAndGet(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(), Math::max);
        });
        return peak.get();
    }

    private static List<Point> sweep(Bench bench, Study study, int threads, IntConsumer afterPoint) throws IOException {
        Path folder = Files.createTempDirectory("volute-sweep");
        try (Sweep sweep = Sweep.start(folder, study, false)) {
            return sweep.run(bench.planner(), new SweepOptions(threads, false), new SweepListener() {
                @Override
                public boolean isCancelled() {
                    return bench.progress().isCancelled();
                }

                @Override
                public void point(Point point, int finished) {
                    afterPoint.accept(finished);
                }
            });
        } finally {
            CampaignFolder.deleteTree(folder);
        }
    }
}
