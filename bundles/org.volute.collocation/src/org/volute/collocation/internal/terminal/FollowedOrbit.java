package org.volute.collocation.internal.terminal;

import org.hipparchus.util.Binary64;
import org.hipparchus.CalculusFieldElement;
import java.util.function.DoubleFunction;
import org.volute.core.Forces;
import java.util.List;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.TransferProblem;
import static org.volute.collocation.internal.terminal.OrbitTable.A;
import static org.volute.collocation.internal.terminal.OrbitTable.E;
import static org.volute.collocation.internal.terminal.OrbitTable.H;
import static org.volute.collocation.internal.terminal.OrbitTable.LONGITUDE;
import static org.volute.collocation.internal.terminal.OrbitTable.NODE;
import static org.volute.collocation.internal.terminal.OrbitTable.PERIAPSIS;

/**
 * Shows a mean orbit beside one that moves, such that the moving one always has its nominal elements and a lead of 0.
 *
 * @param table the motion in use
 * @param smooth that for a virtual mesh, with a row a day
 * @param exact that for a real one, with the ripple that forces beside J2 leave in mean elements
 */
record FollowedOrbit(OrbitTable table, OrbitTable smooth, OrbitTable exact) implements ElementMap {
    /** Below this eccentricity, and this tan(i/2), the nominal orbit is circular or equatorial. */
    private static final double ROUND = 0.005;

    private static final double FLAT = 1e-3;

    /** The rows of a rippled revolution, and those more for each degree of the field. */
    private static final int ROWS = 24;

    private static final int ROWS_PER_DEGREE = 4;

    /**
     * {@return the map of a motion}
     *
     * @param start its mean orbit at the departure
     * @param motion its mean orbit by the day
     * @param rippling the forces that it feels beside the zonals
     */
    static FollowedOrbit of(Orbit start, DoubleFunction<Orbit> motion, Forces rippling, TransferProblem problem) {
        boolean flat = Math.hypot(start.h(), start.k()) < FLAT;
        boolean round = start.eccentricity() < ROUND;
        Orbit nominal = new Orbit(
                round ? start.semiMajorAxis() : start.p(),
                round ? 0 : start.f(),
                round ? 0 : start.g(),
                flat ? 0 : start.h(),
                flat ? 0 : start.k(),
                0).atMeanLongitude(start.meanLongitude());
        // Only a diverged iterate goes further.
        double lastDay = Math.min(1e5, 2.0 * TransferProblem.MAX_REVOLUTIONS * start.period(problem.body()) / Objective.DAY);
        OrbitTable daily = new OrbitTable(nominal, motion, lastDay, problem.body());
        double rows = (ROWS + ROWS_PER_DEGREE * rippling.gravityDegree()) / Math.pow(1 - start.eccentricity(), 1.5);
        return new FollowedOrbit(daily, daily, rippling.isNone() ? daily : new OrbitTable(daily, rows));
    }

    /** {@return the fixed elements that stand for the moving orbit} */
    Target nominal() {
        return Target.of(table.nominal).essential(false);
    }

    @Override
    public ElementMap onMesh(boolean real) {
        return new FollowedOrbit(real ? exact : smooth, smooth, exact);
    }

    @Override
    public <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> orbit) {
        List<T> now = table.at(orbit.days());
        return orbit.with(
                orbit.a().divide(now.get(A)),
                orbit.e().turned(now.get(PERIAPSIS).negate()).minus(new Pair<>(now.get(E), now.get(E + 1))),
                orbit.h().turned(now.get(NODE).negate()).minus(new Pair<>(now.get(H), now.get(H + 1))),
                orbit.lead().subtract(now.get(LONGITUDE)));
    }

    @Override
    public double nodeTurn(double days) {
        return smooth.at(new Binary64(days)).get(NODE).getReal();
    }

    @Override
    public double periapsisTurn(double days) {
        return smooth.at(new Binary64(days)).get(PERIAPSIS).getReal() - nodeTurn(days);
    }
}
