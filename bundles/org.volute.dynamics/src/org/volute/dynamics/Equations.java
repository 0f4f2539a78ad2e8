package org.volute.dynamics;

/**
 * Evaluates the equations of motion at a point that is set first. It allocates nothing, and is not thread-safe.
 *
 * <p>Derivatives are by {@value #VARIABLES} variables: the {@link State}, the three components of the thrust direction
 * (taken as a free vector), the throttle input η and the stretch θ. They include the shadow's dependence on the state.
 */
public interface Equations {
    /** The index of the radial component of the thrust direction; the transverse and normal ones follow. */
    int DIRECTION = State.SIZE;
    /** The index of the throttle input. */
    int THROTTLE = DIRECTION + 3;
    /** The index of θ. */
    int STRETCH = THROTTLE + 1;
    /** The number of variables. */
    int VARIABLES = STRETCH + 1;

    /**
     * Sets what a radian of the independent variable stands for. At first it is the plain ideal anomaly.
     *
     * @param pace the number of revolutions that one stands for; 1 for the exact equations
     * @param kind how θ acts
     * @param stretch θ
     */
    void setClock(double pace, Stretch kind, double stretch);

    /** Sets the state, read from {@code y[at]} on, and the cosine and sine of the independent variable. */
    void setState(double[] y, int at, double cos, double sin);

    /**
     * Sets the independent variable itself (rad), after the state. Without it, a {@linkplain Model#correctedAlong correction}
     * does not act.
     *
     * @since 1.1
     */
    default void setAngle(double angle) {}

    /** Sets the thrust direction, read from {@code direction[at]} on, and the throttle input. */
    void setControl(double[] direction, int at, double throttle);

    /** {@return the shadow's depth ℓ (rad), positive in eclipse; -π if eclipses are off} */
    double depth();

    /** {@return the logistic shadow ψ; exactly 1 or 0 far from an edge} */
    double light();

    /** {@return the days that a radian of plain ideal anomaly takes} */
    double timeRate();

    /** Writes the rates of the state from {@code out[at]} on, given the {@link #light()}. */
    void rates(double light, double[] out, int at);

    /** Writes the derivative of rate r by variable v to {@code out[at + 8 v + r]}, given the {@link #light()}. */
    void jacobian(double light, double[] out, int at);

    /**
     * Works out the second derivatives of a weighted sum of the rates.
     *
     * @param light the {@link #light()}
     * @param weights one weight a rate, from {@code weights[at]} on
     * @return the derivative by variables v and w at {@code [13 v + w]}; the array is reused by the next call
     */
    double[] hessian(double light, double[] weights, int at);

    /**
     * Finds the thrust direction that lowers a linear function of the state fastest: that of the primer vector.
     *
     * @param costate the gradient of the function, from {@code costate[at]} on
     * @param direction receives the unit vector, from {@code direction[to]} on
     * @return the switching function: the change of the function in a day at full thrust in sunlight, mass flow
     *     included. Thrusting pays where it is negative
     */
    double steer(double[] costate, int at, double[] direction, int to);

    /** Fills a row of a {@link org.volute.core.Trajectory}, all but its angle, in the problem's own axes and SI units. */
    void describe(double[] row);
}
