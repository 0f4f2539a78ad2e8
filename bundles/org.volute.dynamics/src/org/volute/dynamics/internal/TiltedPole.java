package org.volute.dynamics.internal;

/** What J2 does differently about the true pole, which in EME2000 is tilted by 0.06 degrees a decade. */
final class TiltedPole extends TiltedPoleKernels {
    /** Takes the pole at the epoch, in the working axes. */
    TiltedPole(Kernels point, double[] pole) {
        super(point);
        point.poleX = pole[0];
        point.poleY = pole[1];
        point.poleZ = pole[2];
    }

    @Override
    boolean prepare(double angle, boolean moving) {
        return true;
    }
}
