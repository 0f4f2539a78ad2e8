package org.volute.collocation.internal.limits;

/**
 * The augmented Lagrangian of an inequality (Rockafellar, 1973), with its corner rounded so that contacts do not come and
 * go. Its argument is the excess over the limit.
 *
 * @param multiplier from the solve before
 * @param weight the penalty parameter
 * @param smoothing the push below which the corner is rounded
 * @param most the push from which on the cost grows only linearly, as in Huber's loss
 */
public record Penalty(double multiplier, double weight, double smoothing, double most) {
    /** Makes one with no bound on its push. */
    public Penalty(double multiplier, double weight, double smoothing) {
        this(multiplier, weight, smoothing, Double.POSITIVE_INFINITY);
    }

    Penalty atMost(double push) {
        return new Penalty(multiplier, weight, smoothing, push);
    }

    /** {@return the cost} */
    public double value(double excess) {
        double z = multiplier + weight * excess;
        double rounded = Math.max(0, z + smoothing);
        double integral =
                z > smoothing ? z * z / 2 + smoothing * smoothing / 6 : rounded * rounded * rounded / (12 * smoothing);
        integral -= z > most ? (z - most) * (z - most) / 2 : 0;
        return (integral - multiplier * multiplier / 2) / weight;
    }

    /** {@return its slope, which is the next multiplier} */
    public double push(double excess) {
        double z = multiplier + weight * excess;
        double rounded = Math.max(0, z + smoothing);
        return z > smoothing ? Math.min(most, z) : rounded * rounded / (4 * smoothing);
    }

    /** {@return its curvature} Where the cost is linear, it is that of the parabola which touches it from above. */
    public double bend(double excess) {
        double z = multiplier + weight * excess;
        return weight * (z > most ? most / z : Math.min(1, Math.sqrt(push(excess) / smoothing)));
    }
}
