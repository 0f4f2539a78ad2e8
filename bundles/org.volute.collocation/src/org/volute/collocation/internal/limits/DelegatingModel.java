package org.volute.collocation.internal.limits;

import org.volute.core.Target;
import org.volute.core.TransferProblem;
import org.volute.dynamics.Equations;
import org.volute.dynamics.Model;

/** A model that is another one, but for what it overrides. */
public interface DelegatingModel extends Model {
    /** {@return the other one} */
    Model physics();

    @Override
    default TransferProblem problem() {
        return physics().problem();
    }

    @Override
    default double[] initialState() {
        return physics().initialState();
    }

    @Override
    default Target target() {
        return physics().target();
    }

    @Override
    default boolean isMirrored() {
        return physics().isMirrored();
    }

    @Override
    default double thrust() {
        return physics().thrust();
    }

    @Override
    default double massRate() {
        return physics().massRate();
    }

    @Override
    default double timeUnit() {
        return physics().timeUnit();
    }

    @Override
    default Equations equations(double gain) {
        return physics().equations(gain);
    }

    @Override
    default double precession(double[] y) {
        return physics().precession(y);
    }
}
