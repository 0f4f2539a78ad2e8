package org.volute.sweep.internal.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.model.ScenarioDocument;
import org.volute.model.ScenarioException;
import org.volute.model.scenario.ErrorsElement;
import org.volute.model.scenario.ScenarioFactory;
import org.volute.planner.RefusedException;
import org.volute.report.simulation.Dispersion;
import org.volute.report.simulation.Sample;
import org.volute.report.simulation.SampleFigure;
import org.volute.sweep.internal.store.CampaignFolder;
import org.volute.sweep.simulation.NoPlanException;
import org.volute.sweep.simulation.Simulation;
import org.volute.sweep.simulation.SimulationFolder;
import org.volute.sweep.simulation.SimulationListener;

/** Measures a simulated mission against a fresh solve, and the memory against the number of missions. All on one thread. */
@Component(property = "service.ranking:Integer=11")
public final class SimulationSection implements Section {
    /** What is known when a mission has ended: the times (ns) before and after the heap was weighed, and its bytes. */
    private record Mark(long ended, long resumed, long heap) {}

    @Override
    public String id() {
        return "simulation";
    }

    @Override
    public String title() {
        return "Simulated missions, against fresh solves";
    }

    @Override
    public boolean byDefault() {
        return false;
    }

    @Override
    public Table run(Bench bench) throws RefusedException, IOException {
        Table table = new Table(
                "Case", "Arrived", "Replans", "Mission s", "Solve s", "Ratio", "Heap MB, first", "Heap MB, last");
        for (Case one : bench.cases()) {
            bench.progress().stage(one.name());
            try {
                measure(bench, one, table);
            } catch (NoPlanException | ScenarioException e) {
                table.row(one.name(), "no plan");
            }
        }
        table.note(
                "A scenario without errors gets 1 % of bias and 0.5 deg of pointing. The first mission warms the JVM, and --repeat more"
                        + " are timed. Heap is what is live after a mission.");
        return table;
    }

    private static void measure(Bench bench, Case one, Table table)
            throws IOException, NoPlanException, RefusedException, ScenarioException {
        List<Mark> marks = new ArrayList<>();
        Dispersion dispersion = fly(bench, simulation(one, 1 + bench.repeats()), marks);
        long start = System.nanoTime();
        bench.solve(one.problem(), bench.options().withThreads(1));
        double solve = (System.nanoTime() - start) / 1e9;
        double mission = IntStream.range(1, marks.size())
                .mapToDouble(i -> (marks.get(i).ended() - marks.get(i - 1).resumed()) / 1e9)
                .average()
                .orElseThrow();
        double replans = dispersion.samples().stream()
                .mapToDouble(sample -> sample.get(SampleFigure.REPLANS))
                .average()
                .orElseThrow();
        table.row(
                one.name(),
                dispersion.arrived().size() + " of " + dispersion.asked(),
                Table.number(replans, 1),
                Table.number(mission, 2),
                Table.number(solve, 2),
                Table.number(mission / solve, 1),
                Table.number(marks.get(0).heap() / 1e6, 1),
                Table.number(marks.get(marks.size() - 1).heap() / 1e6, 1));
    }

    private static Simulation simulation(Case one, int samples) throws IOException, ScenarioException {
        ScenarioDocument document = ScenarioDocument.read(one.file());
        if (document.scenario().getErrors() == null) {
            ErrorsElement errors = ScenarioFactory.eINSTANCE.createErrorsElement();
            errors.setThrustBiasPercent(1);
            errors.setPointingDeg(0.5);
            document.scenario().setErrors(errors);
        }
        return new Simulation(document, samples, 1, Optional.empty());
    }

    private static Dispersion fly(Bench bench, Simulation simulation, List<Mark> marks)
            throws IOException, NoPlanException, RefusedException {
        Path path = Files.createTempDirectory("volute-simulation");
        try (SimulationFolder folder = SimulationFolder.start(path, simulation, false)) {
            return folder.run(bench.planner(), 1, new SimulationListener() {
                @Override
                public void sample(Sample sample, int finished) {
                    long ended = System.nanoTime();
                    System.gc();
                    marks.add(new Mark(
                            ended,
                            System.nanoTime(),
                            ManagementFactory.getMemoryMXBean()
                                    .getHeapMemoryUsage()
                                    .getUsed()));
                }

                @Override
                public boolean isCancelled() {
                    return bench.progress().isCancelled();
                }
            });
        } finally {
            CampaignFolder.deleteTree(path);
        }
    }
}
