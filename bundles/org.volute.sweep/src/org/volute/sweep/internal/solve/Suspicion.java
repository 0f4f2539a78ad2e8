package org.volute.sweep.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.volute.core.Figures;
import org.volute.core.text.Numbers;
import org.volute.model.Variables;
import org.volute.sweep.Point;
import org.volute.sweep.Study;
import org.volute.sweep.internal.Grid;
import org.volute.sweep.internal.Variation;

/** Tells whether a point is worse than its neighbours imply. */
public final class Suspicion {
    /** Costs within this share of each other are the same to the solver's tolerances. */
    static final double SAME = 1e-6;

    /** A cost this share above the curve through its neighbours is a bump. */
    private static final double BUMP = 5e-4;

    /** A larger value of these forbids nothing: the engine can be throttled, and the spacecraft can arrive and wait. */
    private static final Set<String> MORE_IS_FREER = Set.of(
            Variables.FIXED_DAYS,
            Variation.MAX_DAYS,
            "objective.maxLongitudeDeg",
            "spacecraft.thrustN",
            "operations.maxBurnS",
            "operations.dutyCycle",
            "operations.maxSlewDegH",
            "limits.maxAltitudeKm",
            Variation.MAX_FLUENCE);

    private static final Set<String> LESS_IS_FREER = Set.of(
            Variation.MIN_DAYS,
            "objective.minLongitudeDeg",
            "spacecraft.dryMassKg",
            "limits.minAltitudeKm",
            "operations.minBurnS",
            "operations.minCoastS",
            "operations.eclipseMarginS",
            "outage.hours");

    /** The steps to the points through which a curve is laid, best kind first: between them, then from one side. */
    private static final int[][][] STENCILS = {
        {{-2, -1, 1}, {-1, 1, 2}}, {{-1, 1}}, {{1, 2, 3}, {1, 2}, {-1, -2, -3}, {-1, -2}}
    };

    private final Study study;
    private final Grid grid;
    private final IntFunction<Optional<Point>> points;

    /** Judges by the points that the function knows. */
    Suspicion(Study study, IntFunction<Optional<Point>> points) {
        this.study = study;
        this.grid = Grid.of(study.ranges());
        this.points = points;
    }

    /** {@return a sentence for each point, by its index, that a neighbour beats although it was solved again} */
    public static Map<Integer, String> lasting(Study study, List<Point> points) {
        Map<Integer, Point> known = points.stream().collect(Collectors.toMap(Point::index, point -> point));
        Suspicion suspicion = new Suspicion(study, index -> Optional.ofNullable(known.get(index)));
        Map<Integer, String> doubts = new TreeMap<>();
        for (Point point : points) {
            suspicion.beater(point).ifPresent(other -> {
                double excess = suspicion.cost(point.index(), point) / suspicion.cost(point.index(), other) - 1;
                doubts.put(
                        point.index(),
                        "This local optimum costs " + Numbers.format(100 * excess, 2)
                                + " % more than the transfer of point " + other.number()
                                + ", which has no more freedom.");
            });
        }
        return doubts;
    }

    /** {@return whether another start might do better} */
    boolean doubts(Point point) {
        return switch (point.state()) {
            case OPTIMAL -> beater(point).isPresent() || isBump(point);
            case FAILED, INFEASIBLE -> !optimalNeighbours(point).isEmpty();
            case INVALID -> false;
        };
    }

    /** {@return the neighbours that could give a start, with the one that beats this point first} */
    List<Point> optimalNeighbours(Point point) {
        List<Point> found = new ArrayList<>();
        beater(point).ifPresent(found::add);
        for (int index : grid.neighbours(point.index())) {
            points.apply(index)
                    .filter(other -> other.isOptimal() && !found.contains(other))
                    .ifPresent(found::add);
        }
        return found;
    }

    /** {@return a neighbour whose transfer would also do for this point, and costs less by this point's objective} */
    private Optional<Point> beater(Point point) {
        if (!point.isOptimal()) {
            return Optional.empty();
        }
        double bar = cost(point.index(), point) * (1 - SAME);
        for (int axis = 0; axis < grid.axes(); axis++) {
            String name = Variation.ofEveryOutage(study.variable(axis));
            int up = study.ranges().get(axis).step() > 0 ? 1 : -1;
            for (int side = -1; side <= 1; side += 2) {
                if (name.equals(Variation.ALPHA) || (side == up ? LESS_IS_FREER : MORE_IS_FREER).contains(name)) {
                    Optional<Point> other =
                            optimal(point.index(), axis, side).filter(found -> cost(point.index(), found) < bar);
                    if (other.isPresent()) {
                        return other;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isBump(Point point) {
        double cost = cost(point.index(), point);
        for (int axis = 0; axis < grid.axes(); axis++) {
            OptionalDouble expected = expected(point.index(), axis);
            if (expected.isPresent() && cost - expected.getAsDouble() > BUMP * cost) {
                return true;
            }
        }
        return false;
    }

    /**
     * The highest cost that the curves through the points on one axis give here. Two parabolas that lean on opposite
     * sides bracket a smooth curve and see past a neighbour's bump. Without both, the straight line has a say too.
     */
    private OptionalDouble expected(int index, int axis) {
        List<Double> values = new ArrayList<>();
        for (int[][] kind : STENCILS) {
            for (int[] steps : kind) {
                for (int step : steps) {
                    OptionalInt other = grid.moved(index, axis, step);
                    if (other.isPresent() && points.apply(other.getAsInt()).isEmpty()) {
                        return OptionalDouble.empty(); // The verdict waits for that point.
                    }
                }
                interpolated(index, axis, steps).ifPresent(values::add);
            }
            if (values.size() >= 2) {
                break;
            }
        }
        // One straight line cannot tell a bump from a bend.
        return values.size() < 2
                ? OptionalDouble.empty()
                : values.stream().mapToDouble(Double::doubleValue).max();
    }

    /** Lagrange's polynomial through the costs at these steps, at step 0. */
    private OptionalDouble interpolated(int index, int axis, int[] steps) {
        double sum = 0;
        for (int step : steps) {
            Optional<Point> other = optimal(index, axis, step);
            if (other.isEmpty()) {
                return OptionalDouble.empty();
            }
            double term = cost(other.get().index(), other.get());
            for (int rest : steps) {
                term *= rest == step ? 1 : (double) rest / (rest - step);
            }
            sum += term;
        }
        return OptionalDouble.of(sum);
    }

    private Optional<Point> optimal(int index, int axis, int steps) {
        OptionalInt other = grid.moved(index, axis, steps);
        return other.isEmpty()
                ? Optional.empty()
                : points.apply(other.getAsInt()).filter(Point::isOptimal);
    }

    private double cost(int index, Point flown) {
        Figures figures = flown.figures().orElseThrow();
        return study.cost(index, figures);
    }
}
