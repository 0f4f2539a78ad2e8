/** The checks that every solver must pass, and small problems to try one on. They need no test framework. */
@NonNullByDefault
package org.volute.solver.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
