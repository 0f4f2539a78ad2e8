package org.volute.ui.internal.scene;

import java.util.Arrays;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.volute.benchmark.Bench;
import org.volute.benchmark.Case;
import org.volute.benchmark.Section;
import org.volute.benchmark.Table;
import org.volute.core.Bounds;
import org.volute.core.Figures;
import org.volute.core.Objective;
import org.volute.core.Progress;
import org.volute.core.TransferProblem;
import org.volute.core.TransferResult;
import org.volute.planner.Plan;
import org.volute.planner.RefusedException;
import org.volute.report.Ends;
import org.volute.report.Palette;
import org.volute.ui.internal.scene.Renderer.Detail;

/** Measures how the time to redraw the Trajectory view grows with the length of a transfer. */
@Component(property = "service.ranking:Integer=5")
public final class RedrawSection implements Section {
    private static final double FEW_REVOLUTIONS = 40;
    private static final int WIDTH = 900;
    private static final int HEIGHT = 700;
    private static final int FRAMES = 180;

    @Override
    public String id() {
        return "redraw";
    }

    @Override
    public String title() {
        return "Redrawing the longest transfer against one of about 40 revolutions";
    }

    @Override
    public Table run(Bench bench) throws RefusedException {
        Case longest = longest(bench);
        bench.progress().stage(longest.name());
        Scene many = solve(bench, longest.problem());
        double factor = many.spiral().revolutions() / FEW_REVOLUTIONS;
        Scene few = solve(bench, stronger(longest.problem(), factor));
        Table table = new Table(
                "Frame",
                few.spiral().revolutions() + " revolutions ms",
                many.spiral().revolutions() + " revolutions ms",
                "Ratio");
        for (Detail detail : Detail.values()) {
            medians(few, many, detail); // lets the JVM compile
            double[] millis = medians(few, many, detail);
            table.row(
                    detail == Detail.QUICK ? "while dragging" : "at rest, every revolution",
                    Table.number(millis[0], 2),
                    Table.number(millis[1], 2),
                    Table.number(millis[1] / millis[0], 2));
        }
        table.note(String.format(
                Locale.ROOT,
                "%s, and the same with %.1f times the thrust. Median of %d frames of %d x %d pixels, without the copy to the screen.",
                longest.name(),
                factor,
                FRAMES,
                WIDTH,
                HEIGHT));
        return table;
    }

    /** The case whose guess goes round most often. */
    private static Case longest(Bench bench) throws RefusedException {
        Case longest = bench.cases().get(0);
        double most = 0;
        for (Case one : bench.cases()) {
            TransferResult guess = bench.planner().guess(one.problem(), bench.options(), Progress.SILENT);
            bench.stopIfCancelled();
            double revolutions = guess.figures().map(Figures::revolutions).orElse(0.0);
            if (revolutions > most) {
                most = revolutions;
                longest = one;
            }
        }
        if (most < 2 * FEW_REVOLUTIONS) {
            throw new RefusedException("No scenario has the 80 revolutions that this section needs.");
        }
        return longest;
    }

    private static TransferProblem stronger(TransferProblem problem, double factor) {
        Bounds duration = problem.objective().duration();
        return problem.with(problem.spacecraft().withThrust(problem.spacecraft().thrust() * factor))
                .with(new Objective(
                        problem.objective().alpha(),
                        new Bounds(duration.min() / factor, duration.max() / factor),
                        Bounds.FREE));
    }

    private static Scene solve(Bench bench, TransferProblem problem) throws RefusedException {
        Plan plan = bench.solve(problem, bench.options());
        if (!Bench.finished(plan)) {
            throw new RefusedException(
                    "There is nothing to draw: " + problem.name() + " ended as " + bench.outcome(plan) + ".");
        }
        Ends ends = Ends.of(problem, plan.result().trajectory());
        return Scene.of(
                problem.body().radius(),
                ends.initial(),
                ends.target(),
                plan.result().trajectory());
    }

    /** Turns both scenes once round, frame by frame in turn, so that a busy machine slows both alike. */
    private static double[] medians(Scene few, Scene many, Detail detail) {
        double[][] millis = new double[2][FRAMES];
        for (int frame = 0; frame < FRAMES; frame++) {
            Camera camera = Camera.OBLIQUE.turned(2 * Math.PI * frame / FRAMES, 0);
            for (int which = 0; which < 2; which++) {
                long start = System.nanoTime();
                Renderer.draw(which == 0 ? few : many, camera, Palette.LIGHT, WIDTH, HEIGHT, detail);
                millis[which][frame] = (System.nanoTime() - start) / 1e6;
            }
        }
        Arrays.sort(millis[0]);
        Arrays.sort(millis[1]);
        return new double[] {millis[0][FRAMES / 2], millis[1][FRAMES / 2]};
    }
}
