package org.volute.collocation.internal.terminal;

import java.util.ArrayList;
import org.hipparchus.util.Binary64;
import org.hipparchus.CalculusFieldElement;
import org.volute.core.CentralBody;
import java.util.function.DoubleFunction;
import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.hipparchus.util.MathUtils;
import org.volute.core.Objective;
import java.util.Optional;
import org.volute.core.Orbit;

/**
 * The motion of a mean orbit beside a nominal one. Its node and periapsis are followed as turns where they mean something;
 * all else is a difference. It is sampled as it is asked for, and is a cubic through four samples in between. Thread-safe.
 */
final class OrbitTable {
    /** The columns. The two vectors take two each, and are what is left after the turns. */
    static final int A = 0;

    static final int NODE = 1;
    static final int PERIAPSIS = 2;
    static final int E = 3;
    static final int H = 5;
    static final int LONGITUDE = 7;

    final Orbit nominal;

    private final DoubleFunction<Orbit> motion;
    private final double step;
    private final double lastDay;
    private final double dailyMotion;
    private final Optional<OrbitTable> coarser;
    private final Map<Integer, double[]> samples = new HashMap<>();

    /**
     * Makes a table with a row a day.
     *
     * @param motion the mean orbit by the day; it is asked by one thread at a time
     * @param lastDay beyond it, the last cubic goes on
     */
    OrbitTable(Orbit nominal, DoubleFunction<Orbit> motion, double lastDay, CentralBody body) {
        this.nominal = nominal;
        this.motion = motion;
        this.step = 1;
        this.lastDay = lastDay;
        this.dailyMotion = 2 * Math.PI * Objective.DAY / nominal.period(body);
        this.coarser = Optional.empty();
    }

    /** Makes a table of the same motion with so many rows a revolution. Only those that are read are sampled. */
    OrbitTable(OrbitTable daily, double perRevolution) {
        this.nominal = daily.nominal;
        this.motion = daily.motion;
        this.step = 2 * Math.PI / daily.dailyMotion / perRevolution;
        this.lastDay = daily.lastDay;
        this.dailyMotion = daily.dailyMotion;
        this.coarser = Optional.of(daily);
    }

    /** {@return the columns after some days} By Newton's form of the cubic, from the two nearest samples outwards. */
    <T extends CalculusFieldElement<T>> List<T> at(T days) {
        int index = (int) (Math.max(0, Math.min(lastDay, days.getReal())) / step);
        List<double[]> rows = around(index);
        T x = days.divide(step).subtract(index);
        T second = x.multiply(x.subtract(1)).multiply(0.5);
        T third = second.multiply(x.add(1)).divide(3);
        List<T> values = new ArrayList<>();
        for (int column = 0; column <= LONGITUDE; column++) {
            double rise = rows.get(2)[column] - rows.get(1)[column];
            double bend = rise - (rows.get(1)[column] - rows.get(0)[column]);
            double twist = rows.get(3)[column] - rows.get(2)[column] - rise - bend;
            values.add(x.linearCombination(rise, x, bend, second, twist, third).add(rows.get(1)[column]));
        }
        return values;
    }

    /** A daily table is filled in order, to count the turns of its angles. A finer one takes them from that. */
    private List<double[]> around(int index) {
        synchronized (motion) {
            for (int i = coarser.isEmpty() ? samples.size() - 1 : index - 1; i <= index + 2; i++) {
                if (!samples.containsKey(i)) {
                    samples.put(i, sample(i));
                }
            }
            return IntStream.rangeClosed(index - 1, index + 2).mapToObj(samples::get).toList();
        }
    }

    private double[] sample(int index) {
        Orbit orbit = motion.apply(index * step);
        double[] near = expected(index);
        double[] row = new double[LONGITUDE + 1];
        row[A] = orbit.semiMajorAxis() / nominal.semiMajorAxis();
        row[NODE] = follow(orbit.h(), orbit.k(), nominal.h(), nominal.k(), near[NODE], row, H);
        row[PERIAPSIS] = follow(orbit.f(), orbit.g(), nominal.f(), nominal.g(), near[PERIAPSIS], row, E);
        row[LONGITUDE] = MathUtils.normalizeAngle(orbit.meanLongitude(), near[LONGITUDE]);
        return row;
    }

    /** {@return a row whose angles are within half a turn of a sample's} */
    private double[] expected(int index) {
        if (coarser.isPresent()) {
            return coarser.get().at(new Binary64(index * step)).stream().mapToDouble(Binary64::getReal).toArray();
        }
        double[] row = samples.getOrDefault(index - 1, new double[LONGITUDE + 1]).clone();
        row[LONGITUDE] = index < 0 ? nominal.meanLongitude() - dailyMotion : row[LONGITUDE] + dailyMotion;
        return row;
    }

    /** {@return the turn (rad) from a nominal vector to (x, y), near another} Writes what is left into two columns. */
    private static double follow(
            double x, double y, double nominalX, double nominalY, double near, double[] row, int at) {
        boolean turns = nominalX != 0 || nominalY != 0;
        double turn = turns ? MathUtils.normalizeAngle(Math.atan2(y, x) - Math.atan2(nominalY, nominalX), near) : 0;
        row[at] = x * Math.cos(turn) + y * Math.sin(turn) - nominalX;
        row[at + 1] = y * Math.cos(turn) - x * Math.sin(turn) - nominalY;
        return turn;
    }
}
