package org.volute.collocation.internal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.util.Binary64;
import org.hipparchus.util.MathUtils;
import org.volute.core.CentralBody;
import org.volute.core.Objective;
import org.volute.core.Orbit;
import org.volute.core.Target;
import org.volute.core.TransferProblem;

/**
 * Shows a mean orbit beside one that moves, such that the moving one always has its nominal elements and a lead of 0. Its
 * node and periapsis are followed as turns where they mean something; all else is taken off as a difference.
 *
 * <p>The motion is tabulated once a day, as far as it is asked for, and is a cubic through four samples in between.
 */
final class FollowedOrbit implements ElementMap {
    /** Below this eccentricity, and this tan(i/2), the nominal orbit is circular or equatorial. */
    private static final double ROUND = 0.005;

    private static final double FLAT = 1e-3;

    /** The columns of the table. The two vectors take two each, and are what is left after the turns. */
    private static final int A = 0;

    private static final int NODE = 1;
    private static final int PERIAPSIS = 2;
    private static final int E = 3;
    private static final int H = 5;
    private static final int LONGITUDE = 7;

    private final IntFunction<Orbit> motion;
    private final Orbit nominal;
    private final int lastDay;

    /** From day -1 on. */
    private final List<double[]> samples = new ArrayList<>();

    /**
     * Follows a motion.
     *
     * @param start its mean orbit at the departure
     * @param motion its mean orbit by the day, with the longitude counted on; it is asked in order, by one thread at a time
     */
    FollowedOrbit(Orbit start, IntFunction<Orbit> motion, CentralBody body) {
        this.motion = motion;
        boolean flat = Math.hypot(start.h(), start.k()) < FLAT;
        boolean round = start.eccentricity() < ROUND;
        this.nominal = new Orbit(
                round ? start.semiMajorAxis() : start.p(),
                round ? 0 : start.f(),
                round ? 0 : start.g(),
                flat ? 0 : start.h(),
                flat ? 0 : start.k(),
                0);
        // Only a diverged iterate goes further.
        this.lastDay = (int) Math.min(1e5, 2.0 * TransferProblem.MAX_REVOLUTIONS * start.period(body) / Objective.DAY);
    }

    /** {@return the fixed elements that stand for the moving orbit} */
    Target nominal() {
        return Target.of(nominal).essential(false);
    }

    @Override
    public <T extends CalculusFieldElement<T>> Elements<T> apply(Elements<T> orbit) {
        List<T> now = at(orbit.days());
        return orbit.with(
                orbit.a().divide(now.get(A)),
                orbit.e().turned(now.get(PERIAPSIS).negate()).minus(new Pair<>(now.get(E), now.get(E + 1))),
                orbit.h().turned(now.get(NODE).negate()).minus(new Pair<>(now.get(H), now.get(H + 1))),
                orbit.lead().subtract(now.get(LONGITUDE)));
    }

    @Override
    public double nodeTurn(double days) {
        return at(new Binary64(days)).get(NODE).getReal();
    }

    @Override
    public double periapsisTurn(double days) {
        return at(new Binary64(days)).get(PERIAPSIS).getReal() - nodeTurn(days);
    }

    /** Newton's form of the cubic, from the two nearest samples outwards. */
    private <T extends CalculusFieldElement<T>> List<T> at(T days) {
        int day = Math.max(0, Math.min(lastDay, (int) days.getReal()));
        List<double[]> rows = around(day);
        T x = days.subtract(day);
        T second = x.multiply(x.subtract(1)).multiply(0.5);
        T third = second.multiply(x.add(1)).divide(3);
        List<T> values = new ArrayList<>();
        for (int column = 0; column <= LONGITUDE; column++) {
            double step = rows.get(2)[column] - rows.get(1)[column];
            double bend = step - (rows.get(1)[column] - rows.get(0)[column]);
            double twist = rows.get(3)[column] - rows.get(2)[column] - step - bend;
            values.add(x.linearCombination(step, x, bend, second, twist, third).add(rows.get(1)[column]));
        }
        return values;
    }

    private synchronized List<double[]> around(int day) {
        while (samples.size() < day + 4) {
            double[] last = samples.isEmpty() ? new double[LONGITUDE + 1] : samples.get(samples.size() - 1);
            Orbit orbit = motion.apply(samples.size() - 1);
            double[] row = new double[LONGITUDE + 1];
            row[A] = orbit.semiMajorAxis() / nominal.semiMajorAxis();
            row[NODE] = follow(orbit.h(), orbit.k(), nominal.h(), nominal.k(), last[NODE], row, H);
            row[PERIAPSIS] = follow(orbit.f(), orbit.g(), nominal.f(), nominal.g(), last[PERIAPSIS], row, E);
            row[LONGITUDE] = orbit.meanLongitude();
            samples.add(row);
        }
        return List.copyOf(samples.subList(day, day + 4));
    }

    /** {@return the turn (rad) from a nominal vector to (x, y), near the last one} Writes what is left into two columns. */
    private static double follow(
            double x, double y, double nominalX, double nominalY, double last, double[] row, int at) {
        boolean turns = nominalX != 0 || nominalY != 0;
        double turn = turns ? MathUtils.normalizeAngle(Math.atan2(y, x) - Math.atan2(nominalY, nominalX), last) : 0;
        row[at] = x * Math.cos(turn) + y * Math.sin(turn) - nominalX;
        row[at + 1] = y * Math.cos(turn) - x * Math.sin(turn) - nominalY;
        return turn;
    }
}
