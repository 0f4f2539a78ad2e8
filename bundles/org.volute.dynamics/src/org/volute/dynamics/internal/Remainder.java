package org.volute.dynamics.internal;

/** The acceleration of a {@link Defect}. */
final class Remainder extends RemainderKernels {
    private final AngleTable.Reader defect;

    Remainder(Kernels point, AngleTable defect) {
        super(point);
        this.defect = defect.reader();
    }

    @Override
    boolean prepare(double angle, boolean moving) {
        defect.moveTo(angle + point.sigma);
        point.remainderX = defect.value(0);
        point.remainderY = defect.value(1);
        point.remainderZ = defect.value(2);
        if (moving) {
            double rate = defect.rate;
            point.remainderXSlope = rate * defect.slope(0);
            point.remainderYSlope = rate * defect.slope(1);
            point.remainderZSlope = rate * defect.slope(2);
            point.remainderXBend = rate * rate * defect.bend(0);
            point.remainderYBend = rate * rate * defect.bend(1);
            point.remainderZBend = rate * rate * defect.bend(2);
        }
        return true;
    }
}
