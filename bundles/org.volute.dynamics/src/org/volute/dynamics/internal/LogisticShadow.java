package org.volute.dynamics.internal;

import static org.volute.dynamics.Equations.THROTTLE;
import static org.volute.dynamics.Equations.VARIABLES;
import static org.volute.dynamics.State.SIZE;

import org.hipparchus.util.FastMath;
import org.volute.core.Eclipse;

/**
 * The shadow ψ = 1 / (1 + exp(c ℓ)) at the kernels' current point, and its share of the derivatives.
 *
 * <p>The rates depend on ψ only through ψη, so a relative change of ψ acts like the same relative change of η. That
 * gives the chain rule from what the kernels compute anyway, and costs nothing away from the edges.
 */
final class LogisticShadow {
    /** Beyond this value of c |ℓ|, ψ is within 1e-10 of its limit, and is taken to be there. */
    private static final double SATURATED = 23;

    private final Kernels point;
    private final Geometry place;
    private final boolean enabled;
    private final double gain;
    private final double saturatedTangent;

    /** tan(ℓ/2), its gradient and its Hessian. */
    private final double[] geometry = new double[1 + SIZE + SIZE * SIZE];
    /** The gradient of ln ψ. */
    private final double[] logSlope = new double[SIZE];

    LogisticShadow(Kernels point, Geometry place, IdealModel model, double gain) {
        Eclipse eclipse = model.problem().eclipse();
        this.point = point;
        this.place = place;
        this.enabled = eclipse.enabled();
        this.gain = gain;
        this.saturatedTangent = Math.tan(Math.min(SATURATED / gain, Math.PI) / 2);
        point.sunRadius = Eclipse.SUN_RADIUS / model.problem().body().radius();
        // A softened shadow is still changing on its axis, where the depth has a kink.
        point.axisRounding = gain < eclipse.gain() ? Math.pow(8 / (gain * gain), 2) : 1e-12;
    }

    double depth() {
        return enabled ? 2 * FastMath.atan(tangent()) : -Math.PI;
    }

    double light() {
        if (!enabled) {
            return 1;
        }
        double tangent = tangent();
        if (Math.abs(tangent) > saturatedTangent) {
            return tangent < 0 ? 1 : 0;
        }
        return 1 / (1 + Math.exp(2 * gain * FastMath.atan(tangent)));
    }

    private double tangent() {
        locate(false);
        point.shadow(geometry, 0);
        return geometry[0];
    }

    static boolean isEdge(double light) {
        return light > 0 && light < 1;
    }

    /** Adds the shadow's part to a Jacobian that was worked out for constant light. */
    void addToJacobian(double light, double[] jacobian, int at) {
        locate(true);
        point.shadowGradient(geometry, 0);
        double scale = -2 * gain * (1 - light) / (1 + geometry[0] * geometry[0]) * point.eta;
        int byThrottle = at + SIZE * THROTTLE;
        for (int v = 0; v < SIZE; v++) {
            double slope = scale * geometry[1 + v];
            for (int r = 0; r < SIZE; r++) {
                jacobian[at + SIZE * v + r] += slope * jacobian[byThrottle + r];
            }
        }
    }

    /** Adds the shadow's part to a Hessian for constant light, whose last entry is the first derivative by η. */
    void addToHessian(double light, double[] hessian) {
        locate(true);
        point.shadowHessian(geometry, 0);
        double tangent = geometry[0];
        double steepness = 2 * gain / (1 + tangent * tangent);
        // ψ'/ψ and ψ''/ψ, by the tangent.
        double first = -steepness * (1 - light);
        double second = -first * steepness * (1 - 2 * light + tangent / gain);
        for (int v = 0; v < SIZE; v++) {
            logSlope[v] = first * geometry[1 + v];
        }
        double eta = point.eta;
        double byThrottle = hessian[VARIABLES * VARIABLES];
        int throttleRow = VARIABLES * THROTTLE;
        for (int v = 0; v < SIZE; v++) {
            double outer = second * geometry[1 + v];
            for (int w = 0; w < SIZE; w++) {
                double bend = outer * geometry[1 + w] + first * geometry[1 + SIZE + SIZE * v + w];
                double mixed = logSlope[v] * hessian[throttleRow + w] + logSlope[w] * hessian[throttleRow + v];
                hessian[VARIABLES * v + w] += eta * (mixed + byThrottle * bend);
            }
        }
        for (int x = SIZE; x < VARIABLES; x++) {
            double factor = x == THROTTLE ? byThrottle : eta * hessian[throttleRow + x];
            for (int v = 0; v < SIZE; v++) {
                hessian[VARIABLES * x + v] += factor * logSlope[v];
                hessian[VARIABLES * v + x] = hessian[VARIABLES * x + v];
            }
        }
    }

    private void locate(boolean moving) {
        place.turnFrame();
        place.placeSun(moving);
    }
}
