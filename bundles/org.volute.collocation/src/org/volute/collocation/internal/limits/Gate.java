package org.volute.collocation.internal.limits;

/**
 * A smooth factor on the thrust, which depends on the state. It stands for a limit while the revolutions are not yet
 * counted and the burns not yet placed. Not thread-safe.
 */
interface Gate {
    /** {@return the factor, from 0 to 1, for a state and the cosine and sine of the angle} */
    double value(double[] y, double cos, double sin);

    /**
     * Adds the derivatives of the factor's logarithm by the state, at the point of the last {@link #value}.
     *
     * @param bend the second ones, or the large part of them
     */
    void addLogSlopes(double[] y, double[] slope, double[] bend);
}
