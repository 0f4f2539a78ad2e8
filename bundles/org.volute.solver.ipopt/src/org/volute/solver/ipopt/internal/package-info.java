/** The paper's route: a mesh problem as one sparse nonlinear program, handed to the system's Ipopt through JNA. */
@NonNullByDefault
package org.volute.solver.ipopt.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
