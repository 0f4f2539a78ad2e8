package org.volute.collocation.internal.program;

import static java.lang.Double.isNaN;
import static org.volute.collocation.internal.mesh.Schedule.TURN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.volute.core.Target;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * The target as terminal constraints. NaN stands for a free element.
 *
 * <p>A given length with a free direction is a ring, and a small ring is too sharply curved for Newton steps. It is
 * therefore <em>pinned</em> at one of its points, which {@link RingPins} moves to the best place.
 *
 * @param a semi-major axis (radii)
 * @param e eccentricity
 * @param inclination (rad)
 * @param node (rad)
 * @param periapsis the argument of periapsis (rad)
 * @param ePin the longitude of periapsis at which a small eccentricity is pinned (rad), or NaN
 * @param nodePin the node at which a small inclination is pinned (rad), or NaN
 */
public record TerminalOrbit(
        double a, double e, double inclination, double node, double periapsis, double ePin, double nodePin) {
    public static final double FREE = Double.NaN;

    /** A plane vector of terms. */
    private record Pair(DerivativeStructure x, DerivativeStructure y) {
        Pair turned(DerivativeStructure cos, DerivativeStructure sin) {
            return new Pair(
                    x.multiply(cos).subtract(y.multiply(sin)), x.multiply(sin).add(y.multiply(cos)));
        }

        Pair turned(double angle) {
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            return new Pair(x.linearCombination(cos, x, -sin, y), x.linearCombination(sin, x, cos, y));
        }

        DerivativeStructure squared() {
            return x.square().add(y.square());
        }

        DerivativeStructure length() {
            return squared().add(1e-20).sqrt();
        }
    }

    public static TerminalOrbit of(Model model) {
        Target target = model.target();
        return new TerminalOrbit(
                target.semiMajorAxis().orElse(FREE) / model.problem().body().radius(),
                target.eccentricity().orElse(FREE),
                target.inclination().orElse(FREE),
                target.node().orElse(FREE),
                target.argumentOfPeriapsis().orElse(FREE),
                FREE,
                FREE);
    }

    public TerminalOrbit withAngles(double otherNode, double otherPeriapsis) {
        return new TerminalOrbit(
                a,
                e,
                inclination,
                otherNode,
                otherPeriapsis,
                isNaN(otherPeriapsis) ? ePin : FREE,
                isNaN(otherNode) && isNaN(otherPeriapsis) ? nodePin : FREE);
    }

    public TerminalOrbit withPins(double otherEPin, double otherNodePin) {
        return new TerminalOrbit(a, e, inclination, node, periapsis, otherEPin, otherNodePin);
    }

    /** {@return whether the other orbit leaves the same elements free, and has the same ones at zero} */
    public boolean hasShapeOf(TerminalOrbit other) {
        return shape().equals(other.shape());
    }

    private List<Boolean> shape() {
        return List.of(isNaN(a), isNaN(e), e == 0, isNaN(inclination), inclination == 0, isNaN(node), isNaN(periapsis));
    }

    public TerminalOrbit withoutAngles() {
        return withAngles(FREE, FREE);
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

    /** {@return about the delta-v from a state to this size, shape and plane, over the orbital speed} */
    public double distanceFrom(double[] y) {
        double size = isNaN(a) ? 0 : Math.log(a / State.semiMajorAxis(y, 0)) / 2;
        double shape = isNaN(e) ? 0 : (e - State.eccentricity(y, 0)) / 2;
        double tilt = isNaN(inclination) ? 0 : inclination - State.inclination(y);
        double turn = isNaN(node) ? 0 : Math.IEEEremainder(node - State.node(y), TURN) * Math.sin(State.inclination(y));
        return Math.hypot(Math.max(Math.abs(size), Math.abs(shape)), Math.hypot(tilt, turn));
    }

    /**
     * A given direction with a free length is a half-line, and only the whole line is imposed.
     *
     * @return if the state lies on the wrong half, the orbit with that length fixed near zero
     */
    public Optional<TerminalOrbit> ifOnWrongHalf(double[] y) {
        if (!isNaN(node) && isNaN(inclination) && Math.cos(State.node(y) - node) < 0) {
            return Optional.of(new TerminalOrbit(a, e, 2e-4, node, periapsis, ePin, nodePin));
        }
        double reached = State.periapsisLongitude(y) - (isNaN(node) ? State.node(y) : node);
        if (!isNaN(periapsis) && isNaN(e) && Math.cos(reached - periapsis) < 0) {
            return Optional.of(new TerminalOrbit(a, 1e-4, inclination, node, periapsis, ePin, nodePin));
        }
        return Optional.empty();
    }

    /** {@return the index of the first of the two rows of the eccentricity's pin} */
    public int ePinRow() {
        return isNaN(a) ? 0 : 1;
    }

    /** {@return the index of the first of the two rows of the node's pin, which needs a free periapsis} */
    public int nodePinRow() {
        return ePinRow() + (isNaN(e) ? 0 : e == 0 || !isNaN(ePin) ? 2 : 1);
    }

    /** {@return the radius of the ring of planes, in the units of its rows} */
    public double planeRing() {
        return Math.sin(inclination) / 2;
    }

    /** {@return the residuals for the given state} */
    public List<DerivativeStructure> rows(List<DerivativeStructure> y) {
        Pair idealE = new Pair(y.get(State.EX), y.get(State.EY));
        Pair idealH = new Pair(y.get(State.HX), y.get(State.HY));
        DerivativeStructure cos = y.get(State.SIGMA).cos();
        DerivativeStructure sin = y.get(State.SIGMA).sin();
        List<DerivativeStructure> rows = new ArrayList<>();
        if (!isNaN(a)) {
            DerivativeStructure rho = y.get(State.RHO);
            rows.add(
                    isNaN(e)
                            ? idealE.squared()
                                    .subtract(1)
                                    .multiply(a)
                                    .divide(rho)
                                    .add(1)
                            : rho.divide(a * (1 - e * e)).subtract(1));
        }
        addShape(idealE, idealH, idealE.turned(cos, sin), rows);
        addPlane(idealH.turned(cos, sin), rows);
        return rows;
    }

    private void addShape(Pair idealE, Pair idealH, Pair vector, List<DerivativeStructure> rows) {
        if (!isNaN(periapsis)) {
            Pair fromNode = isNaN(node)
                    ? idealE.turned(
                            idealH.x.divide(idealH.length()),
                            idealH.y.divide(idealH.length()).negate())
                    : vector.turned(-node);
            Pair aligned = fromNode.turned(-periapsis);
            if (!isNaN(e)) {
                rows.add(aligned.x.subtract(e));
            }
            rows.add(aligned.y);
        } else if (e == 0 || !isNaN(ePin)) {
            addPoint(vector, e, e == 0 ? 0 : ePin, 1, rows);
        } else if (!isNaN(e)) {
            rows.add(idealE.length().subtract(e));
        }
    }

    private void addPlane(Pair vector, List<DerivativeStructure> rows) {
        double tilt = Math.tan(inclination / 2);
        double direction = inclination == 0 ? 0 : isNaN(node) ? nodePin : node;
        if (!isNaN(inclination) && !isNaN(direction)) {
            addPoint(vector, tilt, direction, 1 / (1 + tilt * tilt), rows);
        } else if (!isNaN(inclination)) {
            rows.add(vector.length().atan().subtract(inclination / 2));
        } else if (!isNaN(node)) {
            rows.add(vector.turned(-node).y.divide(vector.squared().add(1)));
        }
    }

    private static void addPoint(
            Pair vector, double length, double angle, double scale, List<DerivativeStructure> rows) {
        rows.add(vector.x.subtract(length * Math.cos(angle)).multiply(scale));
        rows.add(vector.y.subtract(length * Math.sin(angle)).multiply(scale));
    }
}
