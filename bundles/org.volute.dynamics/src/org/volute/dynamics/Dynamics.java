package org.volute.dynamics;

import org.volute.core.TransferProblem;

/** The service that supplies the equations of motion. Implementations are thread-safe. */
public interface Dynamics {
    /** {@return the model of one problem} */
    Model model(TransferProblem problem);
}
