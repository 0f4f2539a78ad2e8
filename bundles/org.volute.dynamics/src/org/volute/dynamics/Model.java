package org.volute.dynamics;

import org.volute.core.Target;
import org.volute.core.TransferProblem;

/**
 * The physics of one problem, in the units of {@link State}. Thread-safe.
 *
 * <p>A model may work in a mirror image of the problem's axes, to keep retrograde orbits away from the singularity of
 * the elements. States and {@link #target()} are in the working axes; {@link Equations#describe} leads back.
 */
public interface Model {
    /** {@return the problem} */
    TransferProblem problem();

    /** {@return a new array with the state at s = 0} */
    double[] initialState();

    /**
     * {@return the {@linkplain TransferProblem#nearestTarget plain target} in the working axes, without the angles that mean
     * nothing for its shape}
     */
    Target target();

    /**
     * {@return whether the working axes are the problem's with y reversed}
     *
     * @since 1.1
     */
    default boolean isMirrored() {
        return false;
    }

    /** {@return the acceleration at full thrust and initial mass, in units of the gravity at the surface} */
    double thrust();

    /** {@return the share of the initial mass that a day at full thrust burns} */
    double massRate();

    /** {@return the time (days) in which a circular orbit at the surface sweeps one radian} */
    double timeUnit();

    /** {@return new equations, for one thread, with the given gain of the logistic shadow (1/rad)} */
    Equations equations(double gain);

    /** {@return the delta-v spent by a state's mass, in units of the circular speed at the surface} */
    default double deltaV(double mass) {
        return -thrust() / (massRate() * timeUnit()) * Math.log(mass);
    }
}
