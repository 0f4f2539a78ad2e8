package org.volute.verification;

import java.util.function.BooleanSupplier;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Verification;

/** Flies a trajectory's controls again and measures what they miss. Implementations are thread-safe. */
public interface Verifier {
    /**
     * Flies the table's throttle and thrust direction, open loop, from the problem's own initial orbit.
     *
     * @param problem the start, the models, the target and the limits
     * @param trajectory the plan. One that is malformed, diverges or hits the Earth fails; it is not an exception
     * @param cancelled polled at least once per revolution
     * @return every miss with its limit
     * @throws java.util.concurrent.CancellationException if cancelled
     * @throws IllegalArgumentException with a message for the user, if one of the problem's forces is missing or fails
     */
    Verification verify(TransferProblem problem, Trajectory trajectory, BooleanSupplier cancelled);
}
