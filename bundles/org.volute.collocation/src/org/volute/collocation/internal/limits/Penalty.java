package org.volute.collocation.internal.limits;

/**
 * The augmented Lagrangian of an inequality (Rockafellar, 1973), with its corner rounded so that contacts do not come and
 * go. Its argument is the excess over the limit.
 *
 * @param multiplier from the solve before
 * @param weight the penalty parameter
 * @param smoothing the push below which the corner is rounded
 */
public record Penalty(double multiplier, double weight, double smoothing) {
    /** {@return the cost} */
    public double value(double excess) {
        double z = multiplier + weight * excess;
        double rounded = Math.max(0, z + smoothing);
        double integral =
                z > smoothing ? z * z / 2 + smoothing * smoothing / 6 : rounded * rounded * rounded / (12 * smoothing);
        return (integral - multiplier * multiplier / 2) / weight;
    }

    /** {@return its slope, which is the next multiplier} */
    public double push(double excess) {
        double z = multiplier + weight * excess;
        double rounded = Math.max(0, z + smoothing);
        return z > smoothing ? z : rounded * rounded / (4 * smoothing);
    }

    /** {@return its curvature} */
    public double bend(double excess) {
        return weight * Math.min(1, Math.sqrt(push(excess) / smoothing));
    }
}
