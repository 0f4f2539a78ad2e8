package org.volute.collocation.internal.limits;

import static org.volute.dynamics.State.SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.volute.collocation.internal.mesh.Vectors;
import org.volute.dynamics.Stretch;

/**
 * The equations of a {@link GatedModel}. The thrust goes with the throttle, so the inner equations get the throttle times
 * the gates, and the chain rule does the rest. With margins, the shadow is one of those gates and all count as light.
 */
final class GatedEquations extends DelegatingEquations {
    private final GatedModel model;
    private final OutageGate outages;
    private final List<MarginGate> shadows = new ArrayList<>();
    private final double[] y = new double[SIZE];
    private final double[] direction = new double[3];
    private final double[] slope = new double[SIZE];
    private final double[] bend = new double[SIZE * SIZE];
    private final double[] rates = new double[2 * SIZE];
    private double cos;
    private double sin;
    private double pace = 1;
    private double throttle;

    GatedEquations(GatedModel model, double gain) {
        super(model.physics().equations(gain));
        this.model = model;
        this.outages = new OutageGate(model.outages());
        double margin = BurnRules.margin(model.problem());
        for (int side = -1; side <= 1 && margin > 0; side++) {
            shadows.add(new MarginGate(model.physics(), gain, side * margin));
        }
    }

    @Override
    public void setClock(double newPace, Stretch kind, double stretch) {
        pace = newPace;
        inner.setClock(pace, kind, stretch);
    }

    @Override
    public void setState(double[] state, int at, double cosine, double sine) {
        System.arraycopy(state, at, y, 0, SIZE);
        cos = cosine;
        sin = sine;
        super.setState(y, 0, cos, sin);
    }

    @Override
    public void setControl(double[] q, int at, double eta) {
        System.arraycopy(q, at, direction, 0, 3);
        throttle = eta;
    }

    @Override
    public double depth() {
        double deepest = inner.depth();
        for (MarginGate shadow : shadows) {
            deepest = Math.max(deepest, shadow.depth(y, cos, sin));
        }
        return deepest;
    }

    @Override
    public double light() {
        double light = shadows.isEmpty() ? inner.light() : 1;
        for (int i = 0; i < shadows.size() && light > 0; i++) {
            light *= shadows.get(i).value(y, cos, sin);
        }
        return light;
    }


    /** Hands the throttle on, and returns the factor on it. */
    private double open(double light) {
        outages.setWidth(pace * model.smoothing().applyAsDouble(angle));
        double factor =
                outages.value(y, cos, sin) * model.share().applyAsDouble(angle) * (shadows.isEmpty() ? 1 : light);
        inner.setControl(direction, 0, factor * throttle);
        return factor;
    }

    private double innerLight(double light) {
        return shadows.isEmpty() ? light : 1;
    }

    /** Works out the derivatives of that factor's logarithm. */
    private void differentiate(double light) {
        Arrays.fill(slope, 0);
        Arrays.fill(bend, 0);
        outages.addLogSlopes(y, slope, bend);
        for (int i = 0; i < shadows.size() && light > 0 && light < 1; i++) {
            shadows.get(i).value(y, cos, sin);
            shadows.get(i).addLogSlopes(y, slope, bend);
        }
    }

    @Override
    public void rates(double light, double[] out, int at) {
        open(light);
        inner.rates(innerLight(light), out, at);
    }

    @Override
    public void jacobian(double light, double[] out, int at) {
        double factor = open(light);
        differentiate(light);
        inner.jacobian(innerLight(light), out, at);
        int byThrottle = at + SIZE * THROTTLE;
        for (int r = 0; r < SIZE; r++) {
            out[byThrottle + r] *= factor;
            for (int v = 0; v < SIZE; v++) {
                out[at + SIZE * v + r] += throttle * slope[v] * out[byThrottle + r];
            }
        }
    }

    @Override
    public double[] hessian(double light, double[] weights, int at) {
        double factor = open(light);
        differentiate(light);
        double[] hessian = inner.hessian(innerLight(light), weights, at);
        int row = VARIABLES * THROTTLE;
        for (int x = 0; x < VARIABLES; x++) {
            hessian[row + x] *= factor;
            hessian[VARIABLES * x + THROTTLE] = hessian[row + x];
        }
        if (Vectors.dot(slope, 0, slope, 0) == 0) {
            return hessian;
        }
        double byThrottle = factor * byInnerThrottle(light, weights, at);
        for (int v = 0; v < SIZE; v++) {
            for (int w = 0; w < SIZE; w++) {
                double mixed = slope[v] * hessian[row + w] + slope[w] * hessian[row + v];
                hessian[VARIABLES * v + w] +=
                        throttle * (mixed + byThrottle * (slope[v] * slope[w] + bend[SIZE * v + w]));
            }
        }
        for (int x = SIZE; x < VARIABLES; x++) {
            double share = x == THROTTLE ? byThrottle : throttle * hessian[row + x];
            for (int v = 0; v < SIZE; v++) {
                hessian[VARIABLES * x + v] += share * slope[v];
                hessian[VARIABLES * v + x] = hessian[VARIABLES * x + v];
            }
        }
        return hessian;
    }

    /** {@return the slope of the weighted rates by the inner throttle, in which they are linear} */
    private double byInnerThrottle(double light, double[] weights, int at) {
        for (int eta = 0; eta < 2; eta++) {
            inner.setControl(direction, 0, eta);
            inner.rates(innerLight(light), rates, SIZE * eta);
        }
        return Vectors.dot(weights, at, rates, SIZE) - Vectors.dot(weights, at, rates, 0);
    }


    @Override
    public void describe(double[] row) {
        inner.setControl(direction, 0, throttle);
        inner.describe(row);
    }
}
