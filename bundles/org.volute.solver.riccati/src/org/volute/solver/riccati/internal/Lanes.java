package org.volute.solver.riccati.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.volute.collocation.solver.MeshProblem;
import org.volute.collocation.solver.PathTerm;

/**
 * Carries the unfinished sums of the {@link PathTerm}s from segment to segment, as further states of the recursion. Each
 * component takes a lane from its term's first segment to its last, so a few lanes serve thousands of terms.
 */
final class Lanes {
    /**
     * A term with its place.
     *
     * @param index among the problem's terms
     * @param lanes one for each component; none if the term lies within one segment
     */
    record Placed(PathTerm term, int index, int[] lanes) {}

    final int count;

    private final List<List<Placed>> bySegment = new ArrayList<>();

    Lanes(MeshProblem problem) {
        List<PathTerm> terms = problem.terms();
        problem.segments().forEach(segment -> bySegment.add(terms.isEmpty() ? List.of() : new ArrayList<>()));
        List<Integer> takenUntil = new ArrayList<>();
        IntStream.range(0, terms.size())
                .boxed()
                .sorted(Comparator.comparingInt(index -> terms.get(index).first()))
                .forEach(index -> {
                    PathTerm term = terms.get(index);
                    int[] lanes = new int[term.first() == term.last() ? 0 : term.size()];
                    Arrays.setAll(lanes, component -> take(takenUntil, term));
                    Placed placed = new Placed(term, index, lanes);
                    bySegment.subList(term.first(), term.last() + 1).forEach(list -> list.add(placed));
                });
        count = takenUntil.size();
    }

    private static int take(List<Integer> takenUntil, PathTerm term) {
        for (int lane = 0; lane < takenUntil.size(); lane++) {
            if (takenUntil.get(lane) <= term.first()) {
                takenUntil.set(lane, term.last());
                return lane;
            }
        }
        takenUntil.add(term.last());
        return takenUntil.size() - 1;
    }

    /** {@return the terms in which a segment has a part} */
    List<Placed> at(int segment) {
        return bySegment.get(segment);
    }
}
