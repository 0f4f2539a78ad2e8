package org.volute.collocation.internal.limits;

import org.volute.dynamics.Model;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** The shadow as it is a while later, or earlier, on the same orbit. Two of them make the margins round an eclipse. */
final class MarginGate implements Gate {
    /** Beyond this value of gain × depth, the gate is wholly open or shut. */
    private static final double SATURATED = 23;

    /** This near to open or shut, it has no slope worth working out. */
    private static final double FLAT = 1e-6;

    /** It looks no further than this angle (rad). */
    private static final double WIDEST = Math.PI;

    private static final double STEP = 1e-7;

    private final Equations probe;
    private final double gain;
    private final double timeUnit;
    private final double days;
    private final double[] gradient = new double[State.SIZE];
    private double cos;
    private double sin;
    private double depth;
    private double value;

    /** Looks ahead by so many days, or back if they are negative. */
    MarginGate(Model model, double gain, double days) {
        this.probe = model.equations(gain);
        this.timeUnit = model.timeUnit();
        this.gain = gain;
        this.days = days;
    }

    /** {@return the depth (rad) of the shadow that it looks at} The angle to there is right to second order. */
    double depth(double[] y, double cosine, double sine) {
        double ahead = cosine;
        double aside = sine;
        if (days != 0) {
            // The angle grows by κ² times this, where κ = 1 + e cos ν.
            double angle = days / (timeUnit * y[State.RHO] * Math.sqrt(y[State.RHO]));
            double kappa = 1 + y[State.EX] * cosine + y[State.EY] * sine;
            double climb = y[State.EX] * sine - y[State.EY] * cosine;
            double first = angle * kappa * kappa;
            double shift = first / Math.sqrt(Math.pow(1 + first * climb / kappa, 2) + Math.pow(first / WIDEST, 2));
            SinCos by = FastMath.sinCos(shift);
            ahead = cosine * by.cos() - sine * by.sin();
            aside = sine * by.cos() + cosine * by.sin();
        }
        probe.setState(y, 0, ahead, aside);
        return probe.depth();
    }

    @Override
    public double value(double[] y, double cosine, double sine) {
        cos = cosine;
        sin = sine;
        depth = depth(y, cos, sin);
        value = Math.abs(gain * depth) > SATURATED ? depth < 0 ? 1 : 0 : 1 / (1 + Math.exp(gain * depth));
        return value;
    }

    @Override
    public void addLogSlopes(double[] y, double[] slope, double[] bend) {
        if (value * (1 - value) < FLAT) {
            return;
        }
        for (int v = 0; v < State.SIZE; v++) {
            double kept = y[v];
            y[v] += STEP;
            gradient[v] = v == State.MASS ? 0 : gain * (depth(y, cos, sin) - depth) / STEP;
            y[v] = kept;
        }
        for (int v = 0; v < State.SIZE; v++) {
            slope[v] -= (1 - value) * gradient[v];
            for (int w = 0; w < State.SIZE; w++) {
                bend[State.SIZE * v + w] -= value * (1 - value) * gradient[v] * gradient[w];
            }
        }
    }
}
