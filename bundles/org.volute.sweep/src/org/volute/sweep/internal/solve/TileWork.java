package org.volute.sweep.internal.solve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.volute.sweep.Point;
import org.volute.sweep.Point.State;
import org.volute.sweep.Study;
import org.volute.sweep.internal.solve.Tiling.Member;

/** Decides which routes to solve for the points of one tile. It is a pure function of what those solves give. */
final class TileWork {
    /** No route grows longer, so that mending ends and a point opens in bounded time. */
    private static final int LONGEST_ROUTE = 40;

    /** Gives the outcome of a route. */
    interface Solves {
        /**
         * {@return the outcome; empty if it is not known and is not to be solved}
         *
         * @param best what the route's last point has so far
         */
        Optional<Point> outcome(List<Integer> route, Optional<Point> best) throws IOException;
    }

    private final Study study;
    private final List<Member> members;
    private final Solves solves;
    private final Map<Integer, Point> best = new TreeMap<>();

    TileWork(Study study, List<Member> members, Solves solves) {
        this.study = study;
        this.members = members;
        this.solves = solves;
    }

    /** {@return whether a new outcome replaces what a point has} */
    static boolean improves(Study study, Point next, Optional<Point> best) {
        if (best.isEmpty() || !next.isOptimal() || !best.get().isOptimal()) {
            return best.isEmpty() || next.state().compareTo(best.get().state()) < 0;
        }
        double before = study.cost(next.index(), best.get().figures().orElseThrow());
        return study.cost(next.index(), next.figures().orElseThrow()) < before * (1 - Suspicion.SAME / 10);
    }

    /** {@return the best result of each point that has one} */
    List<Point> points() {
        return List.copyOf(best.values());
    }

    /** Solves each point once, from the nearest of its ancestors that is optimal. Returns false if an outcome lacks. */
    boolean solve() throws IOException {
        Map<Integer, List<Integer>> startOf = new HashMap<>();
        for (Member member : members) {
            List<Integer> start = startOf.getOrDefault(member.parent(), List.of());
            List<Integer> route = RouteSolver.extended(start, member.index());
            if (!attempt(route)) {
                return false;
            }
            startOf.put(member.index(), at(member.index()).isOptimal() ? route : start);
        }
        return true;
    }

    /**
     * Solves each doubtful point again, from its neighbours and then afresh, until nothing improves. Returns false if an
     * outcome lacks.
     *
     * @param known what is known of the points, this tile's own included
     */
    boolean mend(IntFunction<Optional<Point>> known) throws IOException {
        members.forEach(member -> known.apply(member.index()).ifPresent(point -> best.put(member.index(), point)));
        Suspicion suspicion =
                new Suspicion(study, index -> best.containsKey(index) ? Optional.of(at(index)) : known.apply(index));
        for (List<Point> before = List.of(); !before.equals(points()); ) {
            before = points();
            for (Point point : before) {
                for (List<Integer> route : otherRoutes(point, suspicion)) {
                    if (suspicion.doubts(at(point.index())) && !attempt(route)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static List<List<Integer>> otherRoutes(Point point, Suspicion suspicion) {
        List<List<Integer>> routes = new ArrayList<>();
        for (Point neighbour : suspicion.optimalNeighbours(point)) {
            if (neighbour.route().size() < LONGEST_ROUTE) {
                routes.add(RouteSolver.extended(neighbour.route(), point.index()));
            }
        }
        // The planner has already tried afresh where a start led nowhere.
        if (point.state() == State.OPTIMAL) {
            routes.add(List.of(point.index()));
        }
        return routes;
    }

    private boolean attempt(List<Integer> route) throws IOException {
        Optional<Point> before = Optional.ofNullable(best.get(route.get(route.size() - 1)));
        Optional<Point> outcome = solves.outcome(route, before);
        outcome.filter(point -> improves(study, point, before)).ifPresent(point -> best.put(point.index(), point));
        return outcome.isPresent();
    }

    private Point at(int index) {
        return Optional.ofNullable(best.get(index)).orElseThrow();
    }
}
