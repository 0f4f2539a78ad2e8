package org.volute.dynamics.internal;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.frames.Frame;
import org.orekit.utils.PVCoordinatesProvider;
import org.volute.core.Departure;
import org.volute.core.Objective;

/**
 * The Sun as one cubic a day, through four daily samples of the environment's ephemeris. That is good to about 1e-8
 * rad. Days are filled in when they are first asked for. Thread-safe.
 */
final class SunTable {
    /** The last day. Only a diverged iterate gets there. */
    static final int LAST_DAY = 100_000;

    private final Departure departure;
    private final PVCoordinatesProvider sun;
    private final Frame frame;
    private final double unit;
    private final double ySign;
    private final ConcurrentMap<Integer, double[]> samples = new ConcurrentHashMap<>();
    private final ConcurrentMap<Integer, double[]> cubics = new ConcurrentHashMap<>();

    SunTable(Departure departure, double unit, double ySign) {
        this.departure = departure;
        this.sun = departure.environment().sun();
        this.frame = departure.frame();
        this.unit = unit;
        this.ySign = ySign;
    }

    /** {@return for x, y and z in turn, the four coefficients in the fraction of the day, constant term first} */
    double[] cubic(int day) {
        return cubics.computeIfAbsent(day, this::fit);
    }

    private double[] fit(int day) {
        double[] before = sample(day - 1);
        double[] start = sample(day);
        double[] end = sample(day + 1);
        double[] after = sample(day + 2);
        double[] cubic = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            double second = (before[axis] + end[axis]) / 2 - start[axis];
            double third = (after[axis] - before[axis]) / 6 - (end[axis] - start[axis]) / 2;
            cubic[4 * axis] = start[axis];
            cubic[4 * axis + 1] = end[axis] - start[axis] - second - third;
            cubic[4 * axis + 2] = second;
            cubic[4 * axis + 3] = third;
        }
        return cubic;
    }

    private double[] sample(int day) {
        return samples.computeIfAbsent(day, absent -> {
            Vector3D position = sun.getPosition(departure.epoch().shiftedBy(day * Objective.DAY), frame);
            return new double[] {position.getX() / unit, ySign * position.getY() / unit, position.getZ() / unit};
        });
    }
}
