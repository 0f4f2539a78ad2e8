package org.volute.collocation.internal.mesh;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * How the independent variable τ of a mesh maps to the angle that it stands for. A plain schedule is the identity. A
 * compressed one lets a few dozen revolutions stand for thousands, which is where most of the search happens.
 */
public final class Schedule {
    /** One revolution (rad). */
    public static final double TURN = 2 * Math.PI;

    /** How fast the pace may grow, per real revolution from the nearer end. The ends keep their true ripple. */
    private static final double RAMP = 0.45;

    private final double[] taus;
    private final double[] angles;

    private Schedule(double[] taus, double[] angles) {
        this.taus = taus;
        this.angles = angles;
    }

    /** {@return the identity, up to the given end (rad)} */
    public static Schedule plain(double end) {
        return new Schedule(new double[] {0, end}, new double[] {0, end});
    }

    /**
     * Makes a compressed schedule.
     *
     * @param angle the whole angle to stand for (rad)
     * @param phase the end, up to whole revolutions (rad)
     * @param paceLimit the most revolutions that one may stand for, by the share of the angle flown
     */
    public static Schedule compressed(double angle, double phase, DoubleUnaryOperator paceLimit) {
        DoubleStream.Builder knots = DoubleStream.builder();
        double spacing = TURN / 4;
        double flown = 0;
        double lastShare = 1;
        while (flown < angle) {
            knots.add(flown);
            double fromEnd = Math.max(0, Math.min(flown, angle - flown) / TURN - 0.5);
            double step = spacing * Math.max(1, Math.min(1 + RAMP * fromEnd, paceLimit.applyAsDouble(flown / angle)));
            lastShare = (angle - flown) / step;
            flown += step;
        }
        double[] angles = knots.add(angle).build().toArray();
        double natural = spacing * (angles.length - 2 + lastShare);
        double end = phase + TURN * Math.rint((natural - phase) / TURN);
        double[] taus = new double[angles.length];
        Arrays.setAll(taus, i -> Math.min(1, i * spacing / natural) * end);
        return new Schedule(taus, angles);
    }

    /** {@return this schedule with its last part cut or drawn out to another end, less than a revolution away} */
    public Schedule endingAt(double otherEnd) {
        int kept = interval(taus, otherEnd - TURN / 16) + 1;
        double[] otherTaus = Arrays.copyOf(taus, kept + 1);
        double[] otherAngles = Arrays.copyOf(angles, kept + 1);
        otherTaus[kept] = otherEnd;
        otherAngles[kept] = angleAt(otherEnd);
        return new Schedule(otherTaus, otherAngles);
    }

    /** {@return whether this is the identity} */
    public boolean isPlain() {
        return taus.length == 2;
    }

    /** {@return the last τ} */
    public double end() {
        return taus[taus.length - 1];
    }

    /** {@return the whole angle} */
    public double angle() {
        return angles[angles.length - 1];
    }

    /** {@return the angle (rad) that is flown at τ} */
    public double angleAt(double tau) {
        return interpolate(taus, angles, tau);
    }

    /** {@return the τ at which the given share of the angle is flown} */
    public double tauAtShare(double share) {
        return interpolate(angles, taus, share * angle());
    }

    /** {@return by how much another schedule ends later than this one, up to whole revolutions (rad)} */
    double leftOver(Schedule other) {
        return other.end() - end() - TURN * Math.rint((other.end() - end()) / TURN);
    }

    /** {@return how many revolutions after τ the other schedule has flown the same share of its angle} */
    public double revolutionsTo(Schedule other, double tau) {
        double share = angleAt(tau) / angle();
        return (other.tauAtShare(share) - tau - leftOver(other) * share) / TURN;
    }

    private static double interpolate(double[] from, double[] to, double x) {
        int i = interval(from, x);
        return to[i] + (x - from[i]) / (from[i + 1] - from[i]) * (to[i + 1] - to[i]);
    }

    /** {@return the i with knots[i] ≤ x &lt; knots[i + 1], or the nearest interval} */
    public static int interval(double[] knots, double x) {
        int found = Arrays.binarySearch(knots, x);
        return Math.max(0, Math.min(knots.length - 2, found >= 0 ? found : -found - 2));
    }
}
