/** One nonlinear program: its cost, terminal rows and altitude floor, the call of the solver, and what comes back. */
@NonNullByDefault
package org.volute.collocation.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
