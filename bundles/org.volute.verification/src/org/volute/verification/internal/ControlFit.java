package org.volute.verification.internal;

import java.util.Arrays;
import org.volute.core.Trajectory;
import org.volute.core.Trajectory.Column;

/**
 * The table's control over one integration step, as its least-squares polynomial in the swept angle.
 *
 * <p>The control has a kink at every row and a jump at every switch. Stopping at each would cost ten times as many
 * steps, and sampling it at the stages would overlook what lies between them. But the state at the end of a step
 * depends on the control only through its integral against a smooth kernel, and the least-squares polynomial has the
 * same moments as the control up to its degree. So every row counts with its true weight, and the integrator sees a
 * smooth force. Not thread-safe.
 */
final class ControlFit {
    /** Indices into {@link #at}: throttle times the unit direction, then the throttle itself. */
    static final int RADIAL = 0;

    static final int TRANSVERSE = 1;
    static final int NORMAL = 2;
    static final int THROTTLE = 3;

    private static final int CHANNELS = 4;

    /** Legendre polynomials of degree 0 to 4. */
    private static final int TERMS = 5;

    /** Three-point Gauss quadrature on [0, 1], exact for a straight line times any of the terms. */
    private static final double[] NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5 / 18.0, 8 / 18.0, 5 / 18.0};

    /** The most that the direction may change within one quadrature panel, as normalising it bends the line. */
    private static final double PANEL_TURN = 0.1;

    private static final int MAX_PANELS = 32;

    private final Trajectory plan;
    private final double[] coefficients = new double[TERMS * CHANNELS];
    private final double[] legendre = new double[TERMS];
    private final double[] control = new double[CHANNELS];

    /** The rows that bound the current interval, in the order of the channels, with the direction not scaled. */
    private final double[] before = new double[CHANNELS];

    private final double[] after = new double[CHANNELS];

    private int row;
    private double middle;
    private double halfWidth;

    ControlFit(Trajectory plan) {
        this.plan = plan;
    }

    /** Fits the control between two swept angles (rad). Steps must come in order. */
    void fit(double from, double to) {
        middle = (from + to) / 2;
        halfWidth = (to - from) / 2;
        Arrays.fill(coefficients, 0);
        read(row, before);
        while (true) {
            double start = plan.get(row, Column.ANGLE);
            double end = plan.get(row + 1, Column.ANGLE);
            read(row + 1, after);
            addInterval(start, end, Math.max(from, start), Math.min(to, end));
            if (end >= to) {
                break;
            }
            row++;
            System.arraycopy(after, 0, before, 0, CHANNELS);
        }
        for (int i = 0; i < coefficients.length; i++) {
            int degree = i / CHANNELS;
            coefficients[i] *= (degree + 0.5) / halfWidth;
        }
    }

    /** {@return the fitted channels at a swept angle (rad), in an array that the next call overwrites} */
    double[] at(double angle) {
        evaluateLegendre(angle);
        for (int channel = 0; channel < CHANNELS; channel++) {
            double sum = 0;
            for (int term = 0; term < TERMS; term++) {
                sum += legendre[term] * coefficients[term * CHANNELS + channel];
            }
            control[channel] = sum;
        }
        return control;
    }

    private void read(int index, double[] into) {
        into[RADIAL] = plan.get(index, Column.Q_RADIAL);
        into[TRANSVERSE] = plan.get(index, Column.Q_TRANSVERSE);
        into[NORMAL] = plan.get(index, Column.Q_NORMAL);
        into[THROTTLE] = plan.get(index, Column.THROTTLE);
    }

    /** Adds the moments of the part [from, to] of the interval between the rows at start and end. */
    private void addInterval(double start, double end, double from, double to) {
        double turn = Math.abs(after[RADIAL] - before[RADIAL])
                + Math.abs(after[TRANSVERSE] - before[TRANSVERSE])
                + Math.abs(after[NORMAL] - before[NORMAL]);
        int panels = 1 + (int) Math.min(MAX_PANELS, turn / PANEL_TURN);
        double width = (to - from) / panels;
        for (int panel = 0; panel < panels; panel++) {
            for (int k = 0; k < NODES.length; k++) {
                double angle = from + (panel + NODES[k]) * width;
                addPoint(angle, (angle - start) / (end - start), WEIGHTS[k] * width);
            }
        }
    }

    private void addPoint(double angle, double share, double weight) {
        double radial = before[RADIAL] + share * (after[RADIAL] - before[RADIAL]);
        double transverse = before[TRANSVERSE] + share * (after[TRANSVERSE] - before[TRANSVERSE]);
        double normal = before[NORMAL] + share * (after[NORMAL] - before[NORMAL]);
        double throttle = weight * (before[THROTTLE] + share * (after[THROTTLE] - before[THROTTLE]));
        double norm = Math.sqrt(radial * radial + transverse * transverse + normal * normal);
        double scale = norm > 0 ? throttle / norm : 0;
        evaluateLegendre(angle);
        for (int term = 0; term < TERMS; term++) {
            double push = legendre[term] * scale;
            coefficients[term * CHANNELS + RADIAL] += push * radial;
            coefficients[term * CHANNELS + TRANSVERSE] += push * transverse;
            coefficients[term * CHANNELS + NORMAL] += push * normal;
            coefficients[term * CHANNELS + THROTTLE] += legendre[term] * throttle;
        }
    }

    private void evaluateLegendre(double angle) {
        double x = (angle - middle) / halfWidth;
        double square = x * x;
        legendre[0] = 1;
        legendre[1] = x;
        legendre[2] = 1.5 * square - 0.5;
        legendre[3] = (2.5 * square - 1.5) * x;
        legendre[4] = (4.375 * square - 3.75) * square + 0.375;
    }
}
