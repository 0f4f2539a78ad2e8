package org.volute.collocation.solver;

/** What the throttle input η is in a segment. */
public enum Throttle {
    /** Fixed at 0. The thrust direction has no effect and is no variable. */
    OFF,
    /** Fixed at 1. */
    FULL,
    /** One variable for the whole segment. */
    CONSTANT,
    /** One variable at each collocation point. */
    NODAL;

    /** {@return the number of throttle variables in a segment with this many collocation points} */
    public int variables(int points) {
        return this == NODAL ? points : this == CONSTANT ? 1 : 0;
    }

    /** {@return the slope v = 1/η - 1/(1 - η) of ln η + ln(1 - η)} At an optimum, v times the barrier is η's price. */
    public static double slope(double eta) {
        return 1 / eta - 1 / (1 - eta);
    }

    /** {@return the η with the given {@link #slope}, strictly between 0 and 1} */
    public static double ofSlope(double slope) {
        double size = Math.min(Math.abs(slope), 1e12);
        double nearBound = 2 / (size + 2 + Math.sqrt(size * size + 4));
        return slope > 0 ? nearBound : 1 - nearBound;
    }
}
