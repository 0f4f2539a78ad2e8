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
    private final SunTable sun;
    private final boolean enabled;
    private final double gain;
    private final double saturatedTangent;

    /** tan(ℓ/2), its gradient and its Hessian. */
    private final double[] geometry = new double[1 + SIZE + SIZE * SIZE];
    /** The gradient of ln ψ. */
    private final double[] logSlope = new double[SIZE];

    private double anchor = Double.NaN;
    private double anchorCos;
    private double anchorSin;
    private int day = -1;
    private double[] cubic = new double[0];

    LogisticShadow(Kernels point, IdealModel model, double gain) {
        Eclipse eclipse = model.problem().eclipse();
        this.point = point;
        this.sun = model.sun();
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
        locate();
        point.shadow(geometry, 0);
        return geometry[0];
    }

    static boolean isEdge(double light) {
        return light > 0 && light < 1;
    }

    /** Adds the shadow's part to a Jacobian that was worked out for constant light. */
    void addToJacobian(double light, double[] jacobian, int at) {
        locateMoving();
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
        locateMoving();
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

    /** Sets the Sun's position and the turn of the ideal frame, and returns the fraction of the day. */
    double locate() {
        int wanted = Math.max(0, Math.min(SunTable.LAST_DAY, (int) point.time));
        if (wanted != day) {
            day = wanted;
            cubic = sun.cubic(day);
        }
        double x = point.time - day;
        double[] c = cubic;
        point.sunX = c[0] + x * (c[1] + x * (c[2] + x * c[3]));
        point.sunY = c[4] + x * (c[5] + x * (c[6] + x * c[7]));
        point.sunZ = c[8] + x * (c[9] + x * (c[10] + x * c[11]));
        turn(point.sigma);
        return x;
    }

    /** σ changes slowly, so its cosine and sine follow from those of the nearest multiple of 1/64 by a short series. */
    private void turn(double sigma) {
        double nearest = Math.rint(64 * sigma) / 64;
        if (nearest != anchor) {
            anchor = nearest;
            anchorCos = Math.cos(nearest);
            anchorSin = Math.sin(nearest);
        }
        double d = sigma - nearest;
        double d2 = d * d;
        double cos = 1 - d2 * (1.0 / 2 - d2 * (1.0 / 24 - d2 * (1.0 / 720)));
        double sin = d * (1 - d2 * (1.0 / 6 - d2 * (1.0 / 120)));
        point.cosSigma = anchorCos * cos - anchorSin * sin;
        point.sinSigma = anchorSin * cos + anchorCos * sin;
    }

    private void locateMoving() {
        double x = locate();
        double[] c = cubic;
        point.sunVelocityX = c[1] + x * (2 * c[2] + 3 * x * c[3]);
        point.sunVelocityY = c[5] + x * (2 * c[6] + 3 * x * c[7]);
        point.sunVelocityZ = c[9] + x * (2 * c[10] + 3 * x * c[11]);
        point.sunAccelerationX = 2 * c[2] + 6 * x * c[3];
        point.sunAccelerationY = 2 * c[6] + 6 * x * c[7];
        point.sunAccelerationZ = 2 * c[10] + 6 * x * c[11];
    }
}
