package org.volute.collocation.solver;

import java.util.Optional;
import org.volute.core.Limit;

/**
 * Solves one {@link MeshProblem}. A run calls it from ten to several hundred times, each time from the previous result.
 * Implementations are thread-safe, change none of their arguments, print nothing, and give the same outcome for any
 * number of workers.
 */
public interface NlpSolver {
    /** {@return the name in scenarios and on the command line: lower case, without spaces} */
    String id();

    /** {@return one line for people} */
    String description();

    /** {@return why this solver cannot run on this machine and what to do about it; empty if it can} */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    /**
     * {@return whether this solver can take on a problem with such a limit} For that it must minimise the
     * {@linkplain MeshProblem#terms terms} too. A problem with a limit that its solver does not support is refused.
     *
     * @since 1.1
     */
    default boolean supports(Limit limit) {
        return false;
    }

    /**
     * Gets ready for a run that has chosen this solver. What is costly, such as loading native code, belongs here:
     * {@link #obstacle()} is asked of every solver whenever they are listed.
     *
     * @return like {@link #obstacle()}
     */
    default Optional<String> prepare() {
        return obstacle();
    }

    /**
     * Looks for a local minimum near the start. Failing to converge is an outcome, not an exception.
     *
     * @param start need not satisfy any constraint
     * @throws java.util.concurrent.CancellationException within a second, when the request's workers are told to stop
     */
    Outcome solve(MeshProblem problem, Iterate start, Request request);
}
