package org.volute.collocation.internal.limits;

import org.hipparchus.util.FastMath;
import org.hipparchus.util.SinCos;
import org.volute.core.Bounds;
import org.volute.dynamics.Equations;
import org.volute.dynamics.State;

/** The shadow as it is a while later, or earlier, on the same orbit. Two of them make the margins round an eclipse. */
final class MarginGate implements Gate {
    /** Beyond this value of gain × depth, the gate is wholly open or shut. */
    private static final double SATURATED = 23;

    private static final double STEP = 1e-7;

    private final Equations probe;
    private final double gain;
    private final double days;
    private final double[] gradient = new double[State.SIZE];
    private double cos;
    private double sin;
    private double depth;
    private double value;

    /** Looks ahead by so many days, with equations of its own. */
    MarginGate(Equations probe, double gain, double days) {
        this.probe = probe;
        this.gain = gain;
        this.days = days;
    }

    /** {@return the depth (rad) of the shadow that it looks at} The angle to there is by the midpoint rule. */
    double depth(double[] y, double cosine, double sine) {
        double shift = 0;
        for (double share = 0.5; share <= 1; share *= 2) {
            turn(y, cosine, sine, shift);
            shift = new Bounds(-Math.PI / 2, Math.PI / 2).clamp(share * days / probe.timeRate());
        }
        turn(y, cosine, sine, shift);
        return probe.depth();
    }

    private void turn(double[] y, double cosine, double sine, double angle) {
        SinCos by = FastMath.sinCos(angle);
        probe.setState(y, 0, cosine * by.cos() - sine * by.sin(), sine * by.cos() + cosine * by.sin());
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
        if (value == 0 || value == 1) {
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
