package org.volute.core;

/**
 * Which solver runs, and how far.
 *
 * @param id the id of an installed solver
 * @param meshTolerance the largest relative collocation error allowed in a segment
 * @param tolerance the error allowed in the optimality conditions on the last mesh
 * @param maxSeconds the wall-clock time after which the search gives up (s); infinite for no limit
 */
public record SolverSettings(String id, double meshTolerance, double tolerance, double maxSeconds) {
    /** The default solver with the paper's tolerances. */
    public static final SolverSettings DEFAULT = new SolverSettings("riccati", 5e-6, 5e-7, Double.POSITIVE_INFINITY);

    /** Checks the values. */
    public SolverSettings {
        Require.positive("Mesh tolerance", meshTolerance, "");
        Require.positive("Solver tolerance", tolerance, "");
        Require.that(maxSeconds > 0, "The time limit", maxSeconds, "s", "positive");
    }

    /** {@return these settings with another solver} */
    public SolverSettings withId(String newId) {
        return new SolverSettings(newId, meshTolerance, tolerance, maxSeconds);
    }
}
