package org.volute.collocation.internal.search;

import static java.lang.Double.isNaN;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.volute.collocation.internal.program.Failure;
import org.volute.collocation.internal.program.Solution;
import org.volute.collocation.internal.terminal.TerminalOrbit;
import org.volute.collocation.internal.terminal.TerminalOrbits;
import org.volute.core.Attempt.Ending;
import org.volute.core.Bounds;
import org.volute.core.Element;
import org.volute.core.Orbit;
import org.volute.core.Region;

/**
 * Meets the target's ranges, by an active-set method over the faces of its {@link Region}. Each face is a target of fixed
 * elements for {@link Routes}. A transfer that ends outside a range leads to the face on that bound, and one whose
 * multipliers pull into the region, to the face without that bound. A target with no ranges has one face.
 */
final class Faces {
    /** An element counts as within its bounds up to this excess, which is far inside the verification's limit. */
    private static final double WITHIN = 2e-6;

    /** The step off a bound that tests it, in the same unit. */
    private static final double NUDGE = 1e-7;

    /** A bound is released if leaving it by the size of the transfer could save this share of the cost, to first order. */
    private static final double WORTH_RELEASING = 0.01;

    private final Steps steps;
    private final Routes routes;
    private final TerminalOrbits targets;
    private final Region region;

    /** The faces that were tried, the transfers that end within every range, and the failures. */
    private final Set<Map<Element, Double>> tried = new HashSet<>();

    private final Map<Map<Element, Double>, Transfer> within = new LinkedHashMap<>();
    private final Map<Map<Element, Double>, Failure> failed = new LinkedHashMap<>();

    Faces(Steps steps, Guesses guesses) {
        this.steps = steps;
        this.routes = new Routes(steps, guesses);
        this.targets = steps.solver.targets;
        this.region = targets.region;
    }

    Transfer solve() throws Failure {
        Deque<Map<Element, Double>> open = new ArrayDeque<>(List.of(first()));
        while (!open.isEmpty()) {
            Map<Element, Double> face = open.remove();
            if (tried.add(face)) {
                open.addAll(visit(face));
            }
        }
        Map.Entry<Map<Element, Double>, Transfer> best = within.entrySet().stream()
                .min(Comparator.comparingDouble(
                        entry -> steps.cost(entry.getValue().solution())))
                .orElseThrow(() -> failed.values().stream().findFirst().orElse(new Failure(Ending.OUT_OF_REACH)));
        // A transfer that could gain by leaving a bound is no optimum, if the search failed there.
        failed.keySet().retainAll(released(best.getKey(), best.getValue().solution()));
        if (!failed.isEmpty()) {
            throw failed.values().iterator().next();
        }
        return best.getValue();
    }

    /** {@return the nearest face} J2 may bring an angle into its range, so that is left free if there is more to do. */
    private Map<Element, Double> first() {
        Map<Element, Double> nearest = targets.nearestFace();
        Map<Element, Double> face = new HashMap<>(nearest);
        face.keySet()
                .removeIf(element -> element.wraps() && !region.bounds(element).isFixed());
        return face.equals(nearest) || isIdle(face) ? nearest : face;
    }

    /** {@return whether a face asks for no change of the orbit, so that it is no transfer} */
    private boolean isIdle(Map<Element, Double> face) {
        TerminalOrbit orbit = targets.on(face);
        double[] start = steps.model.initialState();
        return steps.aim.longitude().isFree()
                && Arrays.stream(orbit.exactAt(start, 0, true).residuals(start, 0)).allMatch(miss -> Math.abs(miss) < WITHIN);
    }

    /** Solves on a face, and returns those to go on to. */
    private List<Map<Element, Double>> visit(Map<Element, Double> face) {
        Transfer transfer;
        try {
            transfer = routes.solve(targets.on(face));
        } catch (Failure failure) {
            failed.put(face, failure);
            return corners(face);
        }
        Solution solution = transfer.solution();
        Orbit reached = targets.reached(solution.state(), solution.mesh().end());
        if (isPastCircle(solution.subproblem().orbit(), reached)) {
            return corners(face);
        }
        List<Element> outside = Arrays.stream(Element.values())
                .filter(element -> !face.containsKey(element) && Math.abs(region.excess(element, reached)) > WITHIN)
                .toList();
        if (!outside.isEmpty()) {
            return held(face, outside, reached);
        }
        within.put(face, transfer);
        return released(face, solution);
    }

    /** The rows of one apsis go on through the circle, to where they hold the other apsis. */
    private boolean isPastCircle(TerminalOrbit orbit, Orbit reached) {
        double p = reached.p() / steps.model.problem().body().radius();
        return switch (orbit.shape()) {
            case AS_GIVEN -> false;
            case PERIGEE -> p < orbit.a() * (1 - orbit.e()) - WITHIN / 2;
            case APOGEE -> p > orbit.a() * (1 + orbit.e()) + WITHIN / 2;
        };
    }

    /** {@return the corners of an edge of size and shape; none for another face} */
    private List<Map<Element, Double>> corners(Map<Element, Double> face) {
        List<Map<Element, Double>> corners = new ArrayList<>();
        if (face.keySet().stream().filter(Element::isShape).count() == 1) {
            for (Map<Element, Double> corner : region.faces(targets.start, face)) {
                corners.add(new HashMap<>(corner));
                corners.get(corners.size() - 1)
                        .keySet()
                        .removeIf(element -> !element.isShape() && !face.containsKey(element));
            }
        }
        return corners;
    }

    /** {@return the faces that also hold the bounds which an orbit breaks} The drift may favour either end of an angle. */
    private List<Map<Element, Double>> held(Map<Element, Double> face, List<Element> outside, Orbit reached) {
        List<Map<Element, Double>> faces = new ArrayList<>();
        region.nearest(reached, face).ifPresent(faces::add);
        for (Element element : outside) {
            for (int i = faces.size() - 1; element.wraps() && i >= 0; i--) {
                Bounds ends = region.bounds(element);
                Map<Element, Double> other = new HashMap<>(faces.get(i));
                other.put(element, region.excess(element, reached) > 0 ? ends.min() : ends.max());
                faces.add(other);
            }
        }
        return faces;
    }

    /** {@return the faces without one bound, for each that a face's solution would gain by leaving} */
    private List<Map<Element, Double>> released(Map<Element, Double> face, Solution solution) {
        List<Map<Element, Double>> faces = new ArrayList<>();
        new TreeMap<>(face).forEach((element, value) -> {
            Bounds bounds = region.bounds(element);
            Map<Element, Double> nudged = new HashMap<>(face);
            nudged.put(element, value + (value == bounds.max() ? -NUDGE : NUDGE) * (element.isLength() ? value : 1));
            Map<Element, Double> without = new HashMap<>(face);
            without.remove(element);
            if (!bounds.isFixed()
                    && Region.shape(nudged, targets.start).isPresent()
                    && !isIdle(without)
                    && gain(solution, targets.on(nudged)) / NUDGE * solution.size()
                            > WORTH_RELEASING * solution.cost()) {
                faces.add(without);
            }
        });
        return faces;
    }

    /** {@return what a solution would save with a nearby terminal orbit, to first order} */
    private static double gain(Solution solution, TerminalOrbit nearby) {
        TerminalOrbit own = solution.subproblem().orbit();
        double[] nu = solution.outcome().iterate().multipliers();
        TerminalOrbit moved = own.with(nearby.a(), nearby.e(), nearby.inclination())
                .withAngles(
                        isNaN(own.node()) ? own.node() : nearby.node(),
                        isNaN(own.periapsis()) ? own.periapsis() : nearby.periapsis());
        if (own.e() == 0 && nearby.e() > 0) {
            // A circle opens towards where its multipliers pull.
            moved = moved.withPins(Math.atan2(nu[own.ePinRow() + 1], nu[own.ePinRow()]), own.nodePin());
        }
        double[] before = own.residuals(solution.state(), solution.mesh().end());
        double[] after = moved.residuals(solution.state(), solution.mesh().end());
        return IntStream.range(0, before.length)
                .mapToDouble(row -> nu[row] * (before[row] - after[row]))
                .sum();
    }
}
