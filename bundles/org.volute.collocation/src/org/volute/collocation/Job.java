package org.volute.collocation;

import java.util.Optional;
import java.util.function.Predicate;
import org.volute.collocation.solver.NlpSolver;
import org.volute.core.Progress;
import org.volute.core.Trajectory;
import org.volute.core.TransferProblem;
import org.volute.core.Workers;
import org.volute.dynamics.Dynamics;
import org.volute.guidance.Guidance;

/**
 * One optimisation, and the services that it runs on.
 *
 * @param problem what to solve
 * @param dynamics the equations
 * @param guidance the source of guesses
 * @param solver the solver of each mesh
 * @param workers the threads, and the stop signal
 * @param progress hears of stages, iterations and meshes
 * @param restart the optimum of a nearby problem
 * @param judge has the last word on a converged trajectory; one that it rejects is refined further
 */
public record Job(
        TransferProblem problem,
        Dynamics dynamics,
        Guidance guidance,
        NlpSolver solver,
        Workers workers,
        Progress progress,
        Optional<Restart> restart,
        Predicate<Trajectory> judge) {}
