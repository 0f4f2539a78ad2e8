/**
 * The default solver: Newton's method at a cost linear in the size of the mesh.
 *
 * <p>Each segment is condensed to a small linear-quadratic stage. A Riccati recursion over the stages, bordered with θ
 * and the terminal multipliers, gives a feedback law, and a nonlinear rollout under that law takes the step.
 *
 * <p>Matrices with 8 rows are stored column by column, so that every inner product is an unrolled sum of 8 terms.
 */
@NonNullByDefault
package org.volute.solver.riccati.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
