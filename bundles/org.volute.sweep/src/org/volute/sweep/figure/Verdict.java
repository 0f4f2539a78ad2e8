package org.volute.sweep.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.volute.sweep.Point;
import org.volute.sweep.Point.State;
import org.volute.sweep.Study;
import org.volute.sweep.internal.solve.Suspicion;

/** How a study went, in words. */
public final class Verdict {
    private final Study study;
    private final List<Point> points;
    private final Map<Integer, String> doubts;

    private Verdict(Study study, List<Point> points) {
        this.study = study;
        this.points = points;
        this.doubts = Suspicion.lasting(study, points);
    }

    /** {@return the verdict on the points that have a result} */
    public static Verdict of(Study study, List<Point> points) {
        return new Verdict(study, points);
    }

    /** {@return one sentence that counts the points by how they ended} */
    public String headline() {
        if (having(Point::isOptimal).size() == study.size()) {
            return study.size() == 1
                    ? "The one point is optimal and verified."
                    : String.format(Locale.ROOT, "All %,d points are optimal and verified.", study.size());
        }
        List<String> parts = new ArrayList<>();
        for (State state : State.values()) {
            int count = having(point -> point.state() == state).size();
            if (count > 0 || state == State.OPTIMAL) {
                parts.add(count + " " + state.label());
            }
        }
        if (points.size() < study.size()) {
            parts.add(study.size() - points.size() + " to go");
        }
        return points(study.size()) + ": " + String.join(", ", parts) + ".";
    }

    /** {@return what to know about the optimal points, a few sentences each} */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        having(point -> doubts.containsKey(point.index())).stream()
                .findFirst()
                .ifPresent(
                        first -> warnings.add(points(doubts.size()) + " stayed worse than a neighbour implies. Point "
                                + first.number() + ": " + doubts.get(first.index())));
        List<Point> warned =
                having(point -> point.isOptimal() && !point.message().isEmpty());
        warned.stream()
                .findFirst()
                .ifPresent(first -> warnings.add(points(warned.size()) + " came with a warning. Point " + first.number()
                        + ": " + first.message()));
        return warnings;
    }

    /** {@return why a point has no transfer, or what to know about the one it has; often empty} */
    public String remark(Point point) {
        return (doubts.getOrDefault(point.index(), "") + " " + point.message()).strip();
    }

    private List<Point> having(Predicate<Point> test) {
        return points.stream().filter(test).toList();
    }

    private static String points(int count) {
        return count + (count == 1 ? " point" : " points");
    }
}
