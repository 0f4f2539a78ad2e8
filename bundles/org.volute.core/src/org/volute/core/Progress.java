package org.volute.core;

/**
 * Follows a run and can stop it. Reports come from the thread that runs the solve and must return quickly;
 * {@link #isCancelled} may be called from any thread, many times a second.
 */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress SILENT = new Progress() {};

    /** {@return whether the run should stop as soon as it can} */
    default boolean isCancelled() {
        return false;
    }

    /** A stage begins, named in a few words for people. */
    default void stage(String name) {}

    /** The solver took a step. */
    default void iteration(IterationRecord iteration) {}

    /** A mesh was solved and its error estimated. */
    default void mesh(MeshRecord mesh) {}

    /**
     * A trajectory is about to be verified. Files and pictures may be prepared from it meanwhile, but it is the result
     * only if the result holds this same object.
     */
    default void candidate(Trajectory trajectory) {}
}
