package org.volute.report.internal.plot;

/**
 * One axis of a chart.
 *
 * @param label the title, with the unit
 * @param min the value at its start; positive if it is logarithmic
 * @param max the value at its end, above min
 * @param scale how values are spaced and marked
 */
public record Axis(String label, double min, double max, Scale scale) {
    /** How values are spaced and marked. */
    public enum Scale {
        /** Linear, marked at 1, 2 or 5 times a power of ten. */
        LINEAR,
        /** Linear, marked at simple parts of a turn. */
        DEGREES,
        /** Linear, marked at whole numbers. */
        COUNT,
        /** Logarithmic, marked at powers of ten. */
        LOGARITHMIC
    }

    /** {@return how far along the axis a value lies, from 0 to 1} */
    public double share(double value) {
        return scale == Scale.LOGARITHMIC ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);
    }

    /** {@return the round distance between marks, in decades if logarithmic, that gives at most about this many} */
    public double tickStep(int count) {
        double least = (scale == Scale.LOGARITHMIC ? Math.log10(max / min) : max - min) / count;
        if (scale == Scale.DEGREES && least > 20) {
            return least <= 30 ? 30 : least <= 45 ? 45 : 90;
        }
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        return scale == Scale.COUNT || scale == Scale.LOGARITHMIC ? Math.max(1, step) : step;
    }
}
