package org.volute.guidance.internal;

import static org.volute.dynamics.State.EX;
import static org.volute.dynamics.State.EY;
import static org.volute.dynamics.State.HX;
import static org.volute.dynamics.State.HY;
import static org.volute.dynamics.State.RHO;
import static org.volute.dynamics.State.SIGMA;

import org.hipparchus.util.FastMath;
import org.volute.core.Target;
import org.volute.dynamics.Model;
import org.volute.dynamics.State;

/**
 * The paper's function V, measured to the nearest orbit of the target set: a free element copies the present one.
 *
 * <p>With the complex vectors E = ex + i ey and H = hx + i hy, the target's Et and Ht, and W = 1 + conj(Ht) H, the
 * relative inclination is tan²(γ/2) = |H - Ht|² / |W|² and the relative eccentricity is |E - Et W / conj(W)|. This is
 * regular unless the planes are exactly opposed. Not thread-safe.
 */
final class Lyapunov {
    private static final double STEP = 1e-8;

    /** The target's elements; NaN where free. */
    private final double a;

    private final double e;
    private final double tilt;
    private final double node;
    private final double periapsis;
    private final double floor;
    private final double floorSteepness;
    private final double weightA;
    private final double weightE;
    private final double weightPlane;
    private final double[] nudged = new double[State.SIZE];

    /** The unit vectors of the aimed-for node in the ideal frame, and of the periapsis from the node. */
    private double nodeX;

    private double nodeY;
    private double periapsisX;
    private double periapsisY;

    /** The three deviations at the state last measured: sqrt(at/a) - 1, |e|² and tan²(γ/2). */
    private double energy;

    private double shape;
    private double plane;

    Lyapunov(Model model, Target target, double azimuth, double elevation) {
        double radius = model.problem().body().radius();
        a = target.semiMajorAxis().orElse(Double.NaN) / radius;
        e = target.eccentricity().orElse(Double.NaN);
        tilt = Math.tan(target.inclination().orElse(Double.NaN) / 2);
        node = target.node().orElse(Double.NaN);
        periapsis = target.argumentOfPeriapsis().orElse(Double.NaN);
        floor = 1 + model.problem().minAltitude() / radius;
        weightA = Math.cos(azimuth) * Math.cos(elevation);
        weightE = Math.sin(azimuth) * Math.cos(elevation);
        weightPlane = Math.sin(elevation);
        floorSteepness = Math.max(100, 20 / relativeSize(model.initialState()));
    }

    /** Aims at the target less a drift that is still to come. */
    private void aim(double[] y, Drift.Turn ahead) {
        if (!Double.isNaN(node)) {
            nodeX = Math.cos(node - ahead.node() - y[SIGMA]);
            nodeY = Math.sin(node - ahead.node() - y[SIGMA]);
        }
        if (!Double.isNaN(periapsis)) {
            periapsisX = Math.cos(periapsis - ahead.periapsis());
            periapsisY = Math.sin(periapsis - ahead.periapsis());
        }
    }

    private void measure(double[] y) {
        double eccentricity = State.eccentricity(y, 0);
        double h = Math.sqrt(y[HX] * y[HX] + y[HY] * y[HY]);
        energy = Double.isNaN(a) ? 0 : Math.sqrt(a / State.semiMajorAxis(y, 0)) - 1;
        if (Double.isNaN(node)) {
            nodeX = h > 0 ? y[HX] / h : 1;
            nodeY = h > 0 ? y[HY] / h : 0;
        }
        double targetH = Double.isNaN(tilt) ? h : tilt;
        double wx = 1 + targetH * (nodeX * y[HX] + nodeY * y[HY]);
        double wy = targetH * (nodeX * y[HY] - nodeY * y[HX]);
        double w2 = wx * wx + wy * wy;
        plane = (square(y[HX] - targetH * nodeX) + square(y[HY] - targetH * nodeY)) / w2;

        double targetE = Double.isNaN(e) ? eccentricity : e;
        if (Double.isNaN(periapsis)) {
            shape = square(eccentricity - targetE);
        } else {
            double px = targetE * (nodeX * periapsisX - nodeY * periapsisY);
            double py = targetE * (nodeX * periapsisY + nodeY * periapsisX);
            double turnX = (wx * wx - wy * wy) / w2;
            double turnY = 2 * wx * wy / w2;
            shape = square(y[EX] - px * turnX + py * turnY) + square(y[EY] - px * turnY - py * turnX);
        }
    }

    /** {@return V, raised steeply where the periapsis nears the altitude limit, as in Petropoulos's Q-law} */
    private double aimedValue(double[] y) {
        measure(y);
        double value = (weightE * shape / 2 + weightPlane * plane) / Math.sqrt(y[RHO]);
        if (!Double.isNaN(a)) {
            value += weightA / 2 / Math.sqrt(a) * energy * energy;
        }
        double closeness = floorSteepness * (1 - y[RHO] / (1 + State.eccentricity(y, 0)) / floor);
        return closeness < -20 ? value : value * (1 + Math.exp(Math.min(closeness, 30)));
    }

    double value(double[] y) {
        aim(y, Drift.Turn.NONE);
        return aimedValue(y);
    }

    /**
     * Writes the gradient of V by the state. One-sided differences are deliberate: V has a cone's tip where a vector of
     * given length and free direction is zero, and they pick a way off it.
     */
    void gradient(double[] y, Drift.Turn ahead, double[] out) {
        aim(y, ahead);
        double value = aimedValue(y);
        System.arraycopy(y, 0, nudged, 0, State.SIZE);
        for (int i = RHO; i <= HY; i++) {
            nudged[i] += STEP;
            out[i] = (aimedValue(nudged) - value) / STEP;
            nudged[i] = y[i];
        }
        // V sees σ only as a turn of both vectors.
        out[SIGMA] = y[EX] * out[EY] - y[EY] * out[EX] + y[HX] * out[HY] - y[HY] * out[HX];
    }

    /**
     * {@return a rough delta-v to the target, in circular speeds at the surface} The factors are those of Edelbaum's
     * transfers between near-circular orbits: 0.65 v per unit of eccentricity and π/2 v per radian of plane.
     */
    double deltaVToGo(double[] y, Drift.Turn ahead) {
        aim(y, ahead);
        measure(y);
        double speed = 1 / Math.sqrt(State.semiMajorAxis(y, 0));
        double targetSpeed = Double.isNaN(a) ? speed : 1 / Math.sqrt(a);
        double turn = Math.PI * FastMath.atan(Math.sqrt(plane));
        return Math.sqrt(square(targetSpeed * energy) + speed * targetSpeed * (0.42 * shape + turn * turn));
    }

    /** {@return the delta-v to go over the circular speed, at most 1} */
    double relativeSize(double[] y) {
        return Math.min(1, deltaVToGo(y, Drift.Turn.NONE) * Math.sqrt(State.semiMajorAxis(y, 0)) + 1e-9);
    }

    private static double square(double x) {
        return x * x;
    }
}
