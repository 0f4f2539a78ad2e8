package org.volute.dynamics.internal;

import org.volute.dynamics.Equations;

/**
 * One smooth force. Its generated subclass adds to the rates and their derivatives, which are laid out as in
 * {@link Equations}; a subclass of that sets the inputs. The state and the turn of the frame are set already. Not thread-safe.
 */
abstract class Perturbation {
    final Kernels point;

    Perturbation(Kernels point) {
        this.point = point;
    }

    /**
     * Sets this force's inputs for the current point.
     *
     * @param angle the independent variable (rad), or NaN if it is not known
     * @param moving whether derivatives are wanted
     * @return whether the force acts there
     */
    abstract boolean prepare(double angle, boolean moving);

    /** Adds the radial, transverse and normal acceleration. */
    abstract void acceleration(double[] out, int at);

    abstract void rates(double[] out, int at);

    abstract void jacobian(double[] out, int at);

    abstract void hessian(double[] out, int at);
}
