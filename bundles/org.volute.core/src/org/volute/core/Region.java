package org.volute.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hipparchus.util.MathUtils;

/**
 * The orbits that a target's fixed elements and ranges allow. In the plane of perigee and apogee every bound on size and
 * shape is a straight line, so those make a convex polygon; each angle has an interval of its own.
 *
 * <p>A <em>face</em> of the region is the set of elements that are on a bound, with their values. At most two of them are
 * of size and shape.
 *
 * @since 1.1
 */
public final class Region {
    /** A value may be outside its bounds by this much, relative for a length, through rounding. */
    private static final double ROUNDING = 1e-12;

    /** The most eccentric orbit that is looked at along an edge. */
    private static final double MOST_ECCENTRIC = 0.99;

    private static final double NEARLY_ROUND = 1e-4;

    private final Map<Element, Bounds> bounds = new EnumMap<>(Element.class);
    private boolean contradictory;

    /** Makes the region of a target. What its other conditions decide is left free. */
    public Region(Target target) {
        for (Element element : Element.values()) {
            target.fixed(element).ifPresent(value -> narrow(element, new Bounds(value, value)));
        }
        target.conditions(Condition.Range.class).forEach(range -> narrow(range.element(), range.bounds()));
    }

    private void narrow(Element element, Bounds range) {
        Bounds old = bounds(element);
        double shift = element.wraps() && !old.isFree()
                ? MathUtils.normalizeAngle(middle(range), middle(old)) - middle(range)
                : 0;
        double min = Math.max(old.min(), range.min() + shift);
        double max = Math.min(old.max(), range.max() + shift);
        contradictory |= min > max || max < 0 && !element.wraps();
        // An eccentricity or an inclination is never below 0, so that is no bound.
        boolean idle = min <= 0 && !element.wraps();
        bounds.put(element, new Bounds(idle ? max > 0 ? Double.NEGATIVE_INFINITY : max : Math.min(min, max), max));
    }

    private static double middle(Bounds range) {
        return (range.min() + range.max()) / 2;
    }

    /** {@return the bounds on an element, in its unit} */
    public Bounds bounds(Element element) {
        return bounds.getOrDefault(element, Bounds.FREE);
    }

    /** {@return how far an orbit's element is above its bounds, or below them if negative; relative for a length} */
    public double excess(Element element, Orbit orbit) {
        Bounds range = bounds(element);
        double value = element.of(orbit);
        value = element.wraps() && !range.isFree() ? MathUtils.normalizeAngle(value, middle(range)) : value;
        return (value - range.clamp(value)) / (element.isLength() ? value : 1);
    }

    /** {@return the face that is nearest to an orbit by a rough delta-v; empty if the region is} */
    public Optional<Map<Element, Double>> nearest(Orbit from) {
        return nearest(from, Map.of());
    }

    /** {@return the nearest face that has at least the given elements} */
    public Optional<Map<Element, Double>> nearest(Orbit from, Map<Element, Double> held) {
        return faces(from, held).stream()
                .filter(face -> !endsAtCircle(face, from))
                .min(Comparator.comparingDouble(
                        face -> distance(from, shape(face, from).orElseThrow())));
    }

    /** {@return whether a face is the line of one apsis, and its nearest point is the corner with the circle} */
    private static boolean endsAtCircle(Map<Element, Double> face, Orbit from) {
        List<Element> held = shapeElements(face);
        return held.size() == 1
                && held.get(0).isApsis()
                && shape(face, from).orElseThrow().eccentricity() == 0;
    }

    /**
     * {@return the faces that have at least the given elements, and on which the orbit nearest to the given one lies in the
     * region} An edge comes before its corners.
     */
    public List<Map<Element, Double>> faces(Orbit from, Map<Element, Double> held) {
        Map<Element, Double> least = new EnumMap<>(Element.class);
        bounds.forEach((element, range) -> {
            double excess = excess(element, from);
            if (range.isFixed() || !element.isShape() && excess != 0) {
                least.put(element, excess > 0 ? range.max() : range.min());
            }
        });
        least.putAll(held);
        List<Map<Element, Double>> faces = new ArrayList<>(List.of(least));
        for (int i = 0; i < faces.size(); i++) {
            faces.addAll(narrower(faces.get(i)));
        }
        return faces.stream()
                .distinct()
                .filter(face ->
                        !contradictory && shape(face, from).filter(this::allows).isPresent())
                .toList();
    }

    /** {@return the faces with one more element of size or shape} The line of an apsis also ends at the circle. */
    private List<Map<Element, Double>> narrower(Map<Element, Double> face) {
        List<Map<Element, Double>> faces = new ArrayList<>();
        for (Element element : Element.values()) {
            if (element.isShape()
                    && !face.containsKey(element)
                    && shapeElements(face).size() < 2) {
                boolean circle = element == Element.ECCENTRICITY
                        && face.keySet().stream().anyMatch(Element::isApsis);
                for (double value :
                        new double[] {bounds(element).min(), bounds(element).max(), circle ? 0 : Double.NaN}) {
                    if (Double.isFinite(value)) {
                        Map<Element, Double> next = new EnumMap<>(face);
                        next.put(element, value);
                        faces.add(next);
                    }
                }
            }
        }
        return faces;
    }

    /** {@return whether an orbit's size and shape are in the region} */
    public boolean allows(Orbit orbit) {
        return bounds.keySet().stream()
                .allMatch(element -> !element.isShape() || Math.abs(excess(element, orbit)) <= ROUNDING);
    }

    /**
     * {@return a face as a plain target} One apsis alone becomes the size and shape nearest to the given orbit's.
     *
     * @param face one of a region that is not empty
     */
    public static Target plain(Map<Element, Double> face, Orbit from) {
        Target target = Target.FREE;
        if (face.keySet().stream().anyMatch(Element::isApsis)) {
            // An edge is kept off its end at the circle, where its periapsis would mean nothing.
            Element apsis = shapeElements(face).get(0);
            Orbit shape = endsAtCircle(face, from)
                    ? corner(apsis, face.getOrDefault(apsis, Double.NaN), Element.ECCENTRICITY, NEARLY_ROUND)
                            .orElseThrow()
                    : shape(face, from).orElseThrow();
            target = target.with(Element.SEMI_MAJOR_AXIS, shape.semiMajorAxis())
                    .with(Element.ECCENTRICITY, shape.eccentricity());
        }
        for (Map.Entry<Element, Double> held : face.entrySet()) {
            target = held.getKey().isApsis() ? target : target.with(held.getKey(), held.getValue());
        }
        return target;
    }

    private static List<Element> shapeElements(Map<Element, Double> face) {
        return face.keySet().stream().filter(Element::isShape).sorted().toList();
    }

    /** {@return an orbit with the size and shape on a face that are nearest to another's; empty if there is none} */
    public static Optional<Orbit> shape(Map<Element, Double> face, Orbit from) {
        List<Element> held = shapeElements(face);
        Element first = held.isEmpty() ? Element.ECCENTRICITY : held.get(0);
        double value = face.getOrDefault(first, from.eccentricity());
        if (held.size() >= 2) {
            return corner(first, value, held.get(1), face.getOrDefault(held.get(1), Double.NaN));
        } else if (!first.isApsis()) {
            Element other = first == Element.ECCENTRICITY ? Element.SEMI_MAJOR_AXIS : Element.ECCENTRICITY;
            return corner(first, value, other, other.of(from));
        }
        DoubleFunction<Optional<Orbit>> along = e -> corner(first, value, Element.ECCENTRICITY, e);
        double low = 0;
        double high = MOST_ECCENTRIC;
        while (high - low > 1e-9 && value > 0) {
            double third = (high - low) / 3;
            if (distance(from, along.apply(low + third).orElseThrow())
                    < distance(from, along.apply(high - third).orElseThrow())) {
                high -= third;
            } else {
                low += third;
            }
        }
        return along.apply(low);
    }

    /** {@return the orbit with two elements of size and shape given; empty unless it is an ellipse} */
    private static Optional<Orbit> corner(Element first, double firstValue, Element second, double secondValue) {
        double[] u = line(first, firstValue);
        double[] v = line(second, secondValue);
        double determinant = u[0] * v[1] - u[1] * v[0];
        double a = (u[2] * v[1] - u[1] * v[2]) / determinant;
        double e = (u[0] * v[2] - u[2] * v[0]) / determinant / a + 0.0;
        return a > 0 && Double.isFinite(a) && e >= 0 && e < 1
                ? Optional.of(Orbit.keplerian(a, e, 0, 0, 0, 0))
                : Optional.empty();
    }

    /** {@return the factors on a and on a e, and their sum, where an element has a value} */
    private static double[] line(Element element, double value) {
        return element == Element.ECCENTRICITY
                ? new double[] {value, -1, 0}
                : new double[] {1, element == Element.PERIGEE_RADIUS ? -1 : element.isApsis() ? 1 : 0, value};
    }

    /** {@return the delta-v between two sizes and shapes over the orbital speed, by Edelbaum's rates} */
    private static double distance(Orbit from, Orbit to) {
        return Math.hypot(
                Math.log(to.semiMajorAxis() / from.semiMajorAxis()) / 2,
                0.65 * (Math.asin(to.eccentricity()) - Math.asin(from.eccentricity())));
    }
}
