/**
 * The seam for solvers: one nonlinear program on one mesh. Implement {@link org.volute.collocation.solver.NlpSolver}
 * and register it as a service; {@link org.volute.collocation.solver.MeshProblem} states the program.
 */
@NonNullByDefault
package org.volute.collocation.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
