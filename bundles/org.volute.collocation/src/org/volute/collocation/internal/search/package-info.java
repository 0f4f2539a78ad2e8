/**
 * The search: the sequence of meshes and eased problems that leads from a guess to the optimum.
 *
 * <p>It first finds the <em>envelope</em>, the optimum with a continuous number of revolutions, a soft shadow and a
 * relaxed throttle. It then <em>lands</em> on a real final angle, and <em>finishes</em> with the real shadow, the
 * switches and the hp refinement.
 */
@NonNullByDefault
package org.volute.collocation.internal.search;

import org.eclipse.jdt.annotation.NonNullByDefault;
