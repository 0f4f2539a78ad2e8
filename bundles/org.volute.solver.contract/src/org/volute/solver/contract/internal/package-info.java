/** The contract's problems, and its own test of an optimum. */
@NonNullByDefault
package org.volute.solver.contract.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
