package org.volute.dynamics.internal;

import org.orekit.utils.Constants;
import org.volute.core.Forces;
import org.volute.core.TransferProblem;

/** The push of the sunlight, with a soft shadow of its own, so that a coast needs no segments for the edges. */
final class RadiationPressure extends RadiationPressureKernels {
    /** The gain of that shadow (1/rad). */
    private static final double GAIN = 30;

    /** Beyond this value of the gain times the depth, the light is within 1e-10 of its limit. */
    private static final double SATURATED = 23;

    private final Geometry geometry;
    private final double[] depth = new double[1];

    RadiationPressure(Kernels point, Geometry geometry, TransferProblem problem, Forces.RadiationPressure sphere) {
        super(point);
        this.geometry = geometry;
        double force = Forces.RadiationPressure.PRESSURE * sphere.coefficient() * sphere.area();
        point.sunPush = force / problem.spacecraft().mass() * Math.pow(Constants.IAU_2012_ASTRONOMICAL_UNIT, 2) / problem.body().mu();
    }

    @Override
    boolean prepare(double angle, boolean moving) {
        geometry.placeSun(moving);
        depth[0] = 0;
        argument(depth, 0);
        double light = GAIN * depth[0] < -SATURATED ? 1 : 1 / (1 + Math.exp(GAIN * depth[0]));
        point.sunlight = light;
        point.sunlightSlope = -GAIN * light * (1 - light);
        point.sunlightBend = -GAIN * point.sunlightSlope * (1 - 2 * light);
        return GAIN * depth[0] < SATURATED;
    }
}
