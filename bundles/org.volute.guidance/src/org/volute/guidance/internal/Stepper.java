package org.volute.guidance.internal;

import static org.volute.dynamics.State.SIZE;

import org.volute.dynamics.Equations;

/**
 * Classical Runge-Kutta steps under controls that are linear in the angle. A feedback law chatters near its target,
 * where an adaptive integrator would stall; and this way the samples are exactly what was flown.
 */
final class Stepper {
    final double[] state;
    final double[] direction = {0, 1, 0};
    double throttle;
    double angle;

    private final Equations equations;
    private final double[] slopes = new double[4 * SIZE];
    private final double[] probe = new double[SIZE];
    private final double[] midway = new double[3];

    Stepper(Equations equations, double[] initialState) {
        this.equations = equations;
        this.state = initialState;
    }

    /** Advances by h, while the controls move to the given ones. */
    void step(double h, double[] endDirection, double endThrottle) {
        double norm = 0;
        for (int i = 0; i < 3; i++) {
            midway[i] = direction[i] + endDirection[i];
            norm += midway[i] * midway[i];
        }
        for (int i = 0; i < 3; i++) {
            midway[i] /= Math.sqrt(norm) + 1e-300;
        }
        slope(0, 0, direction, throttle);
        slope(1, h / 2, midway, (throttle + endThrottle) / 2);
        slope(2, h / 2, midway, (throttle + endThrottle) / 2);
        slope(3, h, endDirection, endThrottle);
        for (int i = 0; i < SIZE; i++) {
            state[i] += h / 6 * (slopes[i] + 2 * (slopes[SIZE + i] + slopes[2 * SIZE + i]) + slopes[3 * SIZE + i]);
        }
        angle += h;
        throttle = endThrottle;
        System.arraycopy(endDirection, 0, direction, 0, 3);
    }

    private void slope(int stage, double ahead, double[] q, double eta) {
        int previous = SIZE * Math.max(0, stage - 1);
        for (int i = 0; i < SIZE; i++) {
            probe[i] = state[i] + ahead * slopes[previous + i];
        }
        equations.setState(probe, 0, Math.cos(angle + ahead), Math.sin(angle + ahead));
        equations.setControl(q, 0, eta);
        equations.rates(eta > 0 ? equations.light() : 0, slopes, SIZE * stage);
    }
}
