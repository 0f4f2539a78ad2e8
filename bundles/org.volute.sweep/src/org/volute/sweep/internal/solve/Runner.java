package org.volute.sweep.internal.solve;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.volute.planner.Planner;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.SweepOptions;
import org.volute.sweep.internal.solve.RouteSolver.Attempt;
import org.volute.sweep.internal.store.Journal;
import org.volute.sweep.internal.store.PointFolders;
import org.volute.sweep.internal.store.Store;
import org.volute.sweep.internal.store.Tally;

/** Solves what a study's journal lacks, on this machine, and records each solve as it ends. */
public final class Runner {
    private final Study study;
    private final Planner planner;
    private final SweepOptions options;
    private final Tally tally;
    private final Journal journal;
    private final PointFolders folders;
    private final Crew crew;
    private final Survey survey;

    /** Prepares a run, which reports to the tally. */
    public Runner(Store store, Planner planner, SweepOptions options, Tally tally) {
        this.study = store.study();
        this.planner = planner;
        this.options = options;
        this.tally = tally;
        this.journal = store.journal();
        this.folders = store.pointFolders();
        this.crew = new Crew(options.threads(), tally::isCancelled);
        this.survey = new Survey(study, journal, crew, this::solves);
    }

    /** {@return every point, once all is done} */
    public List<Point> all() throws IOException {
        survey.all();
        if (options.keepTrajectories()) {
            crew.each(survey.allTiles(), this::keepMissing);
        }
        return survey.points();
    }

    /** Does the work of every so-manyth tile that needs no other tile. */
    public void share(int task, int tasks) throws IOException {
        survey.solve(
                survey.allTiles().stream().filter(tile -> tile % tasks == task).toList());
    }

    private TileWork.Solves solves(int tile) {
        RouteSolver solver = solver();
        return (route, best) -> {
            Attempt attempt = solver.solve(route);
            boolean better = TileWork.improves(study, attempt.point(), best);
            if (better && options.keepTrajectories()) {
                keep(attempt);
            }
            journal.append(tile, attempt.point());
            if (better) {
                tally.add(attempt.point());
            }
            return Optional.of(attempt.point());
        };
    }

    /** Points from a run that kept no trajectories are solved along their routes again. */
    private void keepMissing(int tile) throws IOException {
        RouteSolver solver = solver();
        for (Point point : survey.pointsOf(tile)) {
            if (folders.lacks(point)) {
                keep(solver.solve(point.route()));
            }
        }
    }

    private void keep(Attempt attempt) throws IOException {
        if (attempt.result().isPresent()) {
            Point point = attempt.point();
            folders.write(point, attempt.result().get(), folders.of(point));
        }
    }

    private RouteSolver solver() {
        return new RouteSolver(study, planner, crew::threadsPerSolve, crew::isStopped);
    }
}
