package org.volute.sweep.internal.solve;

import java.io.IOException;
import java.util.List;
import org.volute.sweep.Point;
import org.volute.sweep.internal.slurm.Workload;
import org.volute.sweep.internal.store.Store;
import org.volute.sweep.internal.store.Tally;

/**
 * A study, as Slurm's tasks share it.
 *
 * @param store its folder
 * @param tally hears of each point
 * @param keepTrajectories whether a point is done only once it has a run folder
 */
public record StudyWorkload(Store store, Tally tally, boolean keepTrajectories) implements Workload {
    @Override
    public Standing look() throws IOException {
        Survey survey = Survey.of(store.study(), store.journal(), tally::isCancelled);
        List<Point> points = survey.points();
        for (Point point : points) {
            tally.add(point);
        }
        boolean complete =
                survey.isComplete() && !(keepTrajectories && points.stream().anyMatch(store.pointFolders()::lacks));
        return new Standing(
                survey.tiles(),
                List.copyOf(survey.unsolvedTiles()),
                complete,
                points.size(),
                store.study().size());
    }

    @Override
    public boolean isCancelled() {
        return tally.isCancelled();
    }

    @Override
    public void stage(String sentence) {
        tally.stage(sentence);
    }
}
