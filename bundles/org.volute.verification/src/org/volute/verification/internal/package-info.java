/** The verifying flight, in Cartesian coordinates with Orekit. It shares no equation with the optimiser. */
@NonNullByDefault
package org.volute.verification.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
