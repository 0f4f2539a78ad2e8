/** Guess, optimise and verify, as one cancellable operation. */
@NonNullByDefault
package org.volute.planner;

import org.eclipse.jdt.annotation.NonNullByDefault;
