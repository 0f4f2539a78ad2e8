package org.volute.sweep.internal.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.internal.Grid;
import org.volute.sweep.internal.store.Journal;

/**
 * One pass of the algorithm over a study. First each tile is solved and mended on its own. Then, in rounds, the tiles are
 * mended against their neighbours as those stood at the end of the round before.
 *
 * <p>No decision depends on timing, and every solve is looked up in the journal before it is made. So running, resuming
 * and gathering the work of other processes are all this same pass, and end with the same points.
 */
public final class Survey {
    private static final int MAX_ROUNDS = 8;

    /** What becomes of the routes that the journal lacks. */
    interface Missing {
        /** {@return the solves for one stay on a tile} */
        TileWork.Solves on(int tile);
    }

    private final Study study;
    private final Tiling tiling;
    private final Journal journal;
    private final Crew crew;
    private final Missing missing;
    private final Map<Integer, Point> points = new ConcurrentSkipListMap<>();
    private final Set<Integer> unsolved = new ConcurrentSkipListSet<>();
    private volatile boolean mended = true;

    Survey(Study study, Journal journal, Crew crew, Missing missing) {
        this.study = study;
        this.tiling = new Tiling(Grid.of(study.ranges()));
        this.journal = journal;
        this.crew = crew;
        this.missing = missing;
    }

    /** {@return how far a study has come, by a pass that solves nothing} */
    public static Survey of(Study study, Journal journal, BooleanSupplier cancelled) throws IOException {
        Survey survey = new Survey(study, journal, new Crew(1, cancelled), tile -> (route, best) -> Optional.empty());
        survey.all();
        return survey;
    }

    /** {@return the best result of each point that has one, in the study's order} */
    public List<Point> points() {
        return List.copyOf(points.values());
    }

    /** {@return the number of tiles} */
    public int tiles() {
        return tiling.count();
    }

    /** {@return the tiles that still have work of their own, which needs no other tile} */
    public List<Integer> unsolvedTiles() {
        return List.copyOf(unsolved);
    }

    /** {@return whether nothing is left to solve} */
    public boolean isComplete() {
        return unsolved.isEmpty() && mended;
    }

    /** {@return the results of a tile's points} */
    List<Point> pointsOf(int tile) {
        List<Point> found = new ArrayList<>();
        tiling.members(tile).forEach(member -> Optional.ofNullable(points.get(member.index()))
                .ifPresent(found::add));
        return found;
    }

    List<Integer> allTiles() {
        return IntStream.range(0, tiling.count()).boxed().toList();
    }

    void all() throws IOException {
        solve(allTiles());
        List<Integer> due = tiling.count() > 1 ? allTiles() : List.of();
        for (int round = 0; round < MAX_ROUNDS && isComplete() && !due.isEmpty(); round++) {
            due = mend(due);
        }
    }

    /** Does the work that these tiles can do on their own. */
    void solve(List<Integer> tiles) throws IOException {
        crew.each(tiles, tile -> {
            TileWork work = work(tile);
            if (!work.solve() || !work.mend(index -> Optional.empty())) {
                unsolved.add(tile);
            }
            work.points().forEach(point -> points.put(point.index(), point));
        });
    }

    /** Returns the tiles that have new neighbours to look at. */
    private List<Integer> mend(List<Integer> tiles) throws IOException {
        Map<Integer, Point> before = Map.copyOf(points);
        Set<Integer> due = new ConcurrentSkipListSet<>();
        crew.each(tiles, tile -> {
            TileWork work = work(tile);
            if (!work.mend(index -> Optional.ofNullable(before.get(index)))) {
                mended = false;
            }
            for (Point point : work.points()) {
                if (!point.equals(points.put(point.index(), point))) {
                    due.addAll(tiling.neighbours(tile));
                }
            }
        });
        return List.copyOf(due);
    }

    private TileWork work(int tile) throws IOException {
        Map<List<Integer>, Point> done = journal.read(tile);
        TileWork.Solves solves = missing.on(tile);
        return new TileWork(study, tiling.members(tile), (route, best) -> {
            if (!done.containsKey(route)) {
                solves.outcome(route, best).ifPresent(point -> done.put(route, point));
            }
            return Optional.ofNullable(done.get(route));
        });
    }
}
