package org.volute.dynamics;

import org.volute.core.Workers;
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

    /**
     * {@return this model, made to agree along a path with all the problem's forces} The equations have smooth forms of the
     * large forces, with derivatives. What those leave out is sampled on the path, and held as a function of the
     * {@linkplain Equations#setAngle angle}: a defect correction. A model that leaves nothing out returns itself.
     *
     * @since 1.1
     */
    default Model correctedAlong(Course course, Workers workers) {
        return this;
    }

    /**
     * {@return the angle (rad) by which the Earth's bulge turns the node of an equatorial orbit westwards, in each radian of
     * flight} Every secular effect of the bulge, and the size of its ripple, is a multiple of it.
     *
     * @param y a state with that orbit's semi-latus rectum
     * @since 1.1
     */
    default double precession(double[] y) {
        return 1.5 * problem().body().j2() / (y[State.RHO] * y[State.RHO]);
    }

    /** {@return the delta-v spent by a state's mass, in units of the circular speed at the surface} */
    default double deltaV(double mass) {
        return -thrust() / (massRate() * timeUnit()) * Math.log(mass);
    }
}
