package org.volute.collocation.internal.terminal;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.Binary64;
import org.volute.core.Target;
import org.volute.dynamics.State;

/**
 * The target as terminal rows: fixed elements of the final orbit, as its {@link Conditions} restate it. NaN stands for a
 * free element. A state that comes with no phase is one that they have {@linkplain Conditions#restate restated}.
 *
 * <p>A given length with a free direction is a ring, and a small ring is too sharply curved for Newton steps. It is
 * therefore <em>pinned</em> at one of its points, which the search moves to the best place.
 *
 * @param a semi-major axis (radii)
 * @param e eccentricity
 * @param inclination (rad)
 * @param node (rad)
 * @param periapsis the argument of periapsis (rad)
 * @param ePin the longitude of periapsis at which a small eccentricity is pinned (rad), or NaN
 * @param nodePin the node at which a small inclination is pinned (rad), or NaN
 * @param shape what is held of a and e
 * @param conditions what restates the final orbit
 */
public record TerminalOrbit(
        double a,
        double e,
        double inclination,
        double node,
        double periapsis,
        double ePin,
        double nodePin,
        Shape shape,
        Conditions conditions) {
    public static final double FREE = Double.NaN;

    /** A node within this angle (rad) of its target needs no turning to speak of. */
    public static final double ALIGNED = 1e-3;

    /** What is held of the size and the shape. */
    public enum Shape {
        /** Each of a and e that is not free. */
        AS_GIVEN,
        /** Only the perigee that they make. The two themselves are an estimate. */
        PERIGEE,
        /** Only the apogee. */
        APOGEE
    }

    public TerminalOrbit withAngles(double otherNode, double otherPeriapsis) {
        return new TerminalOrbit(
                a,
                e,
                inclination,
                otherNode,
                otherPeriapsis,
                isNaN(otherPeriapsis) ? ePin : FREE,
                isNaN(otherNode) && isNaN(otherPeriapsis) ? nodePin : FREE,
                shape,
                conditions);
    }

    public TerminalOrbit withPins(double otherEPin, double otherNodePin) {
        return new TerminalOrbit(a, e, inclination, node, periapsis, otherEPin, otherNodePin, shape, conditions);
    }

    /** {@return this orbit with another size, shape and inclination} */
    public TerminalOrbit with(double otherA, double otherE, double otherInclination) {
        return new TerminalOrbit(otherA, otherE, otherInclination, node, periapsis, ePin, nodePin, shape, conditions);
    }

    /** {@return this orbit with its conditions made exact at a state} */
    public TerminalOrbit exactAt(double[] y, double phase, boolean real) {
        return new TerminalOrbit(
                a, e, inclination, node, periapsis, ePin, nodePin, shape, conditions.exactAt(y, phase, real));
    }

    /** {@return whether the other orbit leaves the same elements free, and has the same ones at zero} */
    public boolean hasShapeOf(TerminalOrbit other) {
        return pattern().equals(other.pattern()) && shape == other.shape;
    }

    private List<Boolean> pattern() {
        return List.of(isNaN(a), isNaN(e), e == 0, isNaN(inclination), inclination == 0, isNaN(node), isNaN(periapsis));
    }

    public TerminalOrbit withoutAngles() {
        return withAngles(FREE, FREE);
    }

    /** {@return the plain target for a guidance law, which is to arrive after some days, given the body's radius (m)} */
    public Target plain(double days, double radius) {
        return new Target(
                given(a * radius),
                given(e),
                given(inclination),
                given(node + conditions.nodeTurn(days)),
                given(periapsis + conditions.periapsisTurn(days)));
    }

    private static OptionalDouble given(double value) {
        return isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** {@return this orbit with its rings smaller than given pinned where the state points} */
    public TerminalOrbit pinnedBelow(double small, double[] y) {
        return withPins(State.periapsisLongitude(y), State.node(y)).withPinsBelow(small);
    }

    /** {@return this orbit with only those pins whose rings are smaller than given} */
    public TerminalOrbit withPinsBelow(double small) {
        boolean pinE = e > 0 && e < small && isNaN(periapsis);
        boolean pinNode = inclination > 0 && inclination < small && isNaN(node) && isNaN(periapsis);
        return withPins(pinE ? ePin : FREE, pinNode ? nodePin : FREE);
    }

    /** {@return this orbit's rows at the state where those of another, with other pins, are zero} */
    public double[] shiftTo(TerminalOrbit other, int rows) {
        double[] shift = new double[rows];
        if (!isNaN(ePin)) {
            shift[ePinRow()] = e * (Math.cos(other.ePin) - Math.cos(ePin));
            shift[ePinRow() + 1] = e * (Math.sin(other.ePin) - Math.sin(ePin));
        }
        if (!isNaN(nodePin)) {
            shift[nodePinRow()] = planeRing() * (Math.cos(other.nodePin) - Math.cos(nodePin));
            shift[nodePinRow() + 1] = planeRing() * (Math.sin(other.nodePin) - Math.sin(nodePin));
        }
        return shift;
    }

    /** {@return the angle (rad) between a state's node and this orbit's; NaN if that is free} */
    public double nodeGap(double[] y) {
        return Math.abs(Math.IEEEremainder(node - State.node(y), TURN));
    }

    /** {@return about the delta-v from a state to this size, shape and plane, over the orbital speed} */
    public double distanceFrom(double[] y) {
        double size = isNaN(a) ? 0 : Math.log(a / State.semiMajorAxis(y, 0)) / 2;
        double shape = isNaN(e) ? 0 : (e - State.eccentricity(y, 0)) / 2;
        double tilt = isNaN(inclination) ? 0 : inclination - State.inclination(y);
        double turn = isNaN(node) ? 0 : nodeGap(y) * Math.sin(State.inclination(y));
        return Math.hypot(Math.max(Math.abs(size), Math.abs(shape)), Math.hypot(tilt, turn));
    }

    /**
     * A given direction with a free length is a half-line, and only the whole line is imposed.
     *
     * @return if the state lies on the wrong half, the orbit with that length fixed near zero
     */
    public Optional<TerminalOrbit> ifOnWrongHalf(double[] y) {
        if (!isNaN(node) && isNaN(inclination) && Math.cos(State.node(y) - node) < 0) {
            return Optional.of(with(a, e, 2e-4));
        }
        double reached = State.periapsisLongitude(y) - (isNaN(node) ? State.node(y) : node);
        if (!isNaN(periapsis) && isNaN(e) && Math.cos(reached - periapsis) < 0) {
            return Optional.of(with(a, 1e-4, inclination));
        }
        return Optional.empty();
    }

    /** {@return the index of the first of the two rows of the eccentricity's pin} */
    public int ePinRow() {
        return isNaN(a) || shape != Shape.AS_GIVEN ? 0 : 1;
    }

    /** {@return the index of the first of the two rows of the node's pin, which needs a free periapsis} */
    public int nodePinRow() {
        return ePinRow() + (isNaN(e) ? 0 : e == 0 || !isNaN(ePin) ? 2 : 1);
    }

    /** {@return the radius of the ring of planes, in the units of its rows} */
    public double planeRing() {
        return Math.sin(inclination) / 2;
    }

    /** {@return the radius of the ring of eccentricities, which is a state's own where only an apsis is held} */
    public double shapeRing(double[] y) {
        return shape == Shape.AS_GIVEN ? e : State.eccentricity(y, 0);
    }

    /**
     * The rows at one state.
     *
     * @param residuals zero on the target
     * @param lead as {@link Conditions#lead}
     */
    public record Rows<T>(List<T> residuals, T lead) {}

    /** {@return the rows at a state and a phase (rad)} */
    public <T extends CalculusFieldElement<T>> Rows<T> rows(List<T> y, T phase) {
        return rows(conditions.apply(Elements.of(y, phase)));
    }

    /** {@return the residuals alone, without derivatives} */
    public double[] residuals(double[] y, double phase) {
        return rows(conditions.apply(Elements.of(y, phase))).residuals().stream()
                .mapToDouble(Binary64::getReal)
                .toArray();
    }

    private <T extends CalculusFieldElement<T>> Rows<T> rows(Elements<T> orbit) {
        List<T> rows = new ArrayList<>();
        if (!isNaN(a) && shape == Shape.AS_GIVEN) {
            rows.add(
                    isNaN(e)
                            ? orbit.e()
                                    .squared()
                                    .subtract(1)
                                    .multiply(a)
                                    .divide(orbit.p())
                                    .add(1)
                            : orbit.p().divide(a * (1 - e * e)).subtract(1));
        }
        addShape(orbit, rows);
        addPlane(orbit.h(), rows);
        return new Rows<>(rows, orbit.lead());
    }

    private <T extends CalculusFieldElement<T>> void addShape(Elements<T> orbit, List<T> rows) {
        // With one apsis held, the eccentricity that is wanted follows the semi-latus rectum.
        T wanted =
                switch (shape) {
                    case AS_GIVEN -> orbit.p().newInstance(e);
                    case PERIGEE -> orbit.p().divide(a * (1 - e)).subtract(1);
                    case APOGEE -> orbit.p().divide(-a * (1 + e)).add(1);
                };
        if (!isNaN(periapsis)) {
            Pair<T> h = orbit.h();
            Pair<T> fromNode = isNaN(node)
                    ? orbit.e()
                            .turned(
                                    h.x().divide(h.length()),
                                    h.y().divide(h.length()).negate())
                    : orbit.e().turned(-node);
            Pair<T> aligned = fromNode.turned(-periapsis);
            if (!isNaN(e)) {
                rows.add(aligned.x().subtract(wanted));
            }
            rows.add(aligned.y());
        } else if (e == 0 || !isNaN(ePin)) {
            addPoint(orbit.e(), wanted, e == 0 ? 0 : ePin, 1, rows);
        } else if (!isNaN(e)) {
            rows.add(orbit.e().length().subtract(wanted));
        }
    }

    private <T extends CalculusFieldElement<T>> void addPlane(Pair<T> vector, List<T> rows) {
        double tilt = Math.tan(inclination / 2);
        double direction = inclination == 0 ? 0 : isNaN(node) ? nodePin : node;
        if (!isNaN(inclination) && !isNaN(direction)) {
            addPoint(vector, vector.x().newInstance(tilt), direction, 1 / (1 + tilt * tilt), rows);
        } else if (!isNaN(inclination)) {
            rows.add(vector.length().atan().subtract(inclination / 2));
        } else if (!isNaN(node)) {
            rows.add(vector.turned(-node).y().divide(vector.squared().add(1)));
        }
    }

    private static <T extends CalculusFieldElement<T>> void addPoint(
            Pair<T> vector, T length, double angle, double scale, List<T> rows) {
        rows.add(vector.x().subtract(length.multiply(Math.cos(angle))).multiply(scale));
        rows.add(vector.y().subtract(length.multiply(Math.sin(angle))).multiply(scale));
    }
}
